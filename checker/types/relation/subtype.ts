/** The questions that the rest of the checker asks of the relations between types. */
import { primitiveOf } from "../create";
import { hasMember } from "../large-unions";
import type { Type } from "../model";
import { isDynamic } from "../query";
import { ASSIGNMENT, type RelationKind, SUBTYPING } from "./kinds";
import type { Mismatch } from "./mismatch";
import { type Effort, Relation } from "./relation";

/** Whether the answer is yes at a glance, as it is for most questions. */
export function plainlyFits(sub: Type, sup: Type): boolean {
  if (sub === sup || sup.kind === "unknown" || isDynamic(sup) || isDynamic(sub)) return true;
  if (sub.kind === "singleton" && primitiveOf(sub) === sup) return true;
  return sup.kind === "union" && hasMember(sup, sub);
}

export function isSubtype(sub: Type, sup: Type, kind: RelationKind = ASSIGNMENT, effort?: Effort): boolean {
  return plainlyFits(sub, sup) || new Relation(kind, effort).relate(sub, sup);
}

export function isPureSubtype(sub: Type, sup: Type): boolean {
  return isSubtype(sub, sup, SUBTYPING);
}

/** For a question to which a yes only saves work, so that it is not sought for long. */
export const BRIEFLY: Effort = { mostPairs: 200 };

/** Whether `known` need not be joined with `value`. */
export function isCoveredBy(value: Type, known: Type): boolean {
  return isSubtype(value, known, ASSIGNMENT, BRIEFLY);
}

export function isEquivalent(left: Type, right: Type): boolean {
  return isSubtype(left, right) && isSubtype(right, left);
}

/** Why `sub` does not fit `sup`, or undefined if it does. */
export function explainMismatch(
  sub: Type,
  sup: Type,
  kind: RelationKind = ASSIGNMENT,
  effort?: Effort,
): Mismatch | undefined {
  const relation = new Relation(kind, { ...effort, explains: true });
  if (relation.relate(sub, sup)) return undefined;
  if (relation.isTooComplex) return { actual: sub, expected: sup, reason: { kind: "too-complex" }, path: [] };
  return relation.mismatch ?? { actual: sub, expected: sup, reason: { kind: "different" }, path: [] };
}
