/** `string.format`. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import { toInt64 } from "../runtime/numbers";
import { display, StringBuilder } from "../runtime/strings";
import type { Value } from "../runtime/values";
import { fixedNotation, generalNotation, scientificNotation } from "./decimal";

const DIRECTIVE = /%([-+ #0]{0,6})(\d{0,2})(?:\.(\d{0,2}))?(.?)/sy;
const MOST_FLAGS = 5;
const DIRECTIVE_STEPS = 25;

/** Luau passes a string this long through whole, zero bytes included, unless a precision is given. */
const LONG_STRING = 100;

const ESCAPES: Readonly<Record<string, string>> = { "\r": "\\r", "\0": "\\000" };

interface Directive {
  readonly source: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

function readDirective(template: string, offset: number): Directive {
  DIRECTIVE.lastIndex = offset;
  const [source = "%", flags = "", width = "", precision, conversion = ""] = DIRECTIVE.exec(template) ?? [];
  return {
    source,
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    conversion,
  };
}

/** Zeros go between the sign or base and the digits. */
function pad({ flags, width }: Directive, prefix: string, body: string, mayUseZeros: boolean): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (mayUseZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function signOf({ flags }: Directive, isNegative: boolean): string {
  if (isNegative) return "-";
  return ["+", " "].find((flag) => flags.includes(flag)) ?? "";
}

function integerDigits({ precision }: Directive, magnitude: bigint, base: number): string {
  return (magnitude === 0n ? "" : magnitude.toString(base)).padStart(precision ?? 1, "0");
}

function formatSigned(directive: Directive, argument: number | bigint): string {
  const value = typeof argument === "number" ? toInt64(argument) : argument;
  const digits = integerDigits(directive, value < 0n ? -value : value, 10);
  return pad(directive, signOf(directive, value < 0n), digits, directive.precision === undefined);
}

function toUint64(value: number | bigint): bigint {
  if (typeof value === "bigint") return BigInt.asUintN(64, value);
  if (value >= 2 ** 63) return value < 2 ** 64 ? BigInt(value) : 0n;
  return BigInt.asUintN(64, toInt64(value));
}

function formatUnsigned(directive: Directive, value: bigint, base: number): string {
  const digits = integerDigits(directive, value, base);
  const showsBase = directive.flags.includes("#");
  const prefix = showsBase && base === 16 && value !== 0n ? "0x" : "";
  const body = showsBase && base === 8 && !digits.startsWith("0") ? `0${digits}` : digits;
  return pad(directive, prefix, body, directive.precision === undefined);
}

function formatFloat(call: Invocation, directive: Directive, value: number, notation: typeof fixedNotation): string {
  const sign = signOf(directive, value < 0 || Object.is(value, -0));
  if (!Number.isFinite(value)) return pad(directive, sign, Number.isNaN(value) ? "nan" : "inf", false);
  const precision = directive.precision ?? 6;
  // Exact conversion works on integers about as long as the number written out in full.
  call.meter.charge(400 + 8 * (precision + Math.ceil(Math.abs(Math.log10(Math.abs(value) || 1)))));
  return pad(directive, sign, notation(Math.abs(value), precision, directive.flags.includes("#")), true);
}

function formatString(directive: Directive, text: string): string {
  const { source, precision } = directive;
  if (source === "%s" || (precision === undefined && text.length >= LONG_STRING)) return text;
  const [visible = ""] = text.slice(0, precision).split("\0");
  return pad(directive, "", visible, false);
}

function quote(call: Invocation, text: string): string {
  call.meter.charge(6 * text.length);
  return `"${text.replace(/["\\\n\r\0]/g, (character) => ESCAPES[character] ?? `\\${character}`)}"`;
}

function numericArgument(call: Invocation, position: number): number | bigint {
  const value = call.at(position);
  return typeof value === "bigint" ? value : call.number(position);
}

function convert(call: Invocation, directive: Directive, position: number): string {
  switch (directive.conversion) {
    case "d":
    case "i":
      return formatSigned(directive, numericArgument(call, position));
    case "u":
      return formatUnsigned(directive, toUint64(numericArgument(call, position)), 10);
    case "o":
      return formatUnsigned(directive, toUint64(numericArgument(call, position)), 8);
    case "x":
      return formatUnsigned(directive, toUint64(numericArgument(call, position)), 16);
    case "f":
      return formatFloat(call, directive, call.number(position), fixedNotation);
    case "e":
      return formatFloat(call, directive, call.number(position), scientificNotation);
    case "g":
      return formatFloat(call, directive, call.number(position), generalNotation);
    case "X":
    case "E":
    case "G":
      return convert(call, { ...directive, conversion: directive.conversion.toLowerCase() }, position).toUpperCase();
    case "c":
      return pad(directive, "", String.fromCharCode(call.whole(position) & 255), false);
    case "s":
      return formatString(directive, call.string(position));
    case "q":
      return quote(call, call.string(position));
    case "*":
      if (directive.source !== "%*") throw libraryFault("'%*' does not take a form");
      return display(call.machine, call.at(position));
    default:
      if (/\d/.test(directive.conversion)) throw libraryFault("invalid format (width or precision too long)");
      throw libraryFault(`invalid option '%${directive.conversion}' to 'format'`);
  }
}

export function format(call: Invocation): Value {
  const template = call.string(1);
  const output = new StringBuilder(call.meter);
  let [copied, position] = [0, 1];
  for (let mark = template.indexOf("%"); mark >= 0; mark = template.indexOf("%", copied)) {
    call.meter.charge(DIRECTIVE_STEPS);
    output.add(template.slice(copied, mark));
    const directive = readDirective(template, mark);
    copied = mark + directive.source.length;
    if (directive.source === "%%") {
      output.add("%");
      continue;
    }
    call.value(++position);
    if (directive.flags.length > MOST_FLAGS) throw libraryFault("invalid format (repeated flags)");
    output.add(convert(call, directive, position));
  }
  output.add(template.slice(copied));
  return output.finish();
}
