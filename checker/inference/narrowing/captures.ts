/** What a function may assume of the outer locals that it uses. */
import type { FunctionLiteral } from "../../syntax/ast";
import * as make from "../../types/create";
import { isOptional } from "../../types/query";
import type { Checker } from "../checker";
import type { Flow, Reference } from "./flow";

/** What is known of a local that nothing assigns any more stays known whenever the function runs. */
export function inheritKnowledge(cx: Checker, literal: FunctionLiteral, inner: Flow): void {
  const { roots } = cx.frame.flow;
  if (roots.size === 0) return;
  for (const local of cx.factsOfFunction(literal).captures) {
    const outer = roots.get(local);
    if (outer === undefined) continue;
    const { lastWrite, writers } = cx.factsOfLocal(local);
    // A local that is declared ahead and given its value on some paths is taken to have it when it is used.
    const isDeclaredAhead =
      lastWrite >= 0 && !local.annotation && outer.narrowed !== undefined && isOptional(outer.narrowed);
    if (writers === undefined && lastWrite <= literal.start && !isDeclaredAhead)
      copyKnowledge(outer, inner.root(local));
  }
}

function copyKnowledge(from: Reference, to: Reference): void {
  const { narrowed } = from;
  // A field that was just set to `nil` or to a literal is sure to be set again before the function runs.
  const isPassing =
    from.parent !== undefined &&
    (narrowed === make.nilType || narrowed?.kind === "singleton" || narrowed?.kind === "never");
  if (!isPassing) to.narrowed = narrowed;
  if (from.fields === undefined) return;
  for (const [name, field] of from.fields)
    if (field.narrowed !== undefined || field.fields !== undefined) copyKnowledge(field, to.field(name));
}
