/**
 * Luau strings are bytes. A byte string holds one byte in each code unit. In text, the lone surrogates U+DC80 to
 * U+DCFF stand for bytes that are not UTF-8, so that converting either way loses nothing.
 */

const RAW_BYTE_BASE = 0xdc00;
const NON_ASCII = /[\u0080-\u{10ffff}]/gu;
const MULTI_BYTE_OR_STRAY = new RegExp(
  [
    "[\\xc2-\\xdf][\\x80-\\xbf]",
    "(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef][\\x80-\\xbf]|\\xed[\\x80-\\x9f])[\\x80-\\xbf]",
    "(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3][\\x80-\\xbf]|\\xf4[\\x80-\\x8f])[\\x80-\\xbf]{2}",
    "[\\x80-\\xff]",
  ].join("|"),
  "g",
);

export function encodeCodePoint(code: number): string {
  if (code < 0x80) return String.fromCharCode(code);
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
}

function encodeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const byte = code - RAW_BYTE_BASE;
  return byte >= 0x80 && byte <= 0xff ? String.fromCharCode(byte) : encodeCodePoint(code);
}

function decodeSequence(bytes: string): string {
  if (bytes.length === 1) return String.fromCharCode(RAW_BYTE_BASE + bytes.charCodeAt(0));
  let code = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let index = 1; index < bytes.length; index++) code = (code << 6) | (bytes.charCodeAt(index) & 0x3f);
  return String.fromCodePoint(code);
}

export function toByteString(text: string): string {
  return text.replace(NON_ASCII, encodeCharacter);
}

export function fromByteString(bytes: string): string {
  return bytes.replace(MULTI_BYTE_OR_STRAY, decodeSequence);
}
