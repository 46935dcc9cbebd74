/** `string.pack`, `string.packsize` and `string.unpack`. */
import { libraryFault } from "../runtime/failures";
import { MOST_RESULTS, Invocation } from "../runtime/invocation";
import { toInt64 } from "../runtime/numbers";
import { StringBuilder, stringOfBytes } from "../runtime/strings";
import type { Value } from "../runtime/values";
import { LARGEST_SIZE, Layout, type Field } from "./pack-layout";
import { startOffset } from "./positions";

const BYTE_STEPS = 12;

function bytesOfInteger(call: Invocation, value: bigint, { size, isLittleEndian }: Field): string {
  call.meter.charge(BYTE_STEPS * size);
  const bytes: number[] = [];
  for (let rest = value; bytes.length < size; rest >>= 8n) bytes.push(Number(rest & 255n));
  return stringOfBytes(isLittleEndian ? bytes : bytes.reverse(), call.meter);
}

function integerOfBytes(call: Invocation, data: string, offset: number, { size, isLittleEndian }: Field): bigint {
  call.meter.charge(BYTE_STEPS * size);
  let value = 0n;
  for (let index = 0; index < size; index++) {
    value = (value << 8n) | BigInt(data.charCodeAt(offset + (isLittleEndian ? size - 1 - index : index)));
  }
  return value;
}

function bitsOfFloat(value: number, size: number): bigint {
  if (size === 4) return BigInt(new DataView(Float32Array.of(value).buffer).getUint32(0, true));
  return new DataView(Float64Array.of(value).buffer).getBigUint64(0, true);
}

function floatOfBits(bits: bigint, size: number): number {
  const view = new DataView(BigUint64Array.of(bits).buffer);
  return size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true);
}

function packNumber(call: Invocation, position: number, field: Field): string {
  const number = call.number(position);
  if (field.kind === "float") return bytesOfInteger(call, bitsOfFloat(number, field.size), field);
  const isSigned = field.kind === "signed";
  const value = isSigned ? toInt64(number) : BigInt.asUintN(64, toInt64(number));
  if (value !== (isSigned ? BigInt.asIntN(8 * field.size, value) : BigInt.asUintN(8 * field.size, value))) {
    throw call.invalid(position, isSigned ? "integer overflow" : "unsigned overflow");
  }
  return bytesOfInteger(call, value, field);
}

function packString(call: Invocation, position: number, field: Field, output: StringBuilder): void {
  const text = call.string(position);
  if (field.kind === "counted") {
    if (text.length >= 256 ** field.size) throw call.invalid(position, "string length does not fit in given size");
    output.add(bytesOfInteger(call, BigInt(text.length), field));
  }
  output.add(text);
  if (field.kind === "fixed") {
    if (text.length > field.size) throw call.invalid(position, "string longer than given size");
    output.addRepeated("\0", field.size - text.length);
  } else if (field.kind === "terminated") {
    if (text.includes("\0")) throw call.invalid(position, "string contains zeros");
    output.add("\0");
  }
}

function isNumeric({ kind }: Field): boolean {
  return kind === "signed" || kind === "unsigned" || kind === "float";
}

export function pack({ machine, name, args }: Invocation): Value {
  // Luau reports a missing value here as a nil one.
  const call = new Invocation(machine, name, args.length === 0 ? args : [...args, undefined]);
  const output = new StringBuilder(call.meter);
  for (let layout = new Layout(call), position = 2; layout.hasMore;) {
    const field = layout.next(output.length);
    output.addRepeated("\0", field.gap);
    if (field.kind === "padding") output.addRepeated("\0", field.size);
    else if (isNumeric(field)) output.add(packNumber(call, position++, field));
    else packString(call, position++, field, output);
  }
  return output.finish();
}

export function packsize(call: Invocation): Value {
  let total = 0;
  for (const layout = new Layout(call); layout.hasMore;) {
    const { kind, gap, size } = layout.next(total);
    if (kind === "counted" || kind === "terminated") throw call.invalid(1, "variable-length format");
    total += gap + size;
    if (total > LARGEST_SIZE) throw call.invalid(1, "format result too large");
  }
  return total;
}

function unpackNumber(call: Invocation, data: string, offset: number, field: Field): number {
  const bits = integerOfBytes(call, data, offset, field);
  if (field.kind === "float") return floatOfBits(bits, field.size);
  const value = field.kind === "signed" ? BigInt.asIntN(8 * field.size, bits) : bits;
  if (value !== (field.kind === "signed" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) {
    throw libraryFault(`${field.size}-byte integer does not fit into Lua Integer`);
  }
  return Number(value);
}

/** The string at this offset, and how many bytes it takes up. */
function unpackString(call: Invocation, data: string, offset: number, field: Field): [string, number] {
  if (field.kind === "fixed") return [data.slice(offset, offset + field.size), field.size];
  if (field.kind === "terminated") {
    const end = data.indexOf("\0", offset);
    call.meter.chargeBytes((end < 0 ? data.length : end) - offset);
    if (end < 0) throw call.invalid(2, "unfinished string for format 'z'");
    return [data.slice(offset, end), end + 1 - offset];
  }
  const size = field.size + unpackNumber(call, data, offset, field);
  if (offset + size > data.length) throw call.invalid(2, "data string too short");
  return [data.slice(offset + field.size, offset + size), size];
}

export function unpack(call: Invocation): Value[] {
  const layout = new Layout(call);
  const data = call.string(2);
  let offset = startOffset(call.whole(3, 1), data);
  if (offset > data.length) throw call.invalid(3, "initial position out of string");
  const values: Value[] = [];
  while (layout.hasMore) {
    const field = layout.next(offset);
    offset += field.gap;
    if (offset + field.size > data.length) throw call.invalid(2, "data string too short");
    if (values.length >= MOST_RESULTS) throw libraryFault("stack overflow (too many results)");
    if (field.kind === "padding" || isNumeric(field)) {
      if (isNumeric(field)) values.push(unpackNumber(call, data, offset, field));
      offset += field.size;
    } else {
      const [text, size] = unpackString(call, data, offset, field);
      values.push(call.meter.keep(text));
      offset += size;
    }
  }
  return [...values, offset + 1];
}
