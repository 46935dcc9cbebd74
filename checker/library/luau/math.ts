export const MATH = `
--- Mathematical functions and constants. Angles are in radians.
declare math: {
  --- The base of the natural logarithm.
  e: number,
  --- Positive infinity.
  huge: number,
  --- The value "not a number", which is unequal even to itself.
  nan: number,
  --- The golden ratio.
  phi: number,
  --- Half a turn, in radians.
  pi: number,
  --- The square root of 2.
  sqrt2: number,
  --- A full turn, in radians.
  tau: number,
  --- The value without its sign.
  abs: @[intrinsic "math.abs"] (value: number) -> number,
  --- The angle that has this cosine.
  acos: (cosine: number) -> number,
  --- The angle that has this sine.
  asin: (sine: number) -> number,
  --- The angle that has this tangent.
  atan: (tangent: number) -> number,
  --- The angle from the x axis to the point (x, y), from -pi to pi.
  atan2: (y: number, x: number) -> number,
  --- Rounds up to a whole number.
  ceil: @[intrinsic "math.ceil"] (value: number) -> number,
  --- The value, or the nearer bound if it lies outside them.
  clamp: @[intrinsic "math.clamp"] (value: number, min: number, max: number) -> number,
  --- The cosine.
  cos: (angle: number) -> number,
  --- The hyperbolic cosine.
  cosh: (value: number) -> number,
  --- Converts radians to degrees.
  deg: (radians: number) -> number,
  --- Raises e to a power.
  exp: (power: number) -> number,
  --- Rounds down to a whole number.
  floor: @[intrinsic "math.floor"] (value: number) -> number,
  --- The remainder of a division, with the sign of the dividend.
  fmod: (dividend: number, divisor: number) -> number,
  --- Splits a number into a fraction and a power of two. The inverse of ldexp.
  frexp: (value: number) -> (number, number),
  --- Whether the value is neither infinite nor NaN.
  isfinite: (value: number) -> boolean,
  --- Whether the value is positive or negative infinity.
  isinf: (value: number) -> boolean,
  --- Whether the value is NaN.
  isnan: (value: number) -> boolean,
  --- Computes fraction * 2 ^ exponent.
  ldexp: (fraction: number, exponent: number) -> number,
  --- Blends two numbers: an alpha of 0 gives the first, and 1 the second.
  lerp: (from: number, to: number, alpha: number) -> number,
  --- The logarithm, natural by default.
  log: (value: number, base: number?) -> number,
  --- The logarithm in base 10.
  log10: (value: number) -> number,
  --- Carries a value from one range to the same place in another, without clamping.
  map: (value: number, fromMin: number, fromMax: number, toMin: number, toMax: number) -> number,
  --- The greatest argument.
  max: @[intrinsic "math.max"] (first: number, ...number) -> number,
  --- The least argument.
  min: @[intrinsic "math.min"] (first: number, ...number) -> number,
  --- Splits a number into its whole and fractional parts.
  modf: (value: number) -> (number, number),
  --- Perlin noise at a point, roughly from -1 to 1.
  noise: (x: number, y: number?, z: number?) -> number,
  --- Computes base ^ exponent.
  pow: (base: number, exponent: number) -> number,
  --- Converts degrees to radians.
  rad: (degrees: number) -> number,
  --- A random fraction from 0 to 1, or a whole number from 1 to one bound, or between two bounds inclusive.
  random: (bound: number?, upperBound: number?) -> number,
  --- Restarts the random sequence from a seed.
  randomseed: (seed: number) -> (),
  --- Rounds to the nearest whole number, and halves away from zero.
  round: @[intrinsic "math.round"] (value: number) -> number,
  --- Gives -1 for a negative value, 1 for a positive one, and otherwise 0.
  sign: (value: number) -> number,
  --- The sine.
  sin: (angle: number) -> number,
  --- The hyperbolic sine.
  sinh: (value: number) -> number,
  --- The square root.
  sqrt: (value: number) -> number,
  --- The tangent.
  tan: (angle: number) -> number,
  --- The hyperbolic tangent.
  tanh: (value: number) -> number,
}`;
