/** Bytes to text and back, such that encoding what was decoded gives the very same bytes. */

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  /** The byte-order mark, if there is one. */
  readonly prefix: readonly number[];
  /** The odd last byte of a truncated UTF-16 file. */
  readonly suffix: readonly number[];
}

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

/** A byte that is not valid UTF-8 becomes this plus its value: a lone surrogate, which valid UTF-8 never gives. */
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;
/** Well under any engine's limit on the number of arguments. */
const UNITS_PER_CALL = 8192;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function detect(bytes: Uint8Array): Encoding {
  const [first, second, third] = [bytes[0], bytes[1], bytes[2]];
  const utf16 = (name: Encoding["name"], prefix: number[]): Encoding => ({
    name,
    prefix,
    suffix: [...bytes.subarray(bytes.length - (bytes.length % 2))],
  });
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return { name: "utf-8", prefix: [first, second, third], suffix: [] };
  }
  if (first === 0xff && second === 0xfe) return utf16("utf-16le", [first, second]);
  if (first === 0xfe && second === 0xff) return utf16("utf-16be", [first, second]);
  // Luau and JSON start with an ASCII character, and neither has a NUL so early.
  if (first && second === 0) return utf16("utf-16le", []);
  if (first === 0 && second) return utf16("utf-16be", []);
  return { name: "utf-8", prefix: [], suffix: [] };
}

/** The length of the well-formed UTF-8 sequence at `index`, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The narrower ranges of the second byte rule out overlong forms, surrogates and values past U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let offset = 1; offset < length; offset++) {
    const byte = bytes[index + offset] ?? 0;
    if (byte < least || byte > most) return 0;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

function decodeWithStrays(bytes: Uint8Array): string {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    if (length === 0) {
      parts.push(
        strictUtf8.decode(bytes.subarray(start, index)),
        String.fromCharCode(STRAY_BASE + (bytes[index] ?? 0)),
      );
      start = index + 1;
    }
    index += length || 1;
  }
  return parts.join("") + strictUtf8.decode(bytes.subarray(start));
}

function decodeUtf8(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return decodeWithStrays(bytes);
  }
}

/** `TextDecoder` would replace a lone surrogate. */
function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Array.from({ length: bytes.length >> 1 }, (_, index) => view.getUint16(index * 2, isLittleEndian));
  let text = "";
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += String.fromCharCode(...units.slice(start, start + UNITS_PER_CALL));
  }
  return text;
}

export function decode(bytes: Uint8Array): DecodedText {
  const encoding = detect(bytes);
  const body = bytes.subarray(encoding.prefix.length);
  const text = encoding.name === "utf-8" ? decodeUtf8(body) : decodeUtf16(body, encoding.name === "utf-16le");
  return { text, encoding };
}

function encodeUtf8(text: string): ArrayLike<number>[] {
  const encoder = new TextEncoder();
  return text
    .split(STRAY)
    .map((part, index) => (index % 2 === 0 ? encoder.encode(part) : [part.charCodeAt(0) - STRAY_BASE]));
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

export function encode(text: string, { name, prefix, suffix }: Encoding): Uint8Array {
  const body = name === "utf-8" ? encodeUtf8(text) : [encodeUtf16(text, name === "utf-16le")];
  const parts = [prefix, ...body, suffix];
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}
