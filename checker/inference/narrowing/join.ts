/** What is known where paths through the code meet. */
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { alternativesOf } from "../../types/query";
import { mapUnion, union } from "../../types/union";

/** Joins what several branches know of one value. `before` is what was known before they parted. */
export function joinBranches(types: readonly Type[], before: Type | undefined): Type {
  const [first] = types;
  if (first !== undefined && types.every((type) => type === first)) return first;
  const joined = union(types);
  if (joined.kind !== "union") return joined;
  const present = new Set(joined.members);
  const isCovered = (member: Type): boolean => {
    if (member.kind === "intersection") return member.members.some((part) => present.has(part));
    if (member.kind !== "extern") return false;
    for (let parent = member.parent; parent !== undefined; parent = parent.parent) if (present.has(parent)) return true;
    return false;
  };
  const result = mapUnion(joined, (member) => (isCovered(member) ? make.neverType : member));
  const earlier = before === undefined ? [] : alternativesOf(before);
  const isAsBefore =
    earlier.length === alternativesOf(result).length &&
    earlier.every((member) => present.has(member) && !isCovered(member));
  return isAsBefore && before !== undefined ? before : result;
}
