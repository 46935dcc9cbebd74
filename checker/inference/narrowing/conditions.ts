/** Checks an expression as a test, giving what is known when it is true and when it is false. */
import type { Binary, BooleanLiteral, Call, Expression, IfExpression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import type { Guard, Pack, Type } from "../../types/model";
import {
  alternativesOf,
  asType,
  isLiteralTable,
  isOfPrimitive,
  isOpenVariable,
  isUntyped,
  partsOf,
} from "../../types/query";
import { isCoveredBy } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { join, mapUnion } from "../../types/union";
import type { Arguments } from "../calls/arguments";
import { performCall } from "../calls/call";
import type { Checker } from "../checker";
import { isUnsetField } from "../classes/self";
import { checkEquality } from "../expressions/equality";
import { checkExpression } from "../expressions/expression";
import { builtInCalled } from "../expressions/names";
import { besideQuantity } from "../expressions/quantities";
import { narrowByField } from "./fields";
import { type Branch, type Reference, UNCHANGED } from "./flow";
import { dropGuarded, keepGuarded } from "./guarded";
import { exclude, falsy, keepEqual, keepOnly, type Narrower, type Tested, truthy } from "./narrow";
import { replay, storedIn } from "./stored-tests";

export interface Condition {
  readonly type: Type;
  readonly whenTrue: Branch;
  readonly whenFalse: Branch;
}

const RUNTIME_NAMES: ReadonlyMap<string, Tested> = new Map(
  [
    make.nilType,
    make.booleanType,
    make.numberType,
    make.integerType,
    make.stringType,
    make.threadType,
    make.bufferType,
    make.anyTableType,
    make.anyFunctionType,
    make.anyUserdataType,
  ].map((type) => [type.name, type]),
);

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
function isTest(expression: Expression): boolean {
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

function markTested(type: Type, tested: Type): void {
  // Where the type has a `nil` of its own, that is what a test for `nil` is about.
  if (tested === make.nilType && type.kind === "union" && type.members.includes(tested)) return;
  for (const member of alternativesOf(type)) {
    if (!isOpenVariable(member)) continue;
    const { inference } = member;
    if (tested === make.nilType) inference.isOptional = true;
    else {
      inference.alternatives.push(tested);
      inference.isPresumed = true;
    }
  }
}

/** Narrows a reference that has just been read, and each value that it is a field of. */
function branchFor(cx: Checker, reference: Reference | undefined, narrow: Narrower): Branch {
  if (reference?.seen === undefined) return UNCHANGED;
  const narrowed = narrow(reference.seen);
  if (narrowed.kind === "never" && cx.frame.flow.dropsImpossible) return undefined;
  // What was last set to `nil` here may have been set again by a call, or the code would not be testing it.
  const isOutdated = narrowed.kind === "never" && reference.isShared && reference.narrowed === make.nilType;
  const changes = new Map([[reference, isOutdated ? reference.declared && narrow(reference.declared) : narrowed]]);
  let rule = narrow;
  for (let field = reference; field.parent?.seen !== undefined; field = field.parent) {
    const name = field.name;
    const inner = rule;
    rule = (type) => narrowByField(type, name, inner);
    const owner = rule(field.parent.seen);
    if (owner === field.parent.seen) break;
    changes.set(field.parent, owner);
  }
  return changes;
}

function sequence(first: Branch, second: Branch): Branch {
  if (first === undefined || second === undefined) return undefined;
  return first === UNCHANGED ? second : second === UNCHANGED ? first : new Map([...first, ...second]);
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
  return fallback.kind === "Table" && fallback.entries.length === 0 && alternativesOf(kept).every(isLiteralTable);
}

/** The argument of a call of `type` or `typeof`. */
export function queriedBy(cx: Checker, expression: Expression | undefined): Expression | undefined {
  const name = expression?.kind === "Call" && expression.args.length === 1 ? builtInCalled(cx, expression) : undefined;
  return expression?.kind === "Call" && (name === "type" || name === "typeof") ? expression.args[0] : undefined;
}

/** `test == true` is that test, and `test == false` its opposite. */
function checkAgainstBoolean(cx: Checker, node: Binary, test: Expression, literal: BooleanLiteral): Condition {
  const { type, whenTrue, whenFalse } = checkCondition(cx, test);
  checkEquality(cx, node, type, checkExpression(cx, literal));
  const [equal, opposite] = literal.value ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const unequal = isOfPrimitive(type, make.booleanType) ? opposite : UNCHANGED;
  return node.operator === "=="
    ? { type: make.booleanType, whenTrue: equal, whenFalse: unequal }
    : { type: make.booleanType, whenTrue: unequal, whenFalse: equal };
}

/** A stored result of `typeof` stands for the call, whose argument is read again. */
function sideOf(cx: Checker, operand: Expression): { side: Expression; reference: Reference | undefined } {
  const written = withoutGroups(operand);
  const stored = cx.storedTests.size > 0 ? storedIn(cx, written) : undefined;
  const queried = queriedBy(cx, stored ?? written) ?? queriedBy(cx, written);
  const reference = cx.frame.flow.referenceOf(queried ?? written, true);
  if (queried === undefined || stored === undefined) return { side: written, reference };
  cx.tentatively(() => checkExpression(cx, queried));
  return { side: stored, reference };
}

function checkComparison(cx: Checker, node: Binary): Condition {
  const [first, second] = [withoutGroups(node.left), withoutGroups(node.right)];
  const isOutcome = (side: Expression): boolean =>
    (isTest(side) && side.kind !== "Boolean" && side.kind !== "Nil") || storedIn(cx, side) !== undefined;
  if (second.kind === "Boolean" && isOutcome(first)) return checkAgainstBoolean(cx, node, node.left, second);
  if (first.kind === "Boolean" && isOutcome(second)) return checkAgainstBoolean(cx, node, node.right, first);
  const { side: leftSide, reference: leftReference } = sideOf(cx, first);
  const { side: rightSide, reference: rightReference } = sideOf(cx, second);
  const left = checkExpression(cx, node.left);
  const right = checkExpression(cx, node.right, left);
  checkEquality(cx, node, besideQuantity(cx, { expression: first, type: left }, right).type, right);
  const [leftEqual, leftUnequal] = comparisonBranches(cx, leftSide, leftReference, left, right);
  const [rightEqual, rightUnequal] = comparisonBranches(cx, rightSide, rightReference, right, left);
  const equal = sequence(leftEqual, rightEqual);
  const unequal = sequence(leftUnequal, rightUnequal);
  const isEquality = node.operator === "==";
  return { type: make.booleanType, whenTrue: isEquality ? equal : unequal, whenFalse: isEquality ? unequal : equal };
}

function comparisonBranches(
  cx: Checker,
  side: Expression | undefined,
  reference: Reference | undefined,
  own: Type,
  other: Type,
): [Branch, Branch] {
  if (queriedBy(cx, side) !== undefined) {
    const tested = other.kind === "singleton" ? typeNamed(cx, String(other.value)) : undefined;
    return tested === undefined ? [UNCHANGED, UNCHANGED] : testBranches(cx, reference, tested);
  }
  if (other === make.nilType) {
    markTested(own, make.nilType);
    return testBranches(cx, reference, make.nilType);
  }
  if (reference === undefined) return [UNCHANGED, UNCHANGED];
  if (other.kind !== "singleton") return [branchFor(cx, reference, (type) => keepEqual(type, other)), UNCHANGED];
  return testBranches(cx, reference, make.singleton(other.value));
}

/** What a generic is not matters only where it picks the branch of a conditional result. */
function isTested(cx: Checker, type: Type): boolean {
  return cx.testedTypes.size > 0 && partsOf(type).some((part) => part.kind === "generic" && cx.testedTypes.has(part));
}

function testBranches(cx: Checker, reference: Reference | undefined, tested: Tested): [Branch, Branch] {
  if (reference?.seen !== undefined) markTested(reference.seen, tested);
  const pass = (type: Type): Type => (isTested(cx, type) ? intersection([type, tested]) : keepOnly(type, tested));
  const refuse = (type: Type): Type =>
    isTested(cx, type) ? intersection([type, make.negation(tested)]) : exclude(type, tested);
  return [branchFor(cx, reference, pass), branchFor(cx, reference, refuse)];
}

function typeNamed(cx: Checker, name: string): Tested | undefined {
  return RUNTIME_NAMES.get(name) ?? cx.externNamed(name);
}

/** Calls a function that may be a guard on one of its arguments, as `IsA` is on its receiver. */
export function checkGuardCall(
  cx: Checker,
  call: Call,
  expected: Type | undefined,
): Condition & { readonly results: Pack } {
  const { flow } = cx.frame;
  const { callee } = call;
  // A test narrows what a field was read from too, which must be tracked before it is read.
  if (callee.kind === "Member" && callee.isMethod) flow.referenceOf(callee.object, true);
  for (const argument of call.args) flow.referenceOf(argument, true);
  const { results, args } = performCall(cx, call, expected && make.pack([expected]));
  const type = asType(results);
  const { guard } = results;
  const subject = guard && args.expressions[guard.index];
  const reference = subject && flow.referenceOf(subject, false);
  if (guard === undefined || reference?.seen === undefined)
    return { type, results, whenTrue: UNCHANGED, whenFalse: UNCHANGED };
  const [kept, dropped] = guardBranches(cx, reference, guard);
  return { type, results, whenTrue: kept, whenFalse: guard.form === "is" ? dropped : UNCHANGED };
}

function guardBranches(cx: Checker, reference: Reference, { type, isInferred }: Guard): [Branch, Branch] {
  const seen = reference.seen ?? make.unknownType;
  if (type.kind === "extern" && !(isInferred && isUntyped(seen))) return testBranches(cx, reference, type);
  if (!isInferred) markTested(seen, type);
  return [
    branchFor(cx, reference, (each) => keepGuarded(each, type, isInferred)),
    branchFor(cx, reference, (each) => dropGuarded(each, type)),
  ];
}

/** What is known after a call of an `asserts` guard. */
export function assertedBy(cx: Checker, guard: Guard, args: Arguments): Branch {
  const subject = args.expressions[guard.index];
  const reference = subject && cx.frame.flow.referenceOf(subject, true);
  if (subject === undefined || reference === undefined) return UNCHANGED;
  cx.tentatively(() => checkExpression(cx, subject));
  return guardBranches(cx, reference, guard)[0];
}
