/** Numbers to and from text, and Luau's coercions between the two. */
import { isSpace } from "../../../syntax/characters";
import type { Meter } from "./meter";
import type { Value } from "./values";

const CONVERSION_STEPS = 20;

/** Far more than a double holds, and too few to overflow one. */
const MOST_HEXADECIMAL_DIGITS = 200;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;
const NOT_FINITE = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i;

/** The shortest text that reads back as the same number, in Luau's notation. */
function formatNumber(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  if (Object.is(value, -0)) return "-0";
  const text = String(value);
  return text.at(-3) === "e" ? `${text.slice(0, -1)}0${text.slice(-1)}` : text;
}

/** The part of a string that C's number parsers look at: up to the first zero byte, without surrounding space. */
export function numeralOf(text: string): string {
  const zero = text.indexOf("\0");
  let start = 0;
  let end = zero < 0 ? text.length : zero;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** `value * 2 ^ exponent`, also where the power alone is out of range. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  const bounded = Math.max(-2200, Math.min(2200, exponent));
  const third = Math.trunc(bounded / 3);
  return value * 2 ** third * 2 ** third * 2 ** (bounded - 2 * third);
}

/** `digits * 2 ^ exponent`, also where the digits alone are out of range. */
function hexadecimalValue(digits: string, exponent: number): number {
  const significant = digits.replace(/^0+/, "");
  const kept = significant.slice(0, MOST_HEXADECIMAL_DIGITS);
  return scaleByPowerOfTwo(parseInt(`0${kept}`, 16), exponent + 4 * (significant.length - kept.length));
}

function parseNumber(text: string): number | undefined {
  const numeral = numeralOf(text);
  if (DECIMAL.test(numeral)) return Number(numeral);
  const hexadecimal = HEXADECIMAL.exec(numeral);
  if (hexadecimal !== null) {
    const [, sign, whole = "", fraction = "", exponent = "0"] = hexadecimal;
    const magnitude = hexadecimalValue(whole + fraction, Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -magnitude : magnitude;
  }
  const special = NOT_FINITE.exec(numeral);
  if (special === null) return undefined;
  if (special[2] === undefined) return NaN;
  return special[1] === "-" ? -Infinity : Infinity;
}

/** A number, or the number that a string spells. */
export function coerceToNumber(value: Value, meter: Meter): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return undefined;
  meter.charge(CONVERSION_STEPS + value.length);
  return parseNumber(value);
}

/** A string, or the text of a number. */
export function coerceToString(value: Value, meter: Meter): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value !== "number") return undefined;
  meter.charge(CONVERSION_STEPS);
  return meter.keep(formatNumber(value));
}

/** Drops the fraction. As on x86, what does not fit gives the lowest value. */
export function toInt32(value: number): number {
  return value > -(2 ** 31) && value < 2 ** 31 ? value | 0 : -(2 ** 31);
}

/** Drops the fraction. As on x86, what does not fit gives the lowest value. */
export function toInt64(value: number): bigint {
  return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : -(2n ** 63n);
}

/** C's `pow`, which differs from `**` where the base is 1 or -1. */
export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}
