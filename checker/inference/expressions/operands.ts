/** What operators need to know of their operands. */
import { concatenableType } from "../../reduction/operators";
import type { Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { insideOf } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, isDynamic, isOpenVariable, nominalOf } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion } from "../../types/union";

export interface Operand {
  readonly expression: Expression;
  readonly type: Type;
}

export function isDistinct(type: Type): boolean {
  const nominal = nominalOf(type);
  if (nominal === undefined) return false;
  return nominal.declaration.flavor === "distinct" || isDistinct(make.representationOf(nominal));
}

export function hasDistinct(type: Type): boolean {
  return alternativesOf(type).some(isDistinct);
}

export function unwrapped(type: Type): Type {
  return mapUnion(type, (member) => (isDistinct(member) ? insideOf(member) : member));
}

export function isWalledPrimitive(type: Type): boolean {
  return isDistinct(type) && !isDynamic(baseOf(type)) && isSubtype(type, concatenableType, { stripsNominal: true });
}

export function hasOpen(type: Type): boolean {
  return alternativesOf(type).some(isOpenVariable);
}
