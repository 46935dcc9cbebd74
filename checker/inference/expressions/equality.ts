/** Which values may be compared with `==`. */
import type { Binary } from "../../syntax/ast";
import { canCast } from "../../types/cast";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import { widen } from "../../types/literals";
import type { MetatableType, Type } from "../../types/model";
import {
  alternativesOf,
  baseOf,
  couldBeAnything,
  hasNominal,
  isOptional,
  isUntyped,
  nominalOf,
  testedPrimitiveOf,
} from "../../types/query";
import { READING } from "../../types/relation/kinds";
import { isMixUp } from "../../types/relation/mix-ups";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { asTested, mapUnion, optional, withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import type { Offender } from "../diagnostics/diagnostic";
import * as messages from "../diagnostics/messages";
import { asAnyInstance } from "../instances";
import { learnFromFlow } from "../mix-ups";
import { checkPossible, checkWritten } from "./impossible-comparison";
import { isDistinct, type Operand } from "./operands";

function asPrimitive(type: Type): Type {
  return mapUnion(type, (member) => (member.kind === "singleton" ? make.primitiveOf(member) : member));
}

function areComparable(left: Type, right: Type): boolean {
  if (couldBeAnything(left) || couldBeAnything(right)) return true;
  const first = nominalOf(left);
  const second = nominalOf(right);
  if (first !== undefined && second !== undefined) {
    if (first.declaration.key === second.declaration.key) return canCast(first, second) || canCast(second, first);
    return holds(first, second) || holds(second, first);
  }
  const [nominal, plain] = first === undefined ? [second, left] : [first, right];
  if (left.kind === "metatable" && right.kind === "metatable") return isKindOf(left, right) || isKindOf(right, left);
  if (nominal === undefined || !isDistinct(nominal))
    return overlaps(asPrimitive(baseOf(left)), asPrimitive(baseOf(right)), 0);
  return (
    plain.kind === "singleton" &&
    alternativesOf(baseOf(nominal)).some((member) =>
      member.kind === "singleton"
        ? member.value === plain.value
        : member === make.booleanType && typeof plain.value === "boolean",
    )
  );
}

/** Whether an object's class is that of another, or inherits from it. */
function isKindOf(object: MetatableType, other: MetatableType): boolean {
  const { metatable } = object;
  if (isSubtype(metatable, other.metatable, READING)) return true;
  return metatable.kind === "metatable" && isKindOf(metatable, other);
}

function holds(wide: Type, narrow: Type): boolean {
  if (isSubtype(narrow, wide)) return true;
  const isUnique = wide.kind === "nominal" && wide.declaration.flavor === "unique";
  return (
    isUnique &&
    alternativesOf(make.representationOf(wide)).some((member) => hasNominal(member) && holds(member, narrow))
  );
}

/** Where a side is only presumed, the comparison is a mix-up if no two of the possible values could be equal. */
export function followComparison(cx: Checker, node: Binary, leftType: Type, rightType: Type): void {
  const [left, right] = [withoutNil(apparentType(leftType)), withoutNil(apparentType(rightType))];
  if (!hasNominal(left) && !hasNominal(right)) return;
  learnFromFlow(cx, node.left, left, right);
  learnFromFlow(cx, node.right, right, left);
  if (left.kind !== "never" && alternativesOf(left).every((member) => isMixUp(member, right)))
    reportIncomparable(cx, node, { expression: node.left, type: left }, { expression: node.right, type: right });
}

function mayBeCompared(cx: Checker, leftType: Type, rightType: Type): boolean {
  const isNominal = hasNominal(leftType) || hasNominal(rightType);
  if (!isNominal && cx.tolerates("unrelatedComparison")) return true;
  const lefts = alternativesOf(withoutNil(asTested(asAnyInstance(cx, leftType))));
  const rights = alternativesOf(withoutNil(asTested(asAnyInstance(cx, rightType))));
  if (lefts.length === 0 || rights.length === 0) return true;
  if (lefts.some((left) => rights.some((right) => areComparable(left, right)))) return true;
  return !isNominal && isOptional(leftType) && isOptional(rightType);
}

export function checkEquality(cx: Checker, node: Binary, leftType: Type, rightType: Type): void {
  if (leftType === rightType || leftType === make.nilType || rightType === make.nilType) return;
  const isLoose = (type: Type): boolean => isUntyped(type) || testedPrimitiveOf(type) !== undefined;
  if (
    isUntyped(leftType) ||
    isUntyped(rightType) ||
    ([leftType, rightType].some(isLoose) && [leftType, rightType].some(hasNominal))
  )
    return checkWritten(cx, node) ? undefined : followComparison(cx, node, leftType, rightType);
  if (mayBeCompared(cx, leftType, rightType)) return checkPossible(cx, node, leftType, rightType);
  reportIncomparable(cx, node, { expression: node.left, type: leftType }, { expression: node.right, type: rightType });
}

/** Either side may be cast to the other's type. Wrapping the plain side comes first, since it keeps the wall. */
export function reportIncomparable(cx: Checker, node: Binary, left: Operand, right: Operand): void {
  const isEquality = node.operator === "==" || node.operator === "~=";
  const toward = (from: Operand, to: Operand): Offender[] => {
    const required = withoutNil(widen(to.type));
    return [{ expression: from.expression, actual: from.type, required: isEquality ? optional(required) : required }];
  };
  const [plain, nominal] = hasNominal(left.type) ? [right, left] : [left, right];
  const alternatives = hasNominal(plain.type)
    ? [toward(plain, nominal)]
    : [toward(plain, nominal), toward(nominal, plain)];
  cx.report(node, () => messages.incomparable(left.type, right.type), {
    kind: "operands",
    alternatives,
    scope: cx.scope,
  });
}
