export const INTEGER = `
--- Arithmetic, comparisons and bitwise operations on 64-bit integers.
declare integer: {
  --- Converts a whole number to an integer. At run time any other number gives nil.
  create: (value: number) -> integer,
  --- Reads an integer from text, in base 10 by default.
  fromstring: (text: string, base: number?) -> integer,
  --- Converts to a number, which may lose precision beyond 2^53.
  tonumber: (value: integer) -> number,
  --- The greatest signed integer, 2^63 - 1.
  maxsigned: integer,
  --- The least signed integer, -2^63.
  minsigned: integer,
  --- Changes the sign.
  neg: (value: integer) -> integer,
  --- The sum, which wraps on overflow.
  add: (left: integer, right: integer) -> integer,
  --- The difference, which wraps on overflow.
  sub: (left: integer, right: integer) -> integer,
  --- The product, which wraps on overflow.
  mul: (left: integer, right: integer) -> integer,
  --- The quotient, rounded toward zero.
  div: (left: integer, right: integer) -> integer,
  --- The remainder of div, with the sign of the left side.
  rem: (left: integer, right: integer) -> integer,
  --- The quotient, rounded down.
  idiv: (left: integer, right: integer) -> integer,
  --- The remainder of idiv, with the sign of the right side.
  mod: (left: integer, right: integer) -> integer,
  --- The quotient of the two taken as unsigned.
  udiv: (left: integer, right: integer) -> integer,
  --- The remainder of the two taken as unsigned.
  urem: (left: integer, right: integer) -> integer,
  --- The value, or the nearer bound if it lies outside them.
  clamp: (value: integer, min: integer, max: integer) -> integer,
  --- The greatest argument.
  max: (first: integer, ...integer) -> integer,
  --- The least argument.
  min: (first: integer, ...integer) -> integer,
  --- Whether the left is less than the right.
  lt: (left: integer, right: integer) -> boolean,
  --- Whether the left is at most the right.
  le: (left: integer, right: integer) -> boolean,
  --- Whether the left is greater than the right.
  gt: (left: integer, right: integer) -> boolean,
  --- Whether the left is at least the right.
  ge: (left: integer, right: integer) -> boolean,
  --- Whether the left is less than the right, with both taken as unsigned.
  ult: (left: integer, right: integer) -> boolean,
  --- Whether the left is at most the right, with both taken as unsigned.
  ule: (left: integer, right: integer) -> boolean,
  --- Whether the left is greater than the right, with both taken as unsigned.
  ugt: (left: integer, right: integer) -> boolean,
  --- Whether the left is at least the right, with both taken as unsigned.
  uge: (left: integer, right: integer) -> boolean,
  --- The bits that are set in every argument.
  band: (...integer) -> integer,
  --- Flips every bit.
  bnot: (value: integer) -> integer,
  --- The bits that are set in any argument.
  bor: (...integer) -> integer,
  --- Reverses the order of the eight bytes.
  bswap: (value: integer) -> integer,
  --- Whether some bit is set in every argument.
  btest: (...integer) -> boolean,
  --- The bits that are set in an odd number of the arguments.
  bxor: (...integer) -> integer,
  --- How many zero bits lie above the highest set bit.
  countlz: (value: integer) -> integer,
  --- How many zero bits lie below the lowest set bit.
  countrz: (value: integer) -> integer,
  --- Reads a run of bits, one by default. The lowest bit is at position 0.
  extract: (value: integer, position: integer, width: integer?) -> integer,
  --- The value with a run of bits, one by default, overwritten.
  replace: (value: integer, replacement: integer, position: integer, width: integer?) -> integer,
  --- Shifts right, filling with copies of the sign bit.
  arshift: (value: integer, count: integer) -> integer,
  --- Rotates the bits to the left.
  lrotate: (value: integer, count: integer) -> integer,
  --- Shifts left, filling with zeros.
  lshift: (value: integer, count: integer) -> integer,
  --- Rotates the bits to the right.
  rrotate: (value: integer, count: integer) -> integer,
  --- Shifts right, filling with zeros.
  rshift: (value: integer, count: integer) -> integer,
}`;
