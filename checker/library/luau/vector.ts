export const VECTOR = `
--- Making and measuring vectors.
declare vector: {
  --- The vector with 1 in every component.
  one: vector,
  --- The vector with 0 in every component.
  zero: vector,
  --- Drops the sign of each component.
  abs: (value: vector) -> vector,
  --- The angle between two vectors in radians, signed about the axis if there is one.
  angle: (from: vector, to: vector, axis: vector?) -> number,
  --- Rounds each component up.
  ceil: (value: vector) -> vector,
  --- Keeps each component between its two bounds.
  clamp: (value: vector, min: vector, max: vector) -> vector,
  --- Makes a vector, with a z of 0 by default.
  create: (x: number, y: number, z: number?) -> vector,
  --- The cross product.
  cross: (left: vector, right: vector) -> vector,
  --- The dot product.
  dot: (left: vector, right: vector) -> number,
  --- Rounds each component down.
  floor: (value: vector) -> vector,
  --- Blends two vectors: an alpha of 0 gives the first, and 1 the second.
  lerp: (from: vector, to: vector, alpha: number) -> vector,
  --- The length.
  magnitude: (value: vector) -> number,
  --- The greatest of each component among the arguments.
  max: (first: vector, ...vector) -> vector,
  --- The least of each component among the arguments.
  min: (first: vector, ...vector) -> vector,
  --- The vector of length 1 in the same direction.
  normalize: (value: vector) -> vector,
  --- The sign of each component, as -1, 0 or 1.
  sign: (value: vector) -> vector,
}`;

export const VECTOR_TYPES: Readonly<Record<string, string>> = {
  vector: `
--- An immutable value of three 32-bit floats.
declare extern type vector with
  --- The first component.
  read x: number
  --- The second component.
  read y: number
  --- The third component.
  read z: number
  --- Adds component by component.
  function __add(self, other: vector): vector
  --- Subtracts component by component.
  function __sub(self, other: vector): vector
  --- Points the opposite way.
  function __unm(self): vector
  --- Multiplies component by component.
  function __mul(self, other: vector): vector
  --- Multiplies each component by a number.
  function __mul(self, factor: number): vector
  --- Divides component by component.
  function __div(self, other: vector): vector
  --- Divides each component by a number.
  function __div(self, divisor: number): vector
  --- Divides component by component, rounding down.
  function __idiv(self, other: vector): vector
  --- Divides each component by a number, rounding down.
  function __idiv(self, divisor: number): vector
end`,
};
