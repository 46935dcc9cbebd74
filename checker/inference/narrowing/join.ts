/** What is known where paths through the code meet. */
import { MAX_TYPE_MEMBERS } from "../../syntax/limits";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { alternativesOf } from "../../types/query";
import { mapUnion, union } from "../../types/union";
import { Reference } from "./flow";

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

/** What is known of a reference that arrives with each of these types. Undefined stands for its declared type. */
export function joinPaths({ narrowed, declared }: Reference, types: readonly (Type | undefined)[]): Type | undefined {
  if (!types.every((type) => type !== undefined)) return undefined;
  const joined = joinBranches(types, narrowed ?? declared);
  if (joined.kind !== "union") return joined;
  // Assignments can add a member at each branch. Past the most that a union can be written with, they stop counting.
  const most = Math.max(MAX_TYPE_MEMBERS, alternativesOf(declared ?? make.neverType).length);
  if (joined.members.length <= most) return joined;
  const widened = widen(joined);
  return alternativesOf(widened).length <= most ? widened : undefined;
}
