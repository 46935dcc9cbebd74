/** Literals, operators and `math` on nominal types that are marked `@quantity`. */
import type { Operator } from "../../reduction/operators";
import type { Expression, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { isSealedFor } from "../../types/creations";
import { apparentType, presume } from "../../types/dynamic";
import type { NominalType, Type } from "../../types/model";
import { isOverNumber, quantityOf, quantityResult } from "../../types/quantities";
import { alternativesOf, hasNominal, isUntyped } from "../../types/query";
import { isMixUp } from "../../types/relation/mix-ups";
import { overlaps } from "../../types/relation/overlap";
import { requireType } from "../assignability";
import type { Intrinsic } from "../calls/intrinsics";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import type { Operand } from "./operands";

export function isNumberLiteral(expression: Expression): boolean {
  const inner = withoutGroups(expression);
  const number = inner.kind === "Unary" && inner.operator === "-" ? inner.operand : inner;
  return number.kind === "Number" && !number.isInteger;
}

/** The quantity that a number literal is where a value of this type is wanted. */
export function quantityForLiteral(cx: Checker, wanted: Type): NominalType | undefined {
  const apparent = apparentType(wanted);
  if (!hasNominal(apparent)) return undefined;
  const [only, ...others] = alternativesOf(apparent).filter((member) => overlaps(member, make.numberType, 0));
  const quantity = only && others.length === 0 ? quantityOf(only) : undefined;
  return quantity && isOverNumber(quantity) && !isSealedFor(quantity, cx.input.path) ? quantity : undefined;
}

/** A number literal beside a quantity is of that quantity. */
export function besideQuantity(cx: Checker, operand: Operand, other: Type): Operand {
  const quantity =
    hasNominal(apparentType(other)) && isNumberLiteral(operand.expression) ? quantityForLiteral(cx, other) : undefined;
  return quantity === undefined ? operand : { ...operand, type: quantity };
}

/** An untyped operand is taken for what the operator needs beside a quantity. */
function beside(cx: Checker, operand: Operand, other: Type, isAdditive: boolean): Type {
  const quantity = quantityOf(apparentType(other));
  if (quantity === undefined) return apparentType(operand.type);
  if (!isUntyped(operand.type) || hasNominal(apparentType(operand.type)))
    return apparentType((isAdditive ? besideQuantity(cx, operand, other) : operand).type);
  const needed = isAdditive ? quantity : make.numberType;
  requireType(cx, operand.expression, undefined, operand.type, needed);
  return needed;
}

/** Undefined where the rules of quantities say nothing, and the operands are treated as their kind is. */
export function operateOnQuantity(
  cx: Checker,
  span: Span,
  operator: Operator,
  left: Operand,
  right: Operand,
): Type | undefined {
  const operands = [left, right];
  if (!operands.some(({ type }) => quantityOf(apparentType(type))) || operator === ".." || operator === "^")
    return undefined;
  if (operands.some(({ type }) => type.kind === "error")) return make.errorType;
  const isAdditive = operator === "+" || operator === "-" || operator === "%";
  const [first, second] = [beside(cx, left, right.type, isAdditive), beside(cx, right, left.type, isAdditive)];
  const result = quantityResult(operator, first, second);
  const isFirm = operands.some(({ type }) => quantityOf(type));
  // An untyped divisor may be a plain number or the same quantity.
  const isAmbiguous = !isAdditive && operator !== "*" && isUntyped(right.type) && !hasNominal(apparentType(right.type));
  if (result !== undefined) return isFirm && !isAmbiguous ? result : presume(result);
  if (!isAdditive || !isMixUp(first, second)) return undefined;
  cx.report(span, () => messages.mixedQuantities(operator, first, second));
  return make.errorType;
}

/** `math.min` and its kin keep the quantity of their arguments. */
const checkMathOfQuantities: Intrinsic = ({ cx, args }, standard) => {
  args.gather(() => make.numberType);
  const given = args.types.find((type) => quantityOf(apparentType(type)) !== undefined);
  const quantity = given && quantityOf(apparentType(given));
  if (quantity === undefined || !isOverNumber(quantity)) return standard();
  const types = args.types.map((type, index) => {
    const expression = args.expressions[index];
    return expression === undefined ? type : besideQuantity(cx, { expression, type }, quantity).type;
  });
  const isFirm = args.types.some((type) => quantityOf(type) !== undefined);
  const mixesPlain = types.some((type) => !isUntyped(type) && !hasNominal(type));
  // With a plain number among them, a unique type is only a number, and a presumed one is not known to be anything.
  if (mixesPlain && (!isFirm || quantity.declaration.flavor === "unique")) return standard();
  types.forEach((type, index) =>
    requireType(cx, args.spanAt(index), args.castableAt(index), type, isFirm ? quantity : presume(quantity)),
  );
  args.types.fill(make.numberType);
  standard();
  return make.pack([isFirm ? quantity : presume(quantity)]);
};

export const MATH_INTRINSICS: Readonly<Record<string, Intrinsic>> = Object.fromEntries(
  ["min", "max", "abs", "floor", "ceil", "round", "clamp"].map((name) => [`math.${name}`, checkMathOfQuantities]),
);
