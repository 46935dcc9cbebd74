/** Arithmetic, concatenation, ordering and length. */
import { binaryFunction, negationFunction } from "../../reduction/operator-functions";
import { binaryResult, concatenableType, lengthResult, negationResult, type Operator } from "../../reduction/operators";
import type { Binary, Expression, Span, Unary } from "../../syntax/ast";
import { nominalOf } from "../../types/cast";
import * as make from "../../types/create";
import { insideOf } from "../../types/intersection";
import type { Computation, Type, Use } from "../../types/model";
import { openVariable } from "../../types/open-variables";
import {
  alternativesOf,
  baseOf,
  hasNominal,
  isDynamic,
  isOfPrimitive,
  isOpenVariable,
  type OpenVariable,
} from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, union, widen, withoutNil } from "../../types/union";
import { tryAssign } from "../assignability";
import type { Checker } from "../checker";
import type { Cause, Offender } from "../diagnostic";
import * as messages from "../messages";
import { checkCondition } from "../narrowing/conditions";
import { reportIncomparable } from "./equality";
import { checkExpression } from "./expression";
import { isDeclared, usableType } from "./members";

export interface Operand {
  readonly expression: Expression;
  readonly type: Type;
}

/** An operator on unannotated values is carried into the signature only this many operations deep. */
const MOST_DEFERRED_DEPTH = 4;

export function isDistinct(type: Type): boolean {
  const nominal = nominalOf(type);
  if (nominal === undefined) return false;
  return nominal.declaration.flavor === "distinct" || isDistinct(make.representationOf(nominal));
}

function hasDistinct(type: Type): boolean {
  return alternativesOf(type).some(isDistinct);
}

function unwrapped(type: Type): Type {
  return mapUnion(type, (member) => (isDistinct(member) ? insideOf(member) : member));
}

function operand(cx: Checker, expression: Expression): Operand {
  return { expression, type: checkExpression(cx, expression) };
}

export function checkBinary(cx: Checker, node: Binary, expected: Type | undefined): Type {
  const { operator } = node;
  if (operator === "and" || operator === "or" || operator === "==" || operator === "~=")
    return checkCondition(cx, node, expected).type;
  const left = operand(cx, node.left);
  const right = operand(cx, node.right);
  if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=") {
    checkOrdering(cx, node, operator === "<" || operator === ">" ? "<" : "<=", left, right);
    return make.booleanType;
  }
  return checkOperation(cx, node, operator, left, right);
}

/** `canCastLeft` is false for the target of a compound assignment. */
export function checkOperation(
  cx: Checker,
  span: Span,
  operator: Operator,
  left: Operand,
  right: Operand,
  canCastLeft = true,
): Type {
  if (left.type === make.numberType && right.type === make.numberType && operator !== "..") return make.numberType;
  const operands = [left, right];
  const evaluate = (types: readonly Type[]): Type | undefined =>
    binaryResult(operator, types[0] ?? make.neverType, types[1] ?? make.neverType);
  const failed = operands.find(({ type }) => baseOf(type).kind === "error" && type.kind === "nominal");
  if (failed !== undefined) return make.errorType;
  const walled = operands.find(({ type }) => alternativesOf(type).some(isWalledPrimitive));
  if (walled === undefined && operands.some(({ type }) => hasOpen(type))) return operateOnOpen(operator, left, right);
  return (
    (walled === undefined ? evaluate([left.type, right.type]) : undefined) ??
    reportOperands(cx, span, operator, operands, evaluate, canCastLeft)
  );
}

function isWalledPrimitive(type: Type): boolean {
  return isDistinct(type) && !isDynamic(baseOf(type)) && isSubtype(type, concatenableType, { stripsNominal: true });
}

function hasOpen(type: Type): boolean {
  return alternativesOf(type).some(isOpenVariable);
}

function addUse({ type, expression }: Operand, required: Type, role: Use["role"]): void {
  for (const member of alternativesOf(type))
    if (isOpenVariable(member)) member.inference.uses.push({ required, span: expression, role });
}

function operateOnOpen(operator: Operator, left: Operand, right: Operand): Type {
  const operands = [left, right];
  if (operands.some(({ type }) => isDynamic(type))) return make.anyType;
  const closed = operands.flatMap(({ type }) => alternativesOf(type).filter((member) => !isOpenVariable(member)));
  if (operator === ".." && closed.every((type) => isSubtype(type, concatenableType))) {
    for (const each of operands) addUse(each, concatenableType, "concatenation");
    return make.stringType;
  }
  // Only multiplication and division take a number together with a vector.
  const scales = operator === "*" || operator === "/" || operator === "//";
  const isNumeric = !scales && closed.length > 0 && closed.every((type) => isOfPrimitive(type, make.numberType));
  for (const each of operands) addUse(each, isNumeric ? make.numberType : make.unknownType, "arithmetic");
  return isNumeric ? make.numberType : deferred(binaryFunction(operator), [widen(left.type), widen(right.type)]);
}

function depthOf(type: Type): number {
  const definition = type.kind === "generic" ? type.inference?.definition : undefined;
  if (definition?.kind !== "computed") return type.kind === "union" ? Math.max(...type.members.map(depthOf)) : 0;
  return 1 + Math.max(...definition.args.map((arg) => (arg.kind === "pack" ? 0 : depthOf(arg))));
}

/** The result of an operator whose operands' types are known only at each call. */
function deferred(computation: Computation, operands: readonly Type[]): Type {
  const source = operands.flatMap(alternativesOf).find((type): type is OpenVariable => isOpenVariable(type));
  if (source === undefined || operands.some((type) => depthOf(type) >= MOST_DEFERRED_DEPTH)) return make.anyType;
  const result = openVariable("result", source.inference.family);
  if (result.inference !== undefined) result.inference.definition = make.computedType(computation, operands);
  return result;
}

type Evaluate = (types: readonly Type[]) => Type | undefined;

/** A chain such as `a .. "-" .. b` is one mistake, so the fault of its inner part joins that of the whole. */
function takeInnerOffenders(cx: Checker, operands: readonly Operand[]): readonly Offender[] {
  const { operatorFault: fault, frame } = cx;
  const isInner = fault !== undefined && operands.some(({ expression }) => expression === fault.span);
  if (!isInner || frame.findings.at(-1) !== fault.finding) return [];
  frame.findings.pop();
  return fault.offenders;
}

/** Says why an operator does not apply, and gives the type with which to go on. */
function reportOperands(
  cx: Checker,
  span: Span,
  operator: string,
  operands: readonly Operand[],
  evaluate: Evaluate,
  canCastLeft = true,
): Type {
  const types = operands.map(({ type }) => type);
  const walled = operands.filter(({ type }) => hasDistinct(type));
  const [first] = walled;
  const loosened = (type: Type): Type => (hasOpen(type) ? make.anyType : unwrapped(type));
  const wouldWork = (convert: (type: Type) => Type): boolean => evaluate(types.map(convert)) !== undefined;
  if (
    first !== undefined &&
    (alternativesOf(first.type).some(isWalledPrimitive) || wouldWork((type) => withoutNil(loosened(type))))
  ) {
    const offenders = walled.map(({ expression, type }): Offender => ({
      expression,
      actual: type,
      required: withoutNil(unwrapped(type)),
    }));
    const isMendable =
      wouldWork((type) => (hasDistinct(type) ? withoutNil(loosened(type)) : loosened(type))) &&
      (canCastLeft || first !== operands[0]);
    const all = [...takeInnerOffenders(cx, operands), ...offenders];
    const cause: Cause | undefined = isMendable
      ? { kind: "operands", alternatives: [all], scope: cx.scope }
      : undefined;
    const primitive = walled.flatMap(({ type }) => alternativesOf(type)).find(isWalledPrimitive);
    cx.report(
      span,
      () => (primitive ? messages.nominalOperator(operator, primitive) : messages.nominalOperands(operator, types)),
      cause,
    );
    cx.operatorFault = cause && { span, offenders: all, finding: cx.frame.findings.at(-1) };
    return make.errorType;
  }
  if (!cx.isStrict && !isCertainlyWrong(types, evaluate)) return evaluate(types.map(withoutNil)) ?? make.anyType;
  const doubtful = operands.find(({ type }) => type.kind === "unknown" || withoutNil(type) !== type);
  if (
    doubtful !== undefined &&
    doubtful.type !== make.nilType &&
    (doubtful.type.kind === "unknown" || wouldWork(withoutNil))
  ) {
    usableType(cx, doubtful.expression, doubtful.type);
    return evaluate(types.map(withoutNil)) ?? make.errorType;
  }
  // A metatable may yet gain the metamethod.
  cx.report(span, () =>
    evaluate(types) === undefined ? messages.invalidOperator(operator, types.map(widen)) : undefined,
  );
  return make.errorType;
}

function isCertainlyWrong(types: readonly Type[], evaluate: Evaluate): boolean {
  const isCertain = (type: Type): boolean =>
    type.kind !== "union" && isDeclared(type) && runtimeKindOf(type) !== undefined;
  // At run time a string of digits works as a number.
  const coerced = types.map((type) => (isOfPrimitive(type, make.stringType) ? make.numberType : type));
  return types.every(isCertain) && evaluate(coerced) === undefined;
}

function checkOrdering(cx: Checker, node: Binary, operator: Operator, left: Operand, right: Operand): void {
  if (left.type === make.numberType && right.type === make.numberType) return;
  if (isDynamic(left.type) || isDynamic(right.type) || left.type.kind === "never" || right.type.kind === "never")
    return;
  if (hasOpen(left.type) || hasOpen(right.type)) {
    const known = union(
      [left, right].flatMap(({ type }) => alternativesOf(widen(type)).filter((member) => !isOpenVariable(member))),
    );
    if (known.kind !== "never" && known.kind !== "union")
      for (const { type, expression } of [left, right]) tryAssign(type, known, expression);
    return;
  }
  const first = nominalOf(withoutNil(left.type));
  const second = nominalOf(withoutNil(right.type));
  const areAlike =
    first !== undefined && second !== undefined && (isSubtype(first, second) || isSubtype(second, first));
  const evaluate: Evaluate = ([a = make.neverType, b = make.neverType]) =>
    binaryResult(operator, a, b) ?? (areAlike ? binaryResult(operator, unwrapped(a), unwrapped(b)) : undefined);
  const isWalled = hasDistinct(left.type) || hasDistinct(right.type) || (first !== undefined && second !== undefined);
  if (isWalled && !areAlike) reportIncomparable(cx, node, left, right);
  else if (evaluate([left.type, right.type]) === undefined) {
    const present = [left, right].map(({ expression, type }) => ({
      expression,
      type: hasNominal(type) ? unwrapped(usableType(cx, expression, type)) : type,
    }));
    if (evaluate(present.map(({ type }) => type)) === undefined)
      reportOperands(cx, node, node.operator, present, evaluate);
  }
}

export function checkUnary(cx: Checker, node: Unary): Type {
  if (node.operator === "not") return checkCondition(cx, node).type;
  const only = operand(cx, node.operand);
  const isLength = node.operator === "#";
  if (hasOpen(only.type)) {
    if (isLength) return make.numberType;
    addUse(only, make.unknownType, "arithmetic");
    return deferred(negationFunction, [widen(only.type)]);
  }
  const evaluate: Evaluate = ([type = make.neverType]) => (isLength ? lengthResult(type) : negationResult(type));
  const result = evaluate([only.type]) ?? reportOperands(cx, node, node.operator, [only], evaluate);
  return isLength ? make.numberType : result;
}
