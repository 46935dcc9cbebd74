/** The questions that the rest of the checker asks of the subtyping relation. */
import { primitiveOf } from "../create";
import { hasMember } from "../large-unions";
import type { Type } from "../model";
import { isDynamic } from "../query";
import type { Mismatch } from "./mismatch";
import { Relation, type RelationOptions } from "./relation";

/** Whether the answer is yes at a glance, as it is for most questions. */
export function plainlyFits(sub: Type, sup: Type): boolean {
  if (sub === sup || sup.kind === "unknown" || isDynamic(sup) || isDynamic(sub)) return true;
  if (sub.kind === "singleton" && primitiveOf(sub) === sup) return true;
  return sup.kind === "union" && hasMember(sup, sub);
}

export function isSubtype(sub: Type, sup: Type, options?: RelationOptions): boolean {
  return plainlyFits(sub, sup) || new Relation(options).relate(sub, sup);
}

export function isPureSubtype(sub: Type, sup: Type): boolean {
  return isSubtype(sub, sup, { isPure: true });
}

/** For a question to which a yes only saves work, so that it is not sought for long. */
export const BRIEFLY: RelationOptions = { mostPairs: 200 };

/** Whether `known` need not be joined with `value`. */
export function isCoveredBy(value: Type, known: Type): boolean {
  return isSubtype(value, known, BRIEFLY);
}

export function isEquivalent(left: Type, right: Type): boolean {
  return isSubtype(left, right) && isSubtype(right, left);
}

/** Why `sub` is not a subtype of `sup`, or undefined if it is one. */
export function explainMismatch(sub: Type, sup: Type, options?: RelationOptions): Mismatch | undefined {
  const relation = new Relation({ ...options, explains: true });
  if (relation.relate(sub, sup)) return undefined;
  if (relation.isTooComplex) return { actual: sub, expected: sup, reason: { kind: "too-complex" }, path: [] };
  return relation.mismatch ?? { actual: sub, expected: sup, reason: { kind: "different" }, path: [] };
}
