/**
 * Finds the slots whose meaning depends on a test, as that of `amount` does in
 * `if kind == "gold" then bag.gold += amount else bag.gems += amount end`.
 */
import type { Block, IfStatement } from "../../syntax/ast";
import { ancestorsOf } from "../../syntax/walk";
import { addTo } from "../../types/grouped";
import { withOperands } from "../flows/sources";
import type { Tracer } from "../flows/tracer";
import type { Slot, Slots } from "./slots";

/** A value that one branch of an `if` puts in a field. */
interface Delivery {
  readonly from: Slot;
  readonly branch: Block;
  readonly field: string;
}

export function markDispatched(slots: Slots, { file, flows }: Tracer): void {
  const deliveries = new Map<IfStatement, Delivery[]>();
  for (const { value, update, sources, to } of flows) {
    const written = value ?? update;
    const [target] = written && to.annotation ? slots.of([to]) : [];
    if (written === undefined || target?.label?.role !== "field") continue;
    const ancestors = ancestorsOf(file.source.body, written);
    const index = ancestors.findLastIndex(({ kind }) => kind === "If");
    const [choice, branch] = [ancestors[index], ancestors.slice(index).find((node) => node.kind === "Block")];
    if (choice?.kind !== "If" || branch === undefined) continue;
    for (const from of slots.of(withOperands(sources).flatMap(({ places }) => places)))
      addTo(deliveries, choice, { from, branch, field: target.label.name });
  }
  for (const all of deliveries.values())
    for (const { from, branch, field } of all)
      from.isDispatched ||= all.some(
        (other) => other.from === from && other.branch !== branch && other.field !== field,
      );
}
