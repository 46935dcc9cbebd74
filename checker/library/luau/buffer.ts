export const BUFFER = `
--- Blocks of bytes of a fixed size. Offsets start at 0, and numbers are stored little-endian.
declare buffer: {
  --- Copies bytes into the target. The two ranges may overlap.
  copy: (target: buffer, targetOffset: number, source: buffer, sourceOffset: number?, count: number?) -> (),
  --- Makes a buffer of so many zero bytes.
  create: (size: number) -> buffer,
  --- Sets a range to one byte, by default up to the end.
  fill: (target: buffer, offset: number, byte: number, count: number?) -> (),
  --- Makes a buffer that holds a string's bytes.
  fromstring: (text: string) -> buffer,
  --- The size in bytes.
  len: (source: buffer) -> number,
  --- All of the bytes as a string.
  tostring: (source: buffer) -> string,
  --- Reads up to 32 bits as an unsigned number.
  readbits: (source: buffer, bitOffset: number, bitCount: number) -> number,
  --- Reads a 32-bit float.
  readf32: (source: buffer, offset: number) -> number,
  --- Reads a 64-bit float.
  readf64: (source: buffer, offset: number) -> number,
  --- Reads a signed 8-bit integer.
  readi8: (source: buffer, offset: number) -> number,
  --- Reads a signed 16-bit integer.
  readi16: (source: buffer, offset: number) -> number,
  --- Reads a signed 32-bit integer.
  readi32: (source: buffer, offset: number) -> number,
  --- Reads an unsigned 8-bit integer.
  readu8: (source: buffer, offset: number) -> number,
  --- Reads an unsigned 16-bit integer.
  readu16: (source: buffer, offset: number) -> number,
  --- Reads an unsigned 32-bit integer.
  readu32: (source: buffer, offset: number) -> number,
  --- Reads a 64-bit integer.
  readinteger: (source: buffer, offset: number) -> integer,
  --- Reads so many bytes as a string.
  readstring: (source: buffer, offset: number, count: number) -> string,
  --- Writes up to 32 of a number's lowest bits.
  writebits: (target: buffer, bitOffset: number, bitCount: number, value: number) -> (),
  --- Writes a 32-bit float.
  writef32: (target: buffer, offset: number, value: number) -> (),
  --- Writes a 64-bit float.
  writef64: (target: buffer, offset: number, value: number) -> (),
  --- Writes a signed 8-bit integer.
  writei8: (target: buffer, offset: number, value: number) -> (),
  --- Writes a signed 16-bit integer.
  writei16: (target: buffer, offset: number, value: number) -> (),
  --- Writes a signed 32-bit integer.
  writei32: (target: buffer, offset: number, value: number) -> (),
  --- Writes an unsigned 8-bit integer.
  writeu8: (target: buffer, offset: number, value: number) -> (),
  --- Writes an unsigned 16-bit integer.
  writeu16: (target: buffer, offset: number, value: number) -> (),
  --- Writes an unsigned 32-bit integer.
  writeu32: (target: buffer, offset: number, value: number) -> (),
  --- Writes a 64-bit integer.
  writeinteger: (target: buffer, offset: number, value: integer) -> (),
  --- Writes a string's bytes, or only so many of them.
  writestring: (target: buffer, offset: number, text: string, count: number?) -> (),
}`;
