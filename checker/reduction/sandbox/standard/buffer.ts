/** The `buffer` library. Numbers are stored with their lowest byte first. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import { SIZE } from "../runtime/meter";
import { stringOfBytes } from "../runtime/strings";
import type { NativeBody, Value } from "../runtime/values";
import type { Members } from "./shared";

/** The host keeps a buffer outside its heap, which makes each slow to create. */
const CREATION_STEPS = 100;
const BIT_STEPS = 2;

function bufferAt(call: Invocation, position: number): DataView {
  const value = call.at(position);
  if (!(value instanceof DataView)) throw call.mistyped(position, "buffer");
  return value;
}

function requireWithin(offset: number, size: number, capacity: number): void {
  if (!(offset >= 0 && size >= 0 && offset + size <= capacity)) throw libraryFault("buffer access out of bounds");
}

/** Part of a buffer, to be read or written in bulk. */
function region(call: Invocation, view: DataView, offset: number, size: number): Uint8Array {
  requireWithin(offset, size, view.byteLength);
  call.meter.charge(4);
  call.meter.chargeBytes(size);
  return new Uint8Array(view.buffer, offset, size);
}

function allocate(call: Invocation, size: number): DataView {
  call.meter.charge(CREATION_STEPS);
  call.meter.allocate(SIZE.object + size);
  return new DataView(new ArrayBuffer(size));
}

function storeString(call: Invocation, target: Uint8Array, text: string): void {
  call.meter.chargeBytes(4 * target.length);
  for (let index = 0; index < target.length; index++) target[index] = text.charCodeAt(index);
}

function reader(size: number, read: (view: DataView, offset: number) => Value): NativeBody {
  return (call) => {
    const [view, offset] = [bufferAt(call, 1), call.whole(2)];
    requireWithin(offset, size, view.byteLength);
    return read(view, offset);
  };
}

function writer<T>(
  size: number,
  argument: (call: Invocation) => T,
  write: (view: DataView, offset: number, value: T) => void,
): NativeBody {
  return (call) => {
    const [view, offset, value] = [bufferAt(call, 1), call.whole(2), argument(call)];
    requireWithin(offset, size, view.byteLength);
    write(view, offset, value);
    return [];
  };
}

function integerArgument(call: Invocation): bigint {
  const value = call.at(3);
  if (typeof value !== "bigint") throw call.mistyped(3, "integer");
  return value;
}

function numberAccessors(): Members {
  const bits = (call: Invocation): number => call.unsigned(3);
  const float = (call: Invocation): number => call.number(3);
  const write8 = writer(1, bits, (view, offset, value) => view.setUint8(offset, value));
  const write16 = writer(2, bits, (view, offset, value) => view.setUint16(offset, value, true));
  const write32 = writer(4, bits, (view, offset, value) => view.setUint32(offset, value, true));
  return {
    readi8: reader(1, (view, offset) => view.getInt8(offset)),
    readu8: reader(1, (view, offset) => view.getUint8(offset)),
    readi16: reader(2, (view, offset) => view.getInt16(offset, true)),
    readu16: reader(2, (view, offset) => view.getUint16(offset, true)),
    readi32: reader(4, (view, offset) => view.getInt32(offset, true)),
    readu32: reader(4, (view, offset) => view.getUint32(offset, true)),
    readf32: reader(4, (view, offset) => view.getFloat32(offset, true)),
    readf64: reader(8, (view, offset) => view.getFloat64(offset, true)),
    readinteger: reader(8, (view, offset) => view.getBigInt64(offset, true)),
    writei8: write8,
    writeu8: write8,
    writei16: write16,
    writeu16: write16,
    writei32: write32,
    writeu32: write32,
    writef32: writer(4, float, (view, offset, value) => view.setFloat32(offset, value, true)),
    writef64: writer(8, float, (view, offset, value) => view.setFloat64(offset, value, true)),
    writeinteger: writer(8, integerArgument, (view, offset, value) => view.setBigInt64(offset, value, true)),
  };
}

function create(call: Invocation): Value {
  const size = call.whole(1);
  if (size < 0) throw call.invalid(1, "size");
  return allocate(call, size);
}

function fromstring(call: Invocation): Value {
  const text = call.string(1);
  const view = allocate(call, text.length);
  storeString(call, new Uint8Array(view.buffer), text);
  return view;
}

function readstring(call: Invocation): Value {
  const [view, offset, size] = [bufferAt(call, 1), call.whole(2), call.whole(3)];
  if (size < 0) throw call.invalid(3, "size");
  return stringOfBytes(region(call, view, offset, size), call.meter);
}

function writestring(call: Invocation): Value[] {
  const [view, offset, text] = [bufferAt(call, 1), call.whole(2), call.string(3)];
  const count = call.whole(4, text.length);
  if (count < 0) throw call.invalid(4, "count");
  if (count > text.length) throw libraryFault("string length overflow");
  storeString(call, region(call, view, offset, count), text);
  return [];
}

function copy(call: Invocation): Value[] {
  const [target, to, source, from] = [bufferAt(call, 1), call.whole(2), bufferAt(call, 3), call.whole(4, 0)];
  const size = call.whole(5, source.byteLength - from);
  region(call, target, to, size).set(region(call, source, from, size));
  return [];
}

function fill(call: Invocation): Value[] {
  const [view, offset, value] = [bufferAt(call, 1), call.whole(2), call.unsigned(3)];
  region(call, view, offset, call.whole(4, view.byteLength - offset)).fill(value);
  return [];
}

/** Calls `visit` with the byte and the mask of each bit that the call selects, from the lowest. */
function eachBit(
  call: Invocation,
  first: number,
  count: number,
  visit: (offset: number, mask: number, index: number) => void,
): void {
  requireWithin(first, 0, Infinity);
  if (count < 0 || count > 32) throw libraryFault("bit count is out of range of [0; 32]");
  requireWithin(first, count, 8 * bufferAt(call, 1).byteLength);
  call.meter.charge(BIT_STEPS * count);
  for (let index = 0; index < count; index++) visit((first + index) >>> 3, 1 << ((first + index) & 7), index);
}

function readbits(call: Invocation): Value {
  const view = bufferAt(call, 1);
  let value = 0;
  eachBit(call, call.whole(2), call.whole(3), (offset, mask, index) => {
    if ((view.getUint8(offset) & mask) !== 0) value += 2 ** index;
  });
  return value;
}

function writebits(call: Invocation): Value[] {
  const [view, first, count, value] = [bufferAt(call, 1), call.whole(2), call.whole(3), call.unsigned(4)];
  eachBit(call, first, count, (offset, mask, index) => {
    const others = view.getUint8(offset) & ~mask;
    view.setUint8(offset, ((value >>> index) & 1) === 1 ? others | mask : others);
  });
  return [];
}

export function bufferLibrary(): Members {
  return {
    ...numberAccessors(),
    len: (call) => bufferAt(call, 1).byteLength,
    tostring: (call) => stringOfBytes(new Uint8Array(bufferAt(call, 1).buffer), call.meter),
    create,
    fromstring,
    readstring,
    writestring,
    copy,
    fill,
    readbits,
    writebits,
  };
}
