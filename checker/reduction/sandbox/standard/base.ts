/** The global functions. */
import { Fault, libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import { metatableOf } from "../runtime/metatables";
import { coerceToNumber, coerceToString, numeralOf } from "../runtime/numbers";
import { rawEquals } from "../runtime/operators";
import { display } from "../runtime/strings";
import { Table } from "../runtime/table";
import { isTruthy, Native, sortOf, typeNameOf, type Value } from "../runtime/values";
import { print } from "./print";
import type { Members } from "./shared";
import { unpack } from "./table";

const LARGEST_UINT64 = 2n ** 64n - 1n;

/** Reads as C's `strtoull` does: too large a value is capped, and a negative one wraps around. */
function parseInBase(text: string, base: number): number | undefined {
  const [, sign, body = ""] = /^([+-]?)([\da-z]+)$/i.exec(numeralOf(text)) ?? [];
  const digits = base === 16 ? body.replace(/^0x/i, "") : body;
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) return undefined;
    if (value <= LARGEST_UINT64) value = value * BigInt(base) + BigInt(digit);
  }
  if (digits === "") return undefined;
  return Number(value > LARGEST_UINT64 ? LARGEST_UINT64 : BigInt.asUintN(64, sign === "-" ? -value : value));
}

function tonumber(call: Invocation): Value {
  const base = call.whole(2, 10);
  if (base === 10) return coerceToNumber(call.value(1), call.meter);
  const text = call.string(1);
  if (base < 2 || base > 36) throw call.invalid(2, "base out of range");
  call.meter.charge(20 + 12 * text.length);
  return parseInBase(text, base);
}

function error(call: Invocation): never {
  const level = call.whole(2, 1);
  throw level > 0
    ? new Fault(coerceToString(call.at(1), call.meter) ?? call.at(1), level)
    : new Fault(call.at(1), undefined);
}

function assert(call: Invocation): readonly Value[] {
  if (!isTruthy(call.value(1))) throw libraryFault(call.string(2, "assertion failed!"));
  return call.args;
}

function pcall(call: Invocation): Value[] {
  const outcome = call.machine.protectedCall(call.value(1), call.args.slice(1));
  return outcome.succeeded ? [true, ...outcome.results] : [false, outcome.error];
}

function xpcall(call: Invocation): Value[] {
  const handler = call.function(2);
  const outcome = call.machine.protectedCall(call.at(1), call.args.slice(2));
  if (outcome.succeeded) return [true, ...outcome.results];
  const handled = call.machine.protectedCall(handler, [outcome.error]);
  return [false, handled.succeeded ? handled.results[0] : "error in error handling"];
}

function select(call: Invocation): Value | Value[] {
  const selector = call.at(1);
  if (typeof selector === "string" && selector.startsWith("#")) return call.count - 1;
  const index = call.whole(1);
  const first = index < 0 ? call.count + index : index;
  if (first < 1) throw call.invalid(1, "index out of range");
  return call.args.slice(first);
}

function getmetatable(call: Invocation): Value {
  const metatable = metatableOf(call.machine, call.value(1));
  return metatable?.field("__metatable") ?? metatable;
}

function setmetatable(call: Invocation): Value {
  const table = call.table(1);
  const metatable = call.at(2);
  if (call.count < 2 || !(metatable === undefined || metatable instanceof Table)) {
    throw call.mistyped(2, "nil or table");
  }
  if (table.metatable?.field("__metatable") !== undefined) throw libraryFault("cannot change a protected metatable");
  table.requireWritable();
  table.metatable = metatable;
  return table;
}

function rawset(call: Invocation): Value {
  call.table(1).set(call.value(2), call.value(3), call.meter);
  return call.at(1);
}

function rawlen(call: Invocation): Value {
  const value = call.at(1);
  if (typeof value !== "string" && !(value instanceof Table)) throw call.invalid(1, "table or string expected");
  return value.length;
}

function next(call: Invocation): Value | Value[] {
  const table = call.table(1);
  const position = table.seek(table.positionAfter(call.at(2), call.meter), call.meter);
  return position < 0 ? undefined : [table.keyAt(position), table.valueAt(position)];
}

function nextItem(call: Invocation): Value[] {
  const index = call.whole(2) + 1;
  const value = call.table(1).get(index, call.meter);
  return value === undefined ? [] : [index, value];
}

function unsupported(call: Invocation): never {
  throw libraryFault(`'${call.name}' is not supported in type functions`);
}

export function baseFunctions(): Members {
  const [pairsIterator, ipairsIterator] = [new Native("next", next), new Native("ipairs", nextItem)];
  return {
    assert,
    error,
    pcall,
    xpcall,
    print,
    select,
    unpack,
    next,
    pairs: (call) => [pairsIterator, call.table(1), undefined],
    ipairs: (call) => [ipairsIterator, call.table(1), 0],
    getmetatable,
    setmetatable,
    rawequal: (call) => rawEquals(call.machine, call.value(1), call.value(2)),
    rawget: (call) => call.table(1).get(call.value(2), call.meter),
    rawset,
    rawlen,
    tonumber,
    tostring: (call) => display(call.machine, call.value(1)),
    type: (call) => sortOf(call.value(1)),
    typeof: (call) => typeNameOf(call.value(1)),
    gcinfo: unsupported,
    getfenv: unsupported,
    setfenv: unsupported,
    newproxy: unsupported,
    _VERSION: "Luau",
  };
}
