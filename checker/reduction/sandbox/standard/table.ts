/** The `table` library. None of it uses `__index`, `__newindex` or `__len`. */
import { libraryFault } from "../runtime/failures";
import { MOST_RESULTS, type Invocation } from "../runtime/invocation";
import { SIZE, type Meter } from "../runtime/meter";
import { coerceToString } from "../runtime/numbers";
import { equals } from "../runtime/operators";
import { StringBuilder } from "../runtime/strings";
import { Table } from "../runtime/table";
import { typeNameOf, type Value } from "../runtime/values";
import type { Members } from "./shared";
import { sort } from "./sort";

const LARGEST_INDEX = 2 ** 31 - 1;

/** Copies in the direction that is safe when the ranges overlap. */
function copyRange(source: Table, first: number, count: number, target: Table, to: number, meter: Meter): void {
  meter.charge(2 * Math.max(count, 0));
  const isBackward = source === target && to > first && to < first + count;
  for (let done = 0; done < count; done++) {
    const offset = isBackward ? count - 1 - done : done;
    target.set(to + offset, source.get(first + offset, meter), meter);
  }
}

function insert(call: Invocation): Value[] {
  const table = call.table(1);
  if (call.count !== 2 && call.count !== 3) throw libraryFault("wrong number of arguments to 'insert'");
  const { length } = table;
  const position = call.count === 2 ? length + 1 : call.whole(2);
  if (position >= 1) copyRange(table, position, length - position + 1, table, position + 1, call.meter);
  table.set(position, call.at(call.count), call.meter);
  return [];
}

function remove(call: Invocation): Value | Value[] {
  const table = call.table(1);
  const { length } = table;
  const position = call.whole(2, length);
  if (position < 1 || position > length) return [];
  const removed = table.get(position, call.meter);
  copyRange(table, position + 1, length - position, table, position, call.meter);
  table.set(length, undefined, call.meter);
  return removed;
}

function move(call: Invocation): Value {
  const source = call.table(1);
  const [first, last, to] = [call.whole(2), call.whole(3), call.whole(4)];
  const target = call.has(5) ? call.table(5) : source;
  const count = last - first + 1;
  if (count > LARGEST_INDEX) throw call.invalid(3, "too many elements to move");
  if (count > 0 && to + count - 1 > LARGEST_INDEX) throw call.invalid(4, "destination wrap around");
  copyRange(source, first, count, target, to, call.meter);
  return target;
}

function concat(call: Invocation): Value {
  const separator = call.string(2, "");
  const table = call.table(1);
  const [first, last] = [call.whole(3, 1), call.whole(4, table.length)];
  const builder = new StringBuilder(call.meter);
  for (let index = first; index <= last; index++) {
    const value = table.get(index, call.meter);
    const text = coerceToString(value, call.meter);
    if (text === undefined) {
      throw libraryFault(`invalid value (${typeNameOf(value)}) at index ${index} in table for 'concat'`);
    }
    builder.add(text);
    if (index < last && separator !== "") builder.add(separator);
  }
  return builder.finish();
}

function pack(call: Invocation): Value {
  const table = Table.ofList(call.args, call.meter);
  table.set("n", call.count, call.meter);
  return table;
}

export function unpack(call: Invocation): Value[] {
  const table = call.table(1);
  const [first, last] = [call.whole(2, 1), call.whole(3, table.length)];
  if (last - first + 1 + call.count > MOST_RESULTS) throw libraryFault("too many results to unpack");
  const values: Value[] = [];
  for (let index = first; index <= last; index++) values.push(table.get(index, call.meter));
  call.meter.charge(values.length);
  return values;
}

function create(call: Invocation): Value {
  const size = call.whole(1);
  if (size < 0) throw call.invalid(1, "size out of range");
  call.meter.requireRoom(size * SIZE.slot);
  const filled = call.has(2) ? size : 0;
  call.meter.charge(filled);
  return Table.ofList(new Array<Value>(filled).fill(call.at(2)), call.meter);
}

function find(call: Invocation): Value {
  const [table, sought, first] = [call.table(1), call.value(2), call.whole(3, 1)];
  if (first < 1) throw call.invalid(3, "index out of range");
  for (let index = first; ; index++) {
    call.meter.charge(1);
    const value = table.get(index, call.meter);
    if (value === undefined) return undefined;
    if (equals(call.machine, sought, value)) return index;
  }
}

function maxn(call: Invocation): Value {
  let largest = 0;
  for (const [key] of call.table(1).pairs(call.meter)) {
    if (typeof key === "number" && key > largest) largest = key;
  }
  return largest;
}

function foreach(call: Invocation): Value | Value[] {
  const [table, visitor] = [call.table(1), call.function(2)];
  for (const pair of table.pairs(call.meter)) {
    const [result] = call.machine.call(visitor, pair);
    if (result !== undefined) return result;
  }
  return [];
}

function foreachi(call: Invocation): Value | Value[] {
  const [table, visitor] = [call.table(1), call.function(2)];
  for (let index = 1, { length } = table; index <= length; index++) {
    const [result] = call.machine.call(visitor, [index, table.get(index, call.meter)]);
    if (result !== undefined) return result;
  }
  return [];
}

function clear(call: Invocation): Value[] {
  call.table(1).clear(call.meter);
  return [];
}

function unprotectedTable(call: Invocation): Table {
  const table = call.table(1);
  if (table.metatable?.field("__metatable") !== undefined) throw call.invalid(1, "table has a protected metatable");
  return table;
}

function freeze(call: Invocation): Value {
  if (call.table(1).isFrozen) throw call.invalid(1, "table is already frozen");
  unprotectedTable(call).isFrozen = true;
  return call.at(1);
}

export function tableLibrary(): Members {
  return {
    insert,
    remove,
    move,
    concat,
    pack,
    unpack,
    create,
    find,
    sort,
    maxn,
    foreach,
    foreachi,
    clear,
    freeze,
    getn: (call) => call.table(1).length,
    isfrozen: (call) => call.table(1).isFrozen,
    clone: (call) => unprotectedTable(call).clone(call.meter),
  };
}
