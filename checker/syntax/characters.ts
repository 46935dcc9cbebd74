export const enum Char {
  Null = 0,
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Quote = 39,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Equals = 61,
  At = 64,
  UpperE = 69,
  OpenBracket = 91,
  Backslash = 92,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerE = 101,
  LowerU = 117,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
  LastAscii = 127,
  ByteOrderMark = 0xfeff,
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isSpace(code: number): boolean {
  return code === Char.Space || (code >= Char.Tab && code <= Char.Return);
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.Return;
}

export function isWordPart(code: number): boolean {
  const lower = code | 32;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || code === Char.Underscore || isDigit(code);
}
