/** What a function may assume of the outer locals that it uses. */
import type { FunctionLiteral, Node } from "../../syntax/ast";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { isOptional } from "../../types/query";
import type { Checker } from "../checker";
import type { Flow, Reference } from "./flow";

/** Up to this many fields are copied sooner than the function is searched for those that it uses. */
const FEW_FIELDS = 64;

export type Knowledge = readonly (readonly [Reference, Type])[];

/** What is known of a local that nothing assigns any more stays known whenever the function runs. */
export function inheritKnowledge(cx: Checker, literal: FunctionLiteral, inner: Flow): Knowledge {
  const { roots } = cx.frame.flow;
  if (roots.size === 0) return [];
  let names: ReadonlySet<string> | undefined;
  const mentioned = (): ReadonlySet<string> => (names ??= fieldsMentionedIn(literal, inner));
  for (const local of cx.factsOfFunction(literal).captures) {
    const outer = roots.get(local);
    if (outer === undefined) continue;
    const { lastWrite, writers } = cx.factsOfLocal(local);
    // A local that is declared ahead and given its value on some paths is taken to have it when it is used.
    const isDeclaredAhead =
      lastWrite >= 0 &&
      !local.annotation &&
      outer.narrowed !== undefined &&
      isOptional(outer.narrowed) &&
      cx.tolerates("localDeclaredAhead");
    // What another function assigns is not seen here, so a `nil` from an assignment may be out of date.
    const isCurrent =
      cx.calledAtOnce.has(literal) &&
      outer.narrowed !== undefined &&
      (!isOptional(outer.narrowed) || outer.narrowed.kind === "unknown");
    if (isCurrent || (writers === undefined && lastWrite <= literal.start && !isDeclaredAhead))
      copyKnowledge(outer, inner.root(local), mentioned);
  }
  // Only a top-level function is ever compared with an earlier check of itself.
  return cx.frame === cx.top ? [...inner.roots.values()].flatMap(listed) : [];
}

function listed(reference: Reference): Knowledge {
  const inner = [...(reference.fields?.values() ?? [])].flatMap(listed);
  return reference.narrowed === undefined ? inner : [[reference, reference.narrowed], ...inner];
}

function fieldsMentionedIn(literal: FunctionLiteral, flow: Flow): Set<string> {
  const names = new Set<string>();
  const visit = (node: Node): void => {
    const name = node.kind === "Member" || node.kind === "Index" ? flow.fieldName(node) : undefined;
    if (name !== undefined) names.add(name);
    forEachChild(node, visit);
  };
  visit(literal);
  return names;
}

function copyKnowledge(from: Reference, to: Reference, mentioned: () => ReadonlySet<string>): void {
  const { narrowed } = from;
  // A field that was just set to `nil` or to a literal is sure to be set again before the function runs.
  const isPassing =
    from.parent !== undefined &&
    (narrowed === make.nilType || narrowed?.kind === "singleton" || narrowed?.kind === "never");
  if (!isPassing) to.narrowed = narrowed;
  if (from.fields === undefined) return;
  for (const name of from.fields.size > FEW_FIELDS ? mentioned() : from.fields.keys()) {
    const field = from.fields.get(name);
    if (field?.narrowed !== undefined || field?.fields !== undefined) copyKnowledge(field, to.field(name), mentioned);
  }
}
