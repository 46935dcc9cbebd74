/** The `utf8` library. */
import { encodeCodePoint } from "../../../syntax/bytes";
import { libraryFault } from "../runtime/failures";
import { MOST_RESULTS, type Invocation } from "../runtime/invocation";
import { Native, type Value } from "../runtime/values";
import { absolutePosition } from "./positions";
import type { Members } from "./shared";

const LAST_CODE_POINT = 0x10ffff;

function encodedSize(code: number): number {
  if (code < 0x800) return code < 0x80 ? 1 : 2;
  return code < 0x10000 ? 3 : 4;
}

function isContinuation(text: string, offset: number): boolean {
  return (text.charCodeAt(offset) & 0xc0) === 0x80;
}

/** The code point that starts at this offset, unless it is cut short, overlong, a surrogate or out of range. */
function codePointAt(call: Invocation, text: string, offset: number): number | undefined {
  call.meter.charge(2);
  const lead = text.charCodeAt(offset);
  if (lead < 0x80) return lead;
  const size = Math.clz32(~(lead << 24));
  if (size < 2 || size > 4) return undefined;
  let code = lead & (0x7f >> size);
  for (let index = 1; index < size; index++) {
    if (!isContinuation(text, offset + index)) return undefined;
    code = (code << 6) | (text.charCodeAt(offset + index) & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return encodedSize(code) === size && code <= LAST_CODE_POINT && !isSurrogate ? code : undefined;
}

/** Moves in a direction until it is not inside a character. */
function skipContinuations(call: Invocation, text: string, from: number, direction: 1 | -1): number {
  let offset = from;
  while (offset > 0 && isContinuation(text, offset)) offset += direction;
  call.meter.charge(1 + Math.abs(offset - from));
  return offset;
}

function char(call: Invocation): Value {
  call.meter.charge(10 * call.count);
  const sequences = call.each((position) => {
    const code = call.whole(position);
    if (code < 0 || code > LAST_CODE_POINT) throw call.invalid(position, "value out of range");
    return call.meter.keep(encodeCodePoint(code));
  });
  return sequences.join("");
}

function len(call: Invocation): Value | Value[] {
  const text = call.string(1);
  const [first, last] = [absolutePosition(call.whole(2, 1), text), absolutePosition(call.whole(3, -1), text)];
  if (first < 1 || first > text.length + 1) throw call.invalid(2, "initial position out of string");
  if (last > text.length) throw call.invalid(3, "final position out of string");
  let count = 0;
  for (let offset = first - 1; offset < last; count++) {
    const code = codePointAt(call, text, offset);
    if (code === undefined) return [undefined, offset + 1];
    offset += encodedSize(code);
  }
  return count;
}

function codepoint(call: Invocation): Value[] {
  const text = call.string(1);
  const first = absolutePosition(call.whole(2, 1), text);
  const last = absolutePosition(call.whole(3, first), text);
  if (first < 1) throw call.invalid(2, "out of range");
  if (last > text.length) throw call.invalid(3, "out of range");
  if (last - first + 1 + call.count > MOST_RESULTS) throw libraryFault("stack overflow (string slice too long)");
  const codes: number[] = [];
  for (let offset = first - 1; offset < last;) {
    const code = codePointAt(call, text, offset);
    if (code === undefined) throw libraryFault("invalid UTF-8 code");
    codes.push(code);
    offset += encodedSize(code);
  }
  return codes;
}

function offset(call: Invocation): Value {
  const [text, count] = [call.string(1), call.whole(2)];
  let place = absolutePosition(call.whole(3, count < 0 ? text.length + 1 : 1), text) - 1;
  if (place < 0 || place > text.length) throw call.invalid(3, "position out of range");
  if (count === 0) return skipContinuations(call, text, place, -1) + 1;
  if (isContinuation(text, place)) throw libraryFault("initial position is a continuation byte");
  const direction = count < 0 ? -1 : 1;
  for (let moves = count < 0 ? -count : count - 1; moves > 0; moves--) {
    if (place === (count < 0 ? 0 : text.length)) return undefined;
    place = skipContinuations(call, text, place + direction, direction);
  }
  return place + 1;
}

function nextCode(call: Invocation): Value[] {
  const text = call.string(1);
  const start = skipContinuations(call, text, Math.max(call.whole(2, 0), 0), 1);
  if (start >= text.length) return [];
  const code = codePointAt(call, text, start);
  if (code === undefined || isContinuation(text, start + encodedSize(code))) throw libraryFault("invalid UTF-8 code");
  return [start + 1, code];
}

export function utf8Library(): Members {
  const iterator = new Native("codes", nextCode);
  return {
    char,
    len,
    codepoint,
    offset,
    codes: (call) => [iterator, call.string(1), 0],
    charpattern: "[\0-\x7f\xc2-\xf4][\x80-\xbf]*",
  };
}
