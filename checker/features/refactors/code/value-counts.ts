/** Whether it matters that a call gives all of its results in one place and just the first in another. */
import type { Block, Call, Expression, FunctionLiteral, Node } from "../../../syntax/ast";
import { descend } from "../../../syntax/nodes";
import { isMultiValued } from "../../../syntax/queries";
import { pathTo } from "../../../syntax/walk";
import { signatureOf } from "../../../types/create";
import type { FunctionType } from "../../../types/model";
import { isOptional, partsOf } from "../../../types/query";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { onlyValueOf } from "../../locals";
import { isBuiltIn } from "../../navigation/project";
import { onlyComputes } from "./built-ins";
import { takesAllValues } from "./places";

/** Empty when the callee could be anything else. */
function overloadsOf({ module }: Analysis, { callee }: Call): readonly FunctionType[] {
  const type = module.facts?.types.get(callee);
  const parts = type ? partsOf(type) : [];
  return parts.every((part) => part.kind === "function") ? parts : [];
}

function literalCalledBy(analysis: Analysis, { callee }: Call): FunctionLiteral | undefined {
  const value = callee.kind === "Name" && callee.local ? onlyValueOf(analysis, callee.local) : undefined;
  return value?.kind === "Function" ? value : undefined;
}

function alwaysReturnsOne(body: Block): boolean {
  let isOne = body.statements.at(-1)?.kind === "Return";
  descend(body, true, (node, isOwn) => {
    if (isOwn && node.kind === "Return") isOne &&= node.values.length === 1 && !node.values.some(isMultiValued);
    return isOwn && node.kind !== "Function";
  });
  return isOne;
}

/** An inferred result says nothing of a path that returns none, so there the function's own text decides. */
function returnsOne(workspace: Workspace, func: FunctionType): boolean {
  const { location } = func;
  const { head, tail } = signatureOf(func).returns;
  const isOne = head.length === 1 && tail === undefined;
  if (location === undefined || isBuiltIn(location)) return isOne && location !== undefined;
  const body = workspace.requiresOf(location.path)?.source.body;
  const node = (body ? pathTo(body, location.end) : []).findLast(
    (each) => (each.kind === "Function" || each.kind === "FunctionType") && each.start <= location.start,
  );
  if (node?.kind !== "Function") return isOne && node !== undefined;
  return alwaysReturnsOne(node.body) || (isOne && node.returns !== undefined && !head.some(isOptional));
}

function givesOneValue(workspace: Workspace, analysis: Analysis, call: Call): boolean {
  const overloads = overloadsOf(analysis, call);
  return (
    onlyComputes(analysis.bindings, call) ||
    (overloads.length > 0 && overloads.every((func) => returnsOne(workspace, func)))
  );
}

/** A function of this file with no `...` cannot tell a missing argument from `nil`, nor see one too many. */
function dropsFurtherArguments(analysis: Analysis, parent: Node | undefined): boolean {
  if (parent?.kind !== "Call") return false;
  const literal = literalCalledBy(analysis, parent);
  return literal !== undefined && literal.vararg === undefined && literal.parameters.length <= parent.args.length;
}

/** Whether `value`, written in the place of `node`, would give anything but exactly its first result. */
export function spreadsAt(
  workspace: Workspace,
  analysis: Analysis,
  ancestors: readonly Node[],
  node: Expression,
  value: Expression,
): boolean {
  if (!isMultiValued(value) || !takesAllValues(ancestors, node)) return false;
  return (
    !(value.kind === "Call" && givesOneValue(workspace, analysis, value)) &&
    !dropsFurtherArguments(analysis, ancestors.at(-1))
  );
}
