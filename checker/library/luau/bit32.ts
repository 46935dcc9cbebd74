export const BIT32 = `
--- Bitwise operations on numbers taken as unsigned 32-bit integers.
declare bit32: {
  --- Shifts right, filling with copies of the top bit.
  arshift: (value: number, count: number) -> number,
  --- The bits that are set in every argument.
  band: (...number) -> number,
  --- Flips every bit.
  bnot: (value: number) -> number,
  --- The bits that are set in any argument.
  bor: (...number) -> number,
  --- Whether some bit is set in every argument.
  btest: (value: number, ...number) -> boolean,
  --- The bits that are set in an odd number of the arguments.
  bxor: (...number) -> number,
  --- Reverses the order of the four bytes.
  byteswap: (value: number) -> number,
  --- How many zero bits lie above the highest set bit.
  countlz: (value: number) -> number,
  --- How many zero bits lie below the lowest set bit.
  countrz: (value: number) -> number,
  --- Reads a run of bits, one by default. The lowest bit is at position 0.
  extract: (value: number, position: number, width: number?) -> number,
  --- Rotates the bits to the left.
  lrotate: (value: number, count: number) -> number,
  --- Shifts left, filling with zeros.
  lshift: (value: number, count: number) -> number,
  --- The value with a run of bits, one by default, overwritten.
  replace: (value: number, replacement: number, position: number, width: number?) -> number,
  --- Rotates the bits to the right.
  rrotate: (value: number, count: number) -> number,
  --- Shifts right, filling with zeros.
  rshift: (value: number, count: number) -> number,
}`;
