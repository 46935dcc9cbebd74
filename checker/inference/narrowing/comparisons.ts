/** `==` and `~=` as tests, those of `type` and `typeof` among them. */
import type { Binary, BooleanLiteral, Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { isOfPrimitive } from "../../types/query";
import type { Checker } from "../checker";
import { checkEquality } from "../expressions/equality";
import { checkExpression } from "../expressions/expression";
import { builtInCalled } from "../expressions/names";
import { besideQuantity } from "../expressions/quantities";
import { branchFor, markTested, sequence, testBranches } from "./branches";
import { checkCondition, type Condition, isTest } from "./conditions";
import { type Branch, type Reference, UNCHANGED } from "./flow";
import { keepEqual, type Tested } from "./narrow";
import { storedIn } from "./stored-tests";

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

export function checkComparison(cx: Checker, node: Binary): Condition {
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

function typeNamed(cx: Checker, name: string): Tested | undefined {
  return RUNTIME_NAMES.get(name) ?? cx.externNamed(name);
}
