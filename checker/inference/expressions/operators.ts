/** Unary and binary operators. */
import { negationFunction } from "../../reduction/operator-functions";
import { binaryResult, lengthResult, negationResult, type Operator } from "../../reduction/operators";
import type { ArithmeticOperator, Binary, BinaryOperator, Expression, Span, Unary } from "../../syntax/ast";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, isDynamic, isOpenVariable } from "../../types/query";
import { asTested } from "../../types/union";
import type { Checker } from "../checker";
import { checkCondition } from "../narrowing/conditions";
import { checkExpression } from "./expression";
import { addUse, deferred, operateOnOpen, presumeOperation } from "./open-operands";
import { hasOpen, isWalledPrimitive, type Operand, type OperationResult } from "./operands";
import { type Evaluate, reportOperands } from "./operator-faults";
import { checkOrdering } from "./ordering";
import { besideQuantity, operateOnQuantity } from "./quantities";

function operand(cx: Checker, expression: Expression): Operand {
  if (expression.kind !== "Binary" || !isArithmetic(expression.operator))
    return { expression, type: checkExpression(cx, expression) };
  const { type, fault } = checkOperation(
    cx,
    expression,
    expression.operator,
    operand(cx, expression.left),
    operand(cx, expression.right),
  );
  cx.facts?.types.set(expression, type);
  return { expression, type, fault };
}

function isArithmetic(operator: BinaryOperator): operator is ArithmeticOperator | ".." {
  return (
    operator === ".." ||
    operator === "+" ||
    operator === "-" ||
    operator === "*" ||
    operator === "/" ||
    operator === "//" ||
    operator === "%" ||
    operator === "^"
  );
}

export function checkBinary(cx: Checker, node: Binary, expected: Type | undefined): Type {
  const { operator } = node;
  if (operator === "and" || operator === "or" || operator === "==" || operator === "~=")
    return checkCondition(cx, node, expected).type;
  const left = operand(cx, node.left);
  const right = operand(cx, node.right);
  if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=") {
    checkOrdering(
      cx,
      node,
      operator === "<" || operator === ">" ? "<" : "<=",
      besideQuantity(cx, left, right.type),
      besideQuantity(cx, right, left.type),
    );
    return make.booleanType;
  }
  return checkOperation(cx, node, operator, left, right).type;
}

/** `isCompound` is set for a compound assignment. */
export function checkOperation(
  cx: Checker,
  span: Span,
  operator: Operator,
  first: Operand,
  second: Operand,
  isCompound = false,
): OperationResult {
  if (first.type === make.numberType && second.type === make.numberType && operator !== "..")
    return { type: make.numberType };
  const left = { ...first, type: asTested(first.type) };
  const right = { ...second, type: asTested(second.type) };
  const operands = [left, right];
  const evaluate = (types: readonly Type[]): Type | undefined =>
    binaryResult(operator, types[0] ?? make.neverType, types[1] ?? make.neverType);
  const failed = operands.find(({ type }) => baseOf(type).kind === "error" && type.kind === "nominal");
  if (failed !== undefined) return { type: make.errorType };
  const quantity = operateOnQuantity(cx, span, operator, left, right);
  if (quantity !== undefined) return { type: quantity };
  const walled = operands.find(({ type }) => alternativesOf(type).some(isWalledPrimitive));
  if (walled === undefined && operands.some(({ type }) => isDynamic(type))) {
    const isImpossible = operands.some(({ type }) => type.kind === "never");
    return { type: isImpossible ? make.neverType : presumeOperation(operator, left.type, right.type) };
  }
  if (walled === undefined && operands.some(({ type }) => hasOpen(type)))
    return { type: operateOnOpen(cx, operator, left, right) };
  const type = walled === undefined ? evaluate([left.type, right.type]) : undefined;
  return type === undefined ? reportOperands(cx, { span, operator, operands, evaluate, isCompound }) : { type };
}

export function checkUnary(cx: Checker, node: Unary): Type {
  if (node.operator === "not") return checkCondition(cx, node).type;
  const only = { expression: node.operand, type: asTested(checkExpression(cx, node.operand)) };
  const isLength = node.operator === "#";
  if (hasOpen(only.type)) {
    if (isLength) {
      for (const member of alternativesOf(only.type))
        if (isOpenVariable(member)) member.inference.hasMembers ||= !member.inference.isPresumed;
      return make.numberType;
    }
    addUse(cx, only, make.unknownType, "arithmetic");
    return deferred(negationFunction, [widen(only.type)]);
  }
  const evaluate: Evaluate = ([type = make.neverType]) => (isLength ? lengthResult(type) : negationResult(type));
  const result =
    evaluate([only.type]) ??
    reportOperands(cx, { span: node, operator: node.operator, operands: [only], evaluate }).type;
  return isLength ? make.numberType : result;
}
