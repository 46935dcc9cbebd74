/** A test that is kept in a local narrows where that local is tested, by being checked again there. */
import type { Expression, Local, Node } from "../../syntax/ast";
import { isLoop, withoutGroups } from "../../syntax/queries";
import { forEachChild, pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { isOfPrimitive } from "../../types/query";
import type { Checker } from "../checker";
import { queriedBy } from "./comparisons";
import { checkCondition, type Condition } from "./conditions";

/** One condition goes back to this many stored tests, since each may name several others. */
const MOST_REPLAYS = 16;

/** Whether the expression can be checked twice with no other effect: it holds no function and no table. */
export function isPlainTest(node: Node): boolean {
  let isPlain = node.kind !== "Function" && node.kind !== "Table" && node.kind !== "Cast";
  if (isPlain) forEachChild(node, (child) => (isPlain &&= isPlainTest(child)));
  return isPlain;
}

/** Whether a loop that holds `use`, and not `since`, assigns a field of that name. Its next turn comes after that. */
function isWrittenInLoop(cx: Checker, name: string | undefined, since: Local, use: Expression): boolean {
  const { loop, literal, flow } = cx.frame;
  const around = loop === undefined ? [] : pathTo(literal ?? cx.input.source.body, use.start);
  const outermost = around.find((node) => isLoop(node) && node.start > since.start);
  const mayBeIt = (target: Expression): boolean =>
    (target.kind === "Member" || target.kind === "Index") && [name, undefined].includes(flow.fieldName(target));
  const writes = (node: Node): boolean => {
    let isFound = node.kind === "Assignment" && node.targets.some(mayBeIt);
    forEachChild(node, (child) => (isFound ||= writes(child)));
    return isFound;
  };
  return outermost !== undefined && writes(outermost);
}

/** Whether all that the expression read at `since` is as it was at `use`. */
function isUnchanged(cx: Checker, node: Node, since: Local, use: Expression): boolean {
  const { owner } = cx.factsOfLocal(since);
  if (node.kind === "Name" && node.local !== undefined) {
    const { lastWrite, writers } = cx.factsOfLocal(node.local);
    return lastWrite <= since.start && writers === undefined;
  }
  const isMethod = node.kind === "Member" && node.isMethod;
  if ((node.kind === "Member" || node.kind === "Index") && !isMethod) {
    const { flow, literal, fieldWrites } = cx.frame;
    const written = fieldWrites?.get(flow.fieldName(node) ?? "") ?? -1;
    if (owner !== literal || Math.max(written, fieldWrites?.get("") ?? -1) > since.start) return false;
    if (isWrittenInLoop(cx, flow.fieldName(node), since, use)) return false;
  }
  let holds = true;
  forEachChild(node, (child) => (holds &&= isUnchanged(cx, child, since, use)));
  return holds;
}

/** The first value of a local that is never reassigned, if it would be the same now. */
export function storedIn(cx: Checker, expression: Expression | undefined): Expression | undefined {
  const local = expression?.kind === "Name" ? expression.local : undefined;
  const stored = local && cx.storedTests.has(local) ? cx.factsOfLocal(local).initializer : undefined;
  return expression && local && stored && isUnchanged(cx, stored, local, expression)
    ? withoutGroups(stored)
    : undefined;
}

/** Takes note of a local whose first value is a test, or the result of `type` or `typeof`. */
export function noteStoredTest(cx: Checker, local: Local, type: Type): void {
  const { initializer, lastWrite } = cx.factsOfLocal(local);
  const value = initializer && lastWrite < 0 ? withoutGroups(initializer) : undefined;
  if (value === undefined) return;
  const isBoolean =
    isOfPrimitive(type, make.booleanType) &&
    value.kind !== "Boolean" &&
    value.kind !== "Member" &&
    value.kind !== "Index";
  const isConjunction = value.kind === "Binary" && value.operator === "and";
  if ((isBoolean || isConjunction || queriedBy(cx, value) !== undefined) && isPlainTest(value))
    cx.storedTests.add(local);
}

export function replay(cx: Checker, test: Expression): Condition | undefined {
  const outer = cx.replaysLeft;
  const left = outer ?? MOST_REPLAYS;
  if (left === 0) return undefined;
  cx.replaysLeft = left - 1;
  const { flow } = cx.frame;
  const { calls } = flow;
  const condition = cx.tentatively(() => checkCondition(cx, test));
  flow.calls = calls;
  if (outer === undefined) cx.replaysLeft = undefined;
  return condition;
}
