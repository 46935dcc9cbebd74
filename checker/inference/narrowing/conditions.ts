/** Checks an expression as a test, giving what is known when it is true and when it is false. */
import type { Binary, Expression, IfExpression } from "../../syntax/ast";
import { isEmptyTable, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, isLiteralTable } from "../../types/query";
import { isCoveredBy } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { join, mapUnion } from "../../types/union";
import type { Checker } from "../checker";
import { isUnsetField } from "../classes/self";
import { checkExpression } from "../expressions/expression";
import { branchFor, isTested, markTested, sequence } from "./branches";
import { checkComparison } from "./comparisons";
import { type Branch, UNCHANGED } from "./flow";
import { checkGuardCall } from "./guard-calls";
import { falsy, truthy } from "./narrow";
import { replay, storedIn } from "./stored-tests";

export interface Condition {
  readonly type: Type;
  readonly whenTrue: Branch;
  readonly whenFalse: Branch;
}

export function checkCondition(cx: Checker, expression: Expression, expected?: Type): Condition {
  const condition = analyse(cx, expression, expected);
  cx.facts?.types.set(expression, condition.type);
  return condition;
}

/** As `checkCondition`, for a value that is a test's outcome: a literal there decides which way it goes. */
export function checkOutcome(cx: Checker, expression: Expression, expected?: Type): Condition {
  const condition = checkCondition(cx, expression, expected);
  const inner = withoutGroups(expression);
  if (inner.kind !== "Boolean" && inner.kind !== "Nil") return condition;
  return inner.kind === "Boolean" && inner.value
    ? { ...condition, whenFalse: undefined }
    : { ...condition, whenTrue: undefined };
}

function checkArm(cx: Checker, value: Expression, expected: Type | undefined): Condition {
  const inner = withoutGroups(value);
  if (inner.kind !== "Call") return checkOutcome(cx, value, expected);
  const condition = checkGuardCall(cx, inner, expected);
  for (const node of [inner, value]) cx.facts?.types.set(node, condition.type);
  return condition;
}

function checkIfExpression(cx: Checker, node: IfExpression, expected: Type | undefined): Condition {
  const { flow } = cx.frame;
  const test = checkCondition(cx, node.condition);
  const arm = (branch: Branch, value: Expression): Condition => {
    const plain = (): Condition => ({
      type: checkExpression(cx, value, expected),
      whenTrue: UNCHANGED,
      whenFalse: UNCHANGED,
    });
    const { type, whenTrue, whenFalse } = flow.under(branch, () =>
      isTest(value) ? checkArm(cx, value, expected) : plain(),
    );
    return { type, whenTrue: sequence(branch, whenTrue), whenFalse: sequence(branch, whenFalse) };
  };
  const [first, second] = [arm(test.whenTrue, node.whenTrue), arm(test.whenFalse, node.whenFalse)];
  return {
    type: join(first.type, second.type),
    whenTrue: flow.merge([first.whenTrue, second.whenTrue]),
    whenFalse: flow.merge([first.whenFalse, second.whenFalse]),
  };
}

/** Checking any other value as a test would mark it as one that may be `nil`, where it has no annotation. */
export function isTest(expression: Expression): boolean {
  const inner = withoutGroups(expression);
  if (inner.kind === "Binary") return ["and", "or", "==", "~="].includes(inner.operator);
  return inner.kind === "Unary"
    ? inner.operator === "not"
    : ["Boolean", "Nil", "IfExpression", "Call"].includes(inner.kind);
}

function analyse(cx: Checker, expression: Expression, expected: Type | undefined): Condition {
  if (expression.kind === "Group") return checkCondition(cx, expression.inner, expected);
  if (expression.kind === "Unary" && expression.operator === "not") {
    const { whenTrue, whenFalse } = checkCondition(cx, expression.operand);
    return { type: make.booleanType, whenTrue: whenFalse, whenFalse: whenTrue };
  }
  if (expression.kind === "Binary") {
    if (expression.operator === "and") return checkAnd(cx, expression, expected);
    if (expression.operator === "or") return checkOr(cx, expression, expected);
    if (expression.operator === "==" || expression.operator === "~=") return checkComparison(cx, expression);
  }
  if (expression.kind === "IfExpression") return checkIfExpression(cx, expression, expected);
  if (expression.kind === "Call") {
    const condition = checkGuardCall(cx, expression, expected);
    markTested(condition.type, make.nilType);
    return condition;
  }
  const reference = cx.frame.flow.referenceOf(expression, true);
  const type = checkExpression(cx, expression, expected);
  markTested(type, make.nilType);
  const stored = cx.storedTests.size > 0 ? storedIn(cx, expression) : undefined;
  const earlier = stored && replay(cx, stored);
  const whenFalse = sequence(
    sequence(branchFor(cx, reference, falsy), onFailure(cx, expression)),
    earlier?.whenFalse ?? UNCHANGED,
  );
  const keep = (each: Type): Type =>
    isTested(cx, each) ? intersection([each, make.negation(make.nilType)]) : truthy(each);
  return {
    type,
    whenTrue: sequence(
      branchFor(cx, reference, cx.testedTypes.size === 0 ? truthy : keep),
      earlier?.whenTrue ?? UNCHANGED,
    ),
    whenFalse,
  };
}

/** After `local ok, result = pcall(…)`, where `ok` is false, `result` is whatever was thrown. */
function onFailure(cx: Checker, expression: Expression): Branch {
  const result = expression.kind === "Name" && expression.local && cx.protectedResults.get(expression.local);
  return result ? new Map([[cx.frame.flow.root(result), ANY.thrown]]) : UNCHANGED;
}

function checkAnd(cx: Checker, { left, right }: Binary, expected: Type | undefined): Condition {
  const first = checkCondition(cx, left);
  const second = cx.frame.flow.under(first.whenTrue, () => checkCondition(cx, right, expected));
  return {
    type: join(falsyPart(first.type), second.type),
    whenTrue: sequence(first.whenTrue, second.whenTrue),
    whenFalse: cx.frame.flow.merge([first.whenFalse, sequence(first.whenTrue, second.whenFalse)]),
  };
}

/** A type variable is narrowed to itself, which says too much of the value that `and` passes on. */
function falsyPart(type: Type): Type {
  return mapUnion(falsy(type), (member) => (member.kind === "generic" ? make.nilType : member));
}

function checkOr(cx: Checker, { left, right }: Binary, expected: Type | undefined): Condition {
  const first = checkCondition(cx, left, expected);
  const kept = truthy(first.type);
  const second = cx.frame.flow.under(first.whenFalse, () => checkCondition(cx, right, expected ?? kept));
  // A default such as `options or {}` is meant as a value of the type that it stands in for.
  const isDefault =
    runtimeKindOf(second.type) === "table" &&
    kept.kind !== "never" &&
    (isCoveredBy(second.type, kept) || standsIn(right, kept));
  return {
    type: isDefault
      ? orDefault(isUnsetField(cx, left) ? ANY.missingField : kept, second.type)
      : join(kept, second.type),
    whenTrue: cx.frame.flow.merge([first.whenTrue, sequence(first.whenFalse, second.whenTrue)]),
    whenFalse: sequence(first.whenFalse, second.whenFalse),
  };
}

/** In `lists[key] or {}`, where nothing is known of the first yet, the new table is all that it can be presumed to be. */
function orDefault(kept: Type, fallback: Type): Type {
  return kept === ANY.computedKey || kept === ANY.missingField ? presume(fallback) : kept;
}

function standsIn(fallback: Expression, kept: Type): boolean {
  return isEmptyTable(fallback) && alternativesOf(kept).every(isLiteralTable);
}
