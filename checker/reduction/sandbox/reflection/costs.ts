/** Estimates, in steps, of work that the checker does for a type function. */
import { membersOf } from "../../../types/create";
import type { Type } from "../../../types/model";
import { alternativesOf, partsOf } from "../../../types/query";

/** Building a type, and all that the checker later does with it, is far more work than a step. */
export const TYPE_STEPS = 100;
export const MEMBER_STEPS = 20;

/** About as many members as the checker multiplies an intersection of unions out to. */
const WIDEST_PRODUCT = 2000;

export function memberCount(type: Type): number {
  return type.kind === "union" ? type.members.length : 1;
}

/** Whatever is compared with a negation is compared with each member that it excludes. */
export function excludedCount(type: Type): number {
  return type.kind === "negation" ? memberCount(type.inner) : 0;
}

/** The sum, over the types, of what the largest member of each measures, which is at least 1. */
function sumOfLargest(types: readonly Type[], measure: (part: Type) => number): number {
  const ofMember = (member: Type): number => partsOf(member).reduce((sum, part) => sum + measure(part), 0);
  const largest = (type: Type): number =>
    alternativesOf(type).reduce((most, each) => Math.max(most, ofMember(each)), 1);
  return types.reduce((sum, type) => sum + largest(type), 0);
}

/** Each member of the product is an intersection whose parts are compared in pairs. */
export function intersectionSteps(types: readonly Type[]): number {
  const product = types.reduce((size, type) => size * memberCount(type), 1);
  const [parts, excluded] = [sumOfLargest(types, () => 1), sumOfLargest(types, excludedCount)];
  return Math.min(product, WIDEST_PRODUCT) * parts * (MEMBER_STEPS + parts + excluded);
}

/** An alias may go through every member and field of its arguments, and has made every member of its result. */
export function widthSteps(types: readonly Type[]): number {
  const fieldCount = (type: Type): number => (type.kind === "table" ? membersOf(type).properties.size : 0);
  return MEMBER_STEPS * types.flatMap(alternativesOf).reduce((sum, member) => sum + 1 + fieldCount(member), 0);
}
