/** The `bit32` library. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import type { Value } from "../runtime/values";
import type { Members } from "./shared";

function fold(call: Invocation, initial: number, combine: (left: number, right: number) => number): number {
  return call.each((position) => call.unsigned(position)).reduce(combine, initial) >>> 0;
}

function band(call: Invocation): number {
  return fold(call, -1, (left, right) => left & right);
}

/** A negative distance shifts to the right. */
function shiftLeft(value: number, distance: number): number {
  if (Math.abs(distance) >= 32) return 0;
  return distance < 0 ? value >>> -distance : (value << distance) >>> 0;
}

function rotateLeft(value: number, distance: number): number {
  return ((value << distance) | (value >>> -distance)) >>> 0;
}

function arshift(call: Invocation): Value {
  const [value, distance] = [call.unsigned(1), call.whole(2)];
  return distance < 0 ? shiftLeft(value, -distance) : (value >> Math.min(distance, 31)) >>> 0;
}

/** The bits that the arguments from this position on select: the lowest of them, and a mask of them all. */
function selectedBits(call: Invocation, position: number): { lowest: number; mask: number } {
  const [lowest, width] = [call.whole(position), call.whole(position + 1, 1)];
  if (lowest < 0) throw call.invalid(position, "field cannot be negative");
  if (width < 1) throw call.invalid(position + 1, "width must be positive");
  if (lowest + width > 32) throw libraryFault("trying to access non-existent bits");
  return { lowest, mask: (2 ** width - 1) << lowest };
}

function extract(call: Invocation): Value {
  const value = call.unsigned(1);
  const { lowest, mask } = selectedBits(call, 2);
  return (value & mask) >>> lowest;
}

function replace(call: Invocation): Value {
  const [value, replacement] = [call.unsigned(1), call.unsigned(2)];
  const { lowest, mask } = selectedBits(call, 3);
  return ((value & ~mask) | ((replacement << lowest) & mask)) >>> 0;
}

function countrz(call: Invocation): Value {
  const value = call.unsigned(1);
  return 32 - Math.clz32(~value & (value - 1));
}

function byteswap(call: Invocation): Value {
  const value = call.unsigned(1);
  return (rotateLeft(value & 0xff00ff00, 8) | rotateLeft(value & 0x00ff00ff, -8)) >>> 0;
}

export function bit32Library(): Members {
  return {
    band,
    btest: (call) => band(call) !== 0,
    bor: (call) => fold(call, 0, (left, right) => left | right),
    bxor: (call) => fold(call, 0, (left, right) => left ^ right),
    bnot: (call) => ~call.unsigned(1) >>> 0,
    lshift: (call) => shiftLeft(call.unsigned(1), call.whole(2)),
    rshift: (call) => shiftLeft(call.unsigned(1), -call.whole(2)),
    lrotate: (call) => rotateLeft(call.unsigned(1), call.whole(2)),
    rrotate: (call) => rotateLeft(call.unsigned(1), -call.whole(2)),
    countlz: (call) => Math.clz32(call.unsigned(1)),
    countrz,
    arshift,
    extract,
    replace,
    byteswap,
  };
}
