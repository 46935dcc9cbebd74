import type { Cast, Expression, NumberLiteral } from "../../syntax/ast";
import { isEmptyTable, withoutGroups } from "../../syntax/queries";
import { canCast } from "../../types/cast";
import * as make from "../../types/create";
import { classifyCast } from "../../types/crossings";
import { apparentType, presume } from "../../types/dynamic";
import { wantsLiteral } from "../../types/literals";
import type { Type } from "../../types/model";
import { quantityOf } from "../../types/quantities";
import { asType, hasNominal } from "../../types/query";
import { REPRESENTATION } from "../../types/relation/kinds";
import { overlaps } from "../../types/relation/overlap";
import { explainMismatch } from "../../types/relation/subtype";
import { asTested } from "../../types/union";
import { resolveType } from "../annotations/resolve";
import { checkCall } from "../calls/call";
import { checkInstantiation } from "../calls/type-arguments";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { checkFunction } from "../functions/literal";
import { mayProveToBe } from "../instances";
import { checkCondition } from "../narrowing/conditions";
import { checkSeal } from "../sealing";
import { restsOnInference } from "./certainty";
import { checkIndex } from "./indexing";
import { checkMember } from "./members";
import { checkName } from "./names";
import { checkBinary, checkUnary } from "./operators";
import { isNumberLiteral, quantityForLiteral } from "./quantities";
import { checkTable } from "./tables";

/** `expected` guides literals, functions and generic calls. Whether the result fits it is for the caller to check. */
export function checkExpression(cx: Checker, expression: Expression, expected?: Type): Type {
  const type = typeOf(cx, expression, expected);
  if (cx.facts !== undefined) {
    cx.facts.types.set(expression, type);
    if (expected !== undefined) cx.facts.expected.set(expression, expected);
  }
  return type;
}

function typeOf(cx: Checker, node: Expression, expected: Type | undefined): Type {
  switch (node.kind) {
    case "Name":
      return checkName(cx, node);
    case "Member":
      return checkMember(cx, node);
    case "Call":
      return asType(checkCall(cx, node, expected && make.pack([expected])));
    case "Nil":
      return make.nilType;
    case "Boolean":
      return node.value ? make.freshTrue : make.freshFalse;
    case "Number":
      return checkNumber(cx, node, 1, expected);
    case "String":
      return make.freshSingleton(node.value);
    case "Interpolated":
      for (const part of node.expressions) checkExpression(cx, part);
      return make.stringType;
    case "Varargs":
      return asType(cx.frame.varargs);
    case "Index":
      return checkIndex(cx, node);
    case "Instantiation":
      return checkInstantiation(cx, node);
    case "Function":
      return checkFunction(cx, node, { expected });
    case "Table":
      return checkTable(cx, node, expected);
    case "Unary":
      return node.operator === "-" && node.operand.kind === "Number"
        ? checkNumber(cx, node.operand, -1, expected)
        : checkUnary(cx, node);
    case "Binary":
      return checkBinary(cx, node, expected);
    case "Cast":
      return checkCast(cx, node);
    case "IfExpression":
      return checkCondition(cx, node, expected).type;
    case "Group":
      return checkExpression(cx, node.inner, expected);
    case "ErrorExpression":
      for (const part of node.parts) checkExpression(cx, part);
      return make.errorType;
  }
}

function checkNumber(cx: Checker, node: NumberLiteral, sign: number, expected: Type | undefined): Type {
  if (node.isInteger) return make.integerType;
  const quantity = expected && expected !== make.numberType ? quantityForLiteral(cx, expected) : undefined;
  if (quantity !== undefined) return expected?.kind === "any" ? presume(quantity) : quantity;
  const isWanted = expected !== undefined && expected !== make.numberType && wantsLiteral(expected, make.numberType);
  return isWanted ? make.freshSingleton(sign * node.value) : make.numberType;
}

function checkCast(cx: Checker, node: Cast): Type {
  const to = resolveType(cx, node.annotation, cx.scope);
  const operand = withoutGroups(node.operand);
  // The members of the target may mention an alias that this very cast defines, so they are not looked at before that.
  const isInAlias = cx.aliases.stack.length > 0 && isEmptyTable(operand);
  const from = checkExpression(
    cx,
    node.operand,
    isInAlias || (isNumberLiteral(operand) && quantityOf(to)) ? undefined : to,
  );
  const isLegal = !isInAlias && (canCast(from, to) || mayProveToBe(cx, from, to));
  // What `typeof` holds is never run, so it creates nothing.
  if (isLegal && cx.typeofDepth === 0) checkSeal(cx, node, from, to);
  if (!isLegal) {
    const mayOverlap = cx.tolerates("overlappingType");
    const isUncertain = restsOnInference(cx, node.operand);
    cx.report(node, () => {
      if (
        canCast(from, to) ||
        (mayOverlap && !hasNominal(from) && !hasNominal(to) && (isUncertain || overlaps(from, to, 0)))
      )
        return undefined;
      return messages.invalidCast(from, to, explainMismatch(from, to, REPRESENTATION));
    });
  } else if (cx.facts !== undefined) {
    // Looking inside the types now could resolve them earlier than a check without facts would.
    const { casts } = cx.facts;
    cx.afterwards.push(() => {
      const source = hasNominal(apparentType(from)) ? apparentType(from) : asTested(from);
      const kind = classifyCast(source, to);
      if (kind === undefined) casts.delete(node);
      else casts.set(node, { node, kind, from: source, to });
    });
  }
  return to;
}
