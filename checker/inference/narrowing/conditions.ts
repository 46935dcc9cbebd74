/** Checks an expression as a test, giving what is known when it is true and when it is false. */
import type { Binary, Call, Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, asType, isLiteralTable, isOpenVariable, partsOf } from "../../types/query";
import { isCoveredBy } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { join, mapUnion } from "../../types/union";
import { checkCall } from "../calls/call";
import type { Checker } from "../checker";
import { checkEquality } from "../expressions/equality";
import { checkExpression } from "../expressions/expression";
import { builtInCalled } from "../expressions/names";
import { narrowByField } from "./fields";
import { type Branch, type Reference, UNCHANGED } from "./flow";
import { exclude, falsy, keepEqual, keepOnly, type Narrower, type Tested, truthy } from "./narrow";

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
  if (expression.kind === "Call") return checkCallTest(cx, expression, expected);
  const reference = cx.frame.flow.referenceOf(expression, true);
  const type = checkExpression(cx, expression, expected);
  markTested(type, make.nilType);
  const whenFalse = sequence(branchFor(reference, falsy), onFailure(cx, expression));
  const keep = (each: Type): Type =>
    isTested(cx, each) ? intersection([each, make.negation(make.nilType)]) : truthy(each);
  return { type, whenTrue: branchFor(reference, cx.testedTypes.size === 0 ? truthy : keep), whenFalse };
}

/** After `local ok, result = pcall(…)`, where `ok` is false, `result` is whatever was thrown. */
function onFailure(cx: Checker, expression: Expression): Branch {
  const result = expression.kind === "Name" && expression.local && cx.protectedResults.get(expression.local);
  return result ? new Map([[cx.frame.flow.root(result), ANY.thrown]]) : UNCHANGED;
}

function markTested(type: Type, tested: Tested): void {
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
function branchFor(reference: Reference | undefined, narrow: Narrower): Branch {
  if (reference?.seen === undefined) return UNCHANGED;
  const narrowed = narrow(reference.seen);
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
    type: isDefault ? orDefault(kept, second.type) : join(kept, second.type),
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
function queriedBy(cx: Checker, expression: Expression | undefined): Expression | undefined {
  const name = expression?.kind === "Call" && expression.args.length === 1 ? builtInCalled(cx, expression) : undefined;
  return expression?.kind === "Call" && (name === "type" || name === "typeof") ? expression.args[0] : undefined;
}

function checkComparison(cx: Checker, node: Binary): Condition {
  const sides = [withoutGroups(node.left), withoutGroups(node.right)];
  const [leftReference, rightReference] = sides.map((side) =>
    cx.frame.flow.referenceOf(queriedBy(cx, side) ?? side, true),
  );
  const left = checkExpression(cx, node.left);
  const right = checkExpression(cx, node.right, left);
  checkEquality(cx, node, left, right);
  const [leftEqual, leftUnequal] = comparisonBranches(cx, sides[0], leftReference, left, right);
  const [rightEqual, rightUnequal] = comparisonBranches(cx, sides[1], rightReference, right, left);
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
  if (other.kind !== "singleton") return [branchFor(reference, (type) => keepEqual(type, other)), UNCHANGED];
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
  return [branchFor(reference, pass), branchFor(reference, refuse)];
}

function typeNamed(cx: Checker, name: string): Tested | undefined {
  return RUNTIME_NAMES.get(name) ?? cx.externNamed(name);
}

/** `value:IsA("Class")` tests its receiver. */
function checkCallTest(cx: Checker, call: Call, expected: Type | undefined): Condition {
  const { callee } = call;
  const reference =
    callee.kind === "Member" && callee.isMethod ? cx.frame.flow.referenceOf(callee.object, true) : undefined;
  const results = checkCall(cx, call, expected && make.pack([expected]));
  const type = asType(results);
  markTested(type, make.nilType);
  const tested = results.guard?.type;
  if (tested?.kind !== "extern") return { type, whenTrue: UNCHANGED, whenFalse: UNCHANGED };
  const [whenTrue, whenFalse] = testBranches(cx, reference, tested);
  return { type, whenTrue, whenFalse };
}
