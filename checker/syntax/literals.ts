/** The values of number and string literals. */

import { encodeCodePoint, toByteString } from "./bytes";
import { Char } from "./characters";

/** Fewer digits than this always make a small integer. */
const SHORT_NUMBER = 10;
const DECIMAL = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const HEX_OR_BINARY = /^0(x[\da-f]+|b[01]+)$/i;
const MAX_UNSIGNED = 2n ** 64n - 1n;
const MAX_SIGNED = 2n ** 63n - 1n;

/** Undefined if the number is malformed. */
export function numberValue(text: string, start: number, end: number): number | undefined {
  if (end - start < SHORT_NUMBER) {
    let value = 0;
    let at = start;
    for (; at < end; at++) {
      const digit = text.charCodeAt(at) - Char.Zero;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === end) return value;
  }
  const digits = text.slice(start, end).replaceAll("_", "");
  if (DECIMAL.test(digits)) return Number(digits);
  // Luau reads these into 64 bits, and saturates.
  return HEX_OR_BINARY.test(digits) ? Math.min(Number(digits), 2 ** 64) : undefined;
}

/** The nearest double to a literal with the suffix `i`. Hexadecimal and binary ones are two's complement. */
export function integerValue(literal: string): number | "overflow" | undefined {
  const plain = literal.replaceAll("_", "");
  const digits = plain.slice(0, -1);
  const isDecimal = /^\d+$/.test(digits);
  if (!plain.endsWith("i") || !(isDecimal || HEX_OR_BINARY.test(digits))) return undefined;
  const value = BigInt(digits);
  return value > (isDecimal ? MAX_SIGNED : MAX_UNSIGNED) ? "overflow" : Number(BigInt.asIntN(64, value));
}

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F]{1,16}\}|\d{1,3}|z[ \t-\r]*|\r\n?|[^])/g;
const NAMED_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
  ["z", ""],
  ["\r", "\n"],
]);

function escapeValue(escape: string): string | undefined {
  const letter = escape.charAt(1);
  if (letter === "x") return escape.length > 2 ? String.fromCharCode(parseInt(escape.slice(2), 16)) : undefined;
  if (letter === "u") {
    const code = parseInt(escape.slice(3), 16);
    return code <= 0x10ffff ? encodeCodePoint(code) : undefined;
  }
  if (letter >= "0" && letter <= "9") {
    const code = Number(escape.slice(1));
    return code <= 0xff ? String.fromCharCode(code) : undefined;
  }
  return NAMED_ESCAPES.get(letter) ?? letter;
}

/** The bytes that the text between quotes stands for. A malformed escape is passed to `reject` and left out. */
export function quotedValue(content: string, reject: (escape: string) => void): string {
  return toByteString(content).replace(ESCAPE, (escape) => {
    const value = escapeValue(escape);
    if (value === undefined) reject(escape);
    return value ?? "";
  });
}

/** The bytes of `[[…]]`, which drops a first line break and reads CRLF as LF. */
export function longStringValue(literal: string): string {
  const bracket = literal.indexOf("[", 1) + 1;
  const content = literal.slice(bracket, -bracket).replaceAll("\r\n", "\n");
  return toByteString(content.startsWith("\n") ? content.slice(1) : content);
}
