/** What operators need to know of their operands. */
import { concatenableType } from "../../reduction/operators";
import type { Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { insideOf } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, isDynamic, isOpenVariable, nominalOf } from "../../types/query";
import { REPRESENTATION } from "../../types/relation/kinds";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion } from "../../types/union";
import type { Offender } from "../diagnostics/diagnostic";

export interface Operand {
  readonly expression: Expression;
  readonly type: Type;
  /** Set when it is itself an operation that a distinct type has stopped. */
  readonly fault?: WallFault | undefined;
}

/** An operator that was refused at a nominal wall, with the casts that would mend it. */
interface WallFault {
  readonly offenders: readonly Offender[];
  /** Takes back its report. */
  withdraw(): void;
}

export type OperationResult = Omit<Operand, "expression">;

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
  return isDistinct(type) && !isDynamic(baseOf(type)) && isSubtype(type, concatenableType, REPRESENTATION);
}

export function hasOpen(type: Type): boolean {
  return alternativesOf(type).some(isOpenVariable);
}
