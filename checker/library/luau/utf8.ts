export const UTF8 = `
--- Strings read as UTF-8. Positions count bytes.
declare utf8: {
  --- Encodes code points as a string.
  char: (...number) -> string,
  --- A pattern that matches one encoded code point.
  charpattern: string,
  --- The code points that start in a range, by default only the first.
  codepoint: (text: string, first: number?, last: number?) -> ...number,
  --- Iterates over the position and value of each code point.
  codes: (text: string) -> ((string, number) -> (number, number), string, number),
  --- Counts the code points in a range, or returns nil and the position of an invalid byte.
  len: (text: string, first: number?, last: number?) -> (number?, number?),
  --- The position at which the code point with this count starts.
  offset: (text: string, count: number?, start: number?) -> number,
}`;
