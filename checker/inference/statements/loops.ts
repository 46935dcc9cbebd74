/** Loops. A body is checked again while its end undoes something that its start relied on. */
import type {
  BreakStatement,
  ContinueStatement,
  GenericFor,
  Local,
  NumericFor,
  RepeatStatement,
  Statement,
  WhileStatement,
} from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { isDynamic, isUntyped, valueAt } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { resolveType } from "../annotations/resolve";
import { requireType, requireValue } from "../assignability";
import type { Checker } from "../checker";
import { checkExpression } from "../expressions/expression";
import type { Loop } from "../frame";
import { checkCondition } from "../narrowing/conditions";
import type { Branch, Reference } from "../narrowing/flow";
import { joinBranches } from "../narrowing/join";
import { checkBlock } from "./block";
import { checkIteration } from "./iteration";
import { declareLocal, initializeLocal } from "./locals";

/** After this many passes, what still changes is given its declared type. */
const MOST_PASSES = 3;

/** `checkPass` checks one round, adding to the loop's `breaks` wherever it can be left. */
function checkLoop(cx: Checker, node: Statement, checkPass: (loop: Loop) => void): void {
  const { frame } = cx;
  const { flow } = frame;
  const outer = frame.loop;
  const wasReachable = flow.isReachable;
  flow.isReachable = true;
  const widened = new Map(widenings(cx.loopEntries.get(node)));
  for (let pass = 1; ; pass++) {
    flow.take(widened);
    const loop: Loop = (frame.loop = { mark: flow.mark(), breaks: [], continues: [] });
    const forget = frame.checkpoint();
    checkPass(loop);
    loop.continues.push(flow.since(loop.mark));
    flow.undo(loop.mark);
    const changes = loop.continues.flatMap(widenings);
    if (changes.length === 0) {
      flow.take(flow.merge(loop.breaks));
      break;
    }
    for (const [reference, type] of changes) {
      const earlier = widened.has(reference) ? widened.get(reference) : reference.narrowed;
      widened.set(
        reference,
        type && earlier && pass < MOST_PASSES ? widen(joinBranches([earlier, type], reference.declared)) : undefined,
      );
    }
    cx.loopEntries.set(node, widened);
    forget();
  }
  frame.loop = outer;
  flow.isReachable &&= wasReachable;
}

/** The references that a branch leaves with a type which what is known now does not cover. */
function widenings(branch: Branch): [Reference, Type | undefined][] {
  const found: [Reference, Type | undefined][] = [];
  for (const [reference, type] of branch ?? []) {
    const { narrowed } = reference;
    if (narrowed === undefined || narrowed === type || isDynamic(narrowed)) continue;
    const isLoose = type !== undefined && isUntyped(type);
    if (type === undefined || (isLoose ? narrowed === make.nilType : !isSubtype(type, narrowed))) {
      found.push([reference, type && joinBranches([narrowed, type], reference.declared)]);
    }
  }
  return found;
}

export function checkJump(cx: Checker, node: BreakStatement | ContinueStatement): void {
  const { loop, flow } = cx.frame;
  if (loop === undefined) return;
  (node.kind === "Break" ? loop.breaks : loop.continues).push(flow.since(loop.mark));
  flow.isReachable = false;
}

/** Records that the loop is left when `branch` is taken from here. */
function leaveOn(cx: Checker, loop: Loop, branch: Branch): void {
  const { flow } = cx.frame;
  const mark = flow.mark();
  const wasReachable = flow.isReachable;
  flow.take(branch);
  loop.breaks.push(flow.since(loop.mark));
  flow.undo(mark);
  flow.isReachable = wasReachable;
}

function isConstant({ condition }: WhileStatement | RepeatStatement, value: boolean): boolean {
  const inner = withoutGroups(condition);
  return inner.kind === "Boolean" && inner.value === value;
}

export function checkWhile(cx: Checker, node: WhileStatement): void {
  checkLoop(cx, node, (loop) => {
    const { whenTrue, whenFalse } = checkCondition(cx, node.condition);
    if (!isConstant(node, true)) leaveOn(cx, loop, whenFalse);
    cx.frame.flow.take(whenTrue);
    checkBlock(cx, node.body);
  });
}

export function checkRepeat(cx: Checker, node: RepeatStatement): void {
  const { flow } = cx.frame;
  checkLoop(cx, node, (loop) => {
    checkBlock(cx, node.body);
    const arrivals = [flow.since(loop.mark), ...loop.continues.splice(0)];
    flow.undo(loop.mark);
    flow.take(flow.merge(arrivals));
    const { whenTrue, whenFalse } = checkCondition(cx, node.condition);
    if (!isConstant(node, false)) leaveOn(cx, loop, whenTrue);
    flow.take(whenFalse);
  });
}

function bindVariable(cx: Checker, local: Local, value: Type): void {
  if (local.annotation === undefined) return initializeLocal(cx, local, value);
  const annotation = resolveType(cx, local.annotation, cx.scope);
  requireType(cx, local, undefined, value, annotation);
  declareLocal(cx, local, annotation);
}

/** A `for` may be left before its first round or after any. */
function checkCounted(cx: Checker, node: NumericFor | GenericFor, bind: () => void): void {
  checkLoop(cx, node, (loop) => {
    const { flow } = cx.frame;
    loop.breaks.push(flow.since(loop.mark));
    bind();
    checkBlock(cx, node.body);
    loop.breaks.push(flow.since(loop.mark), ...loop.continues);
  });
}

export function checkNumericFor(cx: Checker, node: NumericFor): void {
  for (const bound of [node.from, node.to, node.step]) {
    if (bound !== undefined) requireValue(cx, bound, checkExpression(cx, bound), make.numberType);
  }
  checkCounted(cx, node, () => bindVariable(cx, node.local, make.numberType));
}

export function checkGenericFor(cx: Checker, node: GenericFor): void {
  const values = checkIteration(cx, node);
  checkCounted(cx, node, () =>
    node.locals.forEach((local, index) => bindVariable(cx, local, valueAt(values, index) ?? make.nilType)),
  );
}
