/** What is known where paths through the code meet. */
import { MAX_TYPE_MEMBERS } from "../../syntax/limits";
import * as make from "../../types/create";
import { grouped } from "../../types/grouped";
import { intersection } from "../../types/intersection";
import { representativesOf } from "../../types/large-unions";
import { widen, withoutNarrowing } from "../../types/literals";
import { findNamed } from "../../types/lookup";
import type { IntersectionType, Type } from "../../types/model";
import { alternativesOf, hasNominal, isTestedTable } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion, union } from "../../types/union";
import type { Reference } from "./flow";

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

/** Each test of a nominal value's field splits it in two, so past this many cases only what all have is kept. */
const MOST_CASES = 8;

function isCase(type: Type): type is IntersectionType {
  if (type.kind !== "intersection") return false;
  const isFromTest = (part: Type): boolean =>
    part.kind === "nominal" || (part.kind === "table" && part.state === "shape");
  return isTestedTable(type) || (hasNominal(type) && type.members.every(isFromTest));
}

/** The parts that all the cases have, and for each field that all have tested, any of their outcomes. */
function mergedCase(cases: readonly IntersectionType[]): Type {
  const parts = cases[0]?.members ?? [];
  const common = parts.filter((part) => cases.every(({ members }) => members.includes(part)));
  const names = parts.flatMap((part) =>
    part.kind === "table" && !common.includes(part) ? [...make.membersOf(part).properties.keys()] : [],
  );
  const tested = names.flatMap((name) => {
    const outcomes = cases.map(({ members }) =>
      members
        .map((part) => (part.kind === "table" ? findNamed(part, name)?.read : undefined))
        .find((read) => read !== undefined),
    );
    if (!outcomes.every((outcome) => outcome !== undefined)) return [];
    const any = union(outcomes);
    return isSubtype(findNamed(intersection(common), name)?.read ?? make.unknownType, any)
      ? []
      : make.fieldShape(name, any);
  });
  return intersection([...common, ...tested]);
}

function withCasesMerged(type: Type): Type {
  const cases = type.kind === "union" && type.members.length > MOST_CASES ? representativesOf(type).filter(isCase) : [];
  if (cases.length <= MOST_CASES) return type;
  const groups = grouped(cases, (each) => (isTestedTable(each) ? make.anyTableType : withoutNarrowing(each)));
  return union([...alternativesOf(type).filter((member) => !isCase(member)), ...[...groups.values()].map(mergedCase)]);
}

/** What is known of a reference that arrives with each of these types. Undefined stands for its declared type. */
export function joinPaths({ narrowed, declared }: Reference, types: readonly (Type | undefined)[]): Type | undefined {
  if (!types.every((type) => type !== undefined)) return undefined;
  const joined = withCasesMerged(joinBranches(types, narrowed ?? declared));
  if (joined.kind !== "union") return joined;
  // Assignments can add a member at each branch. Past the most that a union can be written with, they stop counting.
  const most = Math.max(MAX_TYPE_MEMBERS, alternativesOf(declared ?? make.neverType).length);
  if (joined.members.length <= most) return joined;
  const widened = widen(joined);
  return alternativesOf(widened).length <= most ? widened : undefined;
}
