/** Unary and binary operators. */
import { negationFunction } from "../../reduction/operator-functions";
import { binaryResult, lengthResult, negationResult, type Operator } from "../../reduction/operators";
import type { Binary, Expression, Span, Unary } from "../../syntax/ast";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf } from "../../types/query";
import type { Checker } from "../checker";
import { checkCondition } from "../narrowing/conditions";
import { checkExpression } from "./expression";
import { addUse, deferred, operateOnOpen } from "./open-operands";
import { hasOpen, isWalledPrimitive, type Operand } from "./operands";
import { type Evaluate, reportOperands } from "./operator-faults";
import { checkOrdering } from "./ordering";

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

/** `isCompound` is set for a compound assignment. */
export function checkOperation(
  cx: Checker,
  span: Span,
  operator: Operator,
  left: Operand,
  right: Operand,
  isCompound = false,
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
    reportOperands(cx, { span, operator, operands, evaluate, isCompound })
  );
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
  const result =
    evaluate([only.type]) ?? reportOperands(cx, { span: node, operator: node.operator, operands: [only], evaluate });
  return isLength ? make.numberType : result;
}
