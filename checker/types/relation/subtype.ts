/** The questions that the rest of the checker asks of the subtyping relation. */
import type { Type } from "../model";
import { isDynamic } from "../query";
import type { Mismatch } from "./mismatch";
import { Relation, type RelationOptions } from "./relation";

export function isSubtype(sub: Type, sup: Type, options?: RelationOptions): boolean {
  return sub === sup || isDynamic(sup) || new Relation(options).relate(sub, sup);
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
