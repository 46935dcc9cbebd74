export const STRING = `
--- Operations on strings, which are also their methods. Positions count bytes from 1, or from the end if negative.
declare string: {
  --- The bytes in a range as numbers, by default only the first.
  byte: (text: string, first: number?, last: number?) -> ...number,
  --- Makes a string of the given bytes.
  char: (...number) -> string,
  --- Where a pattern's first match starts and ends, then its captures. With plain, no character is special.
  find: @[intrinsic "string.find"] (text: string, pattern: string, start: number?, plain: boolean?) -> (number?, number?, ...string),
  --- Fills the % specifiers of a format with the arguments.
  format: @[intrinsic "string.format"] (format: string, ...unknown) -> string,
  --- Iterates over a pattern's matches, giving the captures of each.
  gmatch: @[intrinsic "string.gmatch"] (text: string, pattern: string) -> (() -> ...string),
  --- Replaces a pattern's matches, and returns the new text and how many there were.
  gsub: (text: string, pattern: string, replacement: string | { [string]: any } | ((...string) -> ...any), limit: number?) -> (string, number),
  --- The length in bytes.
  len: (text: string) -> number,
  --- The text with its ASCII letters in lower case.
  lower: (text: string) -> string,
  --- The captures of a pattern's first match, the whole match if it has none, or nil.
  match: @[intrinsic "string.match"] (text: string, pattern: string, start: number?) -> ...string,
  --- Encodes values as bytes by a binary format.
  pack: (format: string, ...unknown) -> string,
  --- How many bytes a binary format of fixed size takes.
  packsize: (format: string) -> number,
  --- The text repeated so many times.
  rep: (text: string, count: number) -> string,
  --- The bytes in reverse order.
  reverse: (text: string) -> string,
  --- Cuts the text at each separator, by default a comma.
  split: (text: string, separator: string?) -> { string },
  --- The part between two positions inclusive, by default up to the end.
  sub: (text: string, first: number, last: number?) -> string,
  --- Decodes bytes by a binary format, and returns the values and then the next position.
  unpack: (format: string, data: string, start: number?) -> ...unknown,
  --- The text with its ASCII letters in upper case.
  upper: (text: string) -> string,
}`;
