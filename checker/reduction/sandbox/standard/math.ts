/** The `math` library. */
import type { Invocation } from "../runtime/invocation";
import { power, scaleByPowerOfTwo } from "../runtime/numbers";
import type { NativeBody, Value } from "../runtime/values";
import { noise } from "./noise";
import { random, randomseed } from "./random";
import type { Members } from "./shared";

const RADIANS_PER_DEGREE = Math.PI / 180;

function unary(compute: (value: number) => Value | Value[]): NativeBody {
  return (call) => compute(call.number(1));
}

function binary(compute: (left: number, right: number) => Value): NativeBody {
  return (call) => compute(call.number(1), call.number(2));
}

/** Halves go away from zero. */
function round(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function modf(value: number): Value[] {
  return [Math.trunc(value), Math.abs(value) === Infinity ? 0 * Math.sign(value) : value % 1];
}

function frexp(value: number): Value[] {
  if (value === 0 || !Number.isFinite(value)) return [value, 0];
  let exponent = Math.floor(Math.log2(Math.abs(value))) - 1;
  while (Math.abs(scaleByPowerOfTwo(value, -exponent)) >= 1) exponent++;
  return [scaleByPowerOfTwo(value, -exponent), exponent];
}

function log(call: Invocation): Value {
  const value = call.number(1);
  if (!call.has(2)) return Math.log(value);
  const base = call.number(2);
  if (base === 2) return Math.log2(value);
  return base === 10 ? Math.log10(value) : Math.log(value) / Math.log(base);
}

/** A NaN wins only when it comes first. */
function extreme(call: Invocation, beats: (value: number, best: number) => boolean): Value {
  let best = call.number(1);
  for (let position = 2; position <= call.count; position++) {
    const value = call.number(position);
    if (beats(value, best)) best = value;
  }
  return best;
}

function clamp(call: Invocation): Value {
  const [value, least, most] = [call.number(1), call.number(2), call.number(3)];
  if (!(least <= most)) throw call.invalid(3, "max must be greater than or equal to min");
  if (value < least) return least;
  return value > most ? most : value;
}

function map(call: Invocation): Value {
  const [value, fromLow, fromHigh] = [call.number(1), call.number(2), call.number(3)];
  const [toLow, toHigh] = [call.number(4), call.number(5)];
  return toLow + ((value - fromLow) * (toHigh - toLow)) / (fromHigh - fromLow);
}

function lerp(call: Invocation): Value {
  const [from, to, share] = [call.number(1), call.number(2), call.number(3)];
  return share === 1 ? to : from + (to - from) * share;
}

const SHARED_WITH_HOST = [
  ...(["abs", "ceil", "floor", "sqrt", "exp", "log10"] as const),
  ...(["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"] as const),
];

export function mathLibrary(): Members {
  return {
    ...Object.fromEntries(SHARED_WITH_HOST.map((name) => [name, unary(Math[name])])),
    atan2: binary(Math.atan2),
    fmod: binary((left, right) => left % right),
    pow: binary(power),
    deg: unary((radians) => radians / RADIANS_PER_DEGREE),
    rad: unary((degrees) => degrees * RADIANS_PER_DEGREE),
    sign: unary((value) => Math.sign(value) || 0),
    round: unary(round),
    modf: unary(modf),
    frexp: unary(frexp),
    isnan: unary(Number.isNaN),
    isinf: unary((value) => Math.abs(value) === Infinity),
    isfinite: unary(Number.isFinite),
    ldexp: (call) => scaleByPowerOfTwo(call.number(1), call.whole(2)),
    min: (call) => extreme(call, (value, best) => value < best),
    max: (call) => extreme(call, (value, best) => value > best),
    log,
    clamp,
    map,
    lerp,
    noise,
    random,
    randomseed,
    pi: Math.PI,
    tau: 2 * Math.PI,
    e: Math.E,
    phi: (1 + Math.sqrt(5)) / 2,
    sqrt2: Math.SQRT2,
    huge: Infinity,
    nan: NaN,
  };
}
