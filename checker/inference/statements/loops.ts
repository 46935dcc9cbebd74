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
import { isCoveredBy } from "../../types/relation/subtype";
import { resolveType } from "../annotations/resolve";
import { requireType, requireValue } from "../assignability";
import type { Checker } from "../checker";
import { checkExpression } from "../expressions/expression";
import type { Loop } from "../frame";
import { checkCondition } from "../narrowing/conditions";
import type { Reference } from "../narrowing/flow";
import { joinBranches, joinPaths } from "../narrowing/join";
import { Junction } from "../narrowing/junction";
import { checkBlock } from "./block";
import { checkIteration } from "./iteration";
import { declareLocal, initializeLocal } from "./locals";

/** After this many passes, what still changes is given its declared type. */
const MOST_PASSES = 3;
/** A function inside a loop is checked anew on each pass. Its own loops find their way afresh only this many times. */
const MOST_FRESH_STARTS = 8;

/** Starts from what earlier checks found, so that nested loops do not multiply their passes. */
function recall(cx: Checker, node: Statement): Map<Reference, Type | undefined> {
  const { flow } = cx.frame;
  const memory = cx.loops.get(node);
  if (memory === undefined || memory.flow === flow) return new Map(memory && widenings(memory.widened));
  // Its types belong to a check that was thrown away, so only which references changed can carry over.
  const changing = ++memory.freshStarts > MOST_FRESH_STARTS ? [...memory.widened.keys()] : [];
  return new Map(changing.map((reference) => [flow.twinOf(reference), undefined]));
}

/** `checkPass` checks one round, and arrives at the loop's `breaks` wherever it can be left. */
function checkLoop(cx: Checker, node: Statement, checkPass: (loop: Loop) => void): void {
  const { frame } = cx;
  const { flow } = frame;
  const outer = frame.loop;
  const wasReachable = flow.isReachable;
  flow.isReachable = true;
  const widened = recall(cx, node);
  const journalled = flow.journal?.length ?? 0;
  for (let pass = 1; ; pass++) {
    flow.take(widened);
    const loop: Loop = (frame.loop = { mark: flow.mark(), breaks: new Junction(flow), continues: new Junction(flow) });
    const forget = frame.checkpoint();
    checkPass(loop);
    loop.continues.arrive();
    flow.undo(loop.mark);
    const changes = widenings(
      [...loop.continues.arrivals].flatMap(([reference, types]) =>
        [...types].map((type) => [reference, type] as const),
      ),
    );
    if (changes.length === 0) {
      // A `for` may be left after any round.
      const endsByItself = node.kind === "NumericFor" || node.kind === "GenericFor";
      flow.take(flow.merge([loop.breaks.branch(), endsByItself ? loop.continues.branch() : undefined]));
      break;
    }
    for (const [reference, type] of changes) {
      const earlier = widened.has(reference) ? widened.get(reference) : reference.narrowed;
      const joined = pass < MOST_PASSES ? joinPaths(reference, [earlier, type]) : undefined;
      widened.set(reference, joined && widen(joined));
    }
    cx.loops.set(node, { flow, widened, freshStarts: cx.loops.get(node)?.freshStarts ?? 0 });
    forget();
  }
  frame.loop = outer;
  if (outer === undefined) flow.journal = undefined;
  else flow.condenseJournal(journalled);
  flow.isReachable &&= wasReachable;
}

/** The references that arrive with a type which what is known now does not cover. */
function widenings(arrivals: Iterable<readonly [Reference, Type | undefined]>): [Reference, Type | undefined][] {
  const found: [Reference, Type | undefined][] = [];
  for (const [reference, type] of arrivals) {
    const { narrowed } = reference;
    if (narrowed === undefined || narrowed === type || isDynamic(narrowed)) continue;
    const isLoose = type !== undefined && isUntyped(type);
    if (type === undefined || (isLoose ? narrowed === make.nilType : !isCoveredBy(type, narrowed))) {
      found.push([reference, type && joinBranches([narrowed, type], reference.declared)]);
    }
  }
  return found;
}

export function checkJump(cx: Checker, node: BreakStatement | ContinueStatement): void {
  const { loop, flow } = cx.frame;
  if (loop === undefined) return;
  (node.kind === "Break" ? loop.breaks : loop.continues).arrive();
  flow.isReachable = false;
}

function isConstant({ condition }: WhileStatement | RepeatStatement, value: boolean): boolean {
  const inner = withoutGroups(condition);
  return inner.kind === "Boolean" && inner.value === value;
}

export function checkWhile(cx: Checker, node: WhileStatement): void {
  checkLoop(cx, node, (loop) => {
    const { whenTrue, whenFalse } = checkCondition(cx, node.condition);
    if (!isConstant(node, true)) cx.frame.flow.under(whenFalse, () => loop.breaks.arrive());
    cx.frame.flow.take(whenTrue);
    checkBlock(cx, node.body);
  });
}

export function checkRepeat(cx: Checker, node: RepeatStatement): void {
  const { flow } = cx.frame;
  checkLoop(cx, node, (loop) => {
    checkBlock(cx, node.body);
    // A `continue` leads to the condition, and only that leads back to the head.
    const toCondition = loop.continues;
    toCondition.arrive();
    flow.undo(loop.mark);
    loop.continues = new Junction(flow);
    flow.take(toCondition.branch());
    const { whenTrue, whenFalse } = checkCondition(cx, node.condition);
    if (!isConstant(node, false)) flow.under(whenTrue, () => loop.breaks.arrive());
    flow.take(whenFalse);
  });
}

function bindVariable(cx: Checker, local: Local, value: Type): void {
  if (local.annotation === undefined) return initializeLocal(cx, local, value);
  const annotation = resolveType(cx, local.annotation, cx.scope);
  requireType(cx, local, undefined, value, annotation);
  declareLocal(cx, local, annotation);
}

function checkCounted(cx: Checker, node: NumericFor | GenericFor, bind: () => void): void {
  checkLoop(cx, node, (loop) => {
    // It may run no round at all.
    loop.breaks.arrive();
    bind();
    checkBlock(cx, node.body);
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
