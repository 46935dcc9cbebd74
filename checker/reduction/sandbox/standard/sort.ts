/** `table.sort`. The host's own sort is not used, since the comparisons that it makes may differ between versions. */
import type { Invocation } from "../runtime/invocation";
import { isLess } from "../runtime/operators";
import { isTruthy, type Value } from "../runtime/values";

type Order = (left: Value, right: Value) => boolean;

function mergeSort(values: readonly Value[], comesBefore: Order): readonly Value[] {
  if (values.length < 2) return values;
  const middle = values.length >> 1;
  const left = mergeSort(values.slice(0, middle), comesBefore);
  const right = mergeSort(values.slice(middle), comesBefore);
  const merged: Value[] = [];
  for (let fromLeft = 0, fromRight = 0; merged.length < values.length;) {
    const takesRight =
      fromLeft === left.length || (fromRight < right.length && comesBefore(right[fromRight], left[fromLeft]));
    merged.push(takesRight ? right[fromRight++] : left[fromLeft++]);
  }
  return merged;
}

export function sort(call: Invocation): Value[] {
  const { machine, meter } = call;
  const table = call.table(1);
  table.requireWritable();
  const comparator = call.has(2) ? call.function(2) : undefined;
  const { length } = table;
  meter.charge(3 * length * (33 - Math.clz32(length)));
  const values = Array.from({ length }, (_, index) => table.get(index + 1, meter));
  const sorted = mergeSort(values, (left, right) =>
    comparator === undefined ? isLess(machine, left, right) : isTruthy(machine.call(comparator, [left, right])[0]),
  );
  sorted.forEach((value, index) => table.set(index + 1, value, meter));
  return [];
}
