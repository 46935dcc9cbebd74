import { neverType, primitiveOf, unknownType } from "./create";
import { isPresumedDemand } from "./dynamic";
import { intern, nextId } from "./intern";
import { isLargeUnion, membersFor, representativesOf } from "./large-unions";
import type { AliasName, Type } from "./model";
import { alternativesOf, baseOf, hasNominal, inherits, partsOf } from "./query";
import { runtimeKindOf } from "./runtime-kind";
import { mapUnion, union } from "./union";

/** Past this many members, an intersection of unions is kept as written instead of being multiplied out. */
const MOST_DISTRIBUTED_MEMBERS = 2000;

/** Meets types. Like `union`, it never looks inside a table or function. */
export function intersection(types: readonly Type[], alias?: AliasName): Type {
  if (types.length <= 1) return types[0] ?? unknownType;
  const parts = withLiteralsMet([...new Set(types.flatMap(partsOf))].filter((part) => part.kind !== "unknown"));
  if (parts.includes(neverType)) return neverType;
  const failed = parts.find((part) => part.kind === "error");
  if (failed !== undefined) return failed;
  const dynamic = parts.find((part) => part.kind === "any" && !isPresumedDemand(part));
  if (dynamic !== undefined) return dynamic;

  const size = parts.reduce((product, part) => product * (part.kind === "union" ? part.members.length : 1), 1);
  const split = parts.find((part) => part.kind === "union");
  if (split !== undefined && size <= MOST_DISTRIBUTED_MEMBERS) {
    const choose = (member: Type): Type => intersection(parts.map((part) => (part === split ? member : part)));
    return union(split.members.map(choose), alias);
  }

  const members = withoutImplied(parts);
  if (members === undefined) return neverType;
  if (members.length <= 1) return members[0] ?? unknownType;
  const make = (): Type => ({ kind: "intersection", id: nextId(), derived: undefined, members, alias });
  return alias === undefined ? intern("&", undefined, members, make) : make();
}

function isLiteralSet(type: Type): boolean {
  return (type.kind === "union" ? representativesOf(type) : [type]).every(({ kind }) => kind === "singleton");
}

/** Large unions of literals are met by value, since they are too many to multiply out. */
function withLiteralsMet(parts: readonly Type[]): readonly Type[] {
  const sets = parts.some(isLargeUnion) ? parts.filter(isLiteralSet) : [];
  const [smallest, ...others] = sets.toSorted((a, b) => alternativesOf(a).length - alternativesOf(b).length);
  if (smallest === undefined || others.length === 0) return parts;
  const isIn = (set: Type, literal: Type): boolean =>
    (set.kind === "union" ? membersFor(set, literal) : [set]).some((member) => implies(literal, member));
  const shared = mapUnion(smallest, (literal) => (others.every((set) => isIn(set, literal)) ? literal : neverType));
  return parts.flatMap((part) => (part === smallest ? shared : others.includes(part) ? [] : part));
}

/** The parts that each add something, or undefined if two exclude each other. */
function withoutImplied(parts: readonly Type[]): Type[] | undefined {
  const members: Type[] = [];
  let previous: Type | undefined;
  for (const part of parts) {
    // Nothing here tells one table or function from the next, so a run of them fares as its first did.
    const isLikePrevious = (part.kind === "table" || part.kind === "function") && part.kind === previous?.kind;
    previous = part;
    if (!isLikePrevious) {
      if (members.some((member) => excludes(member, part) || excludes(part, member))) return undefined;
      if (members.some((member) => implies(member, part))) continue;
    }
    const weaker = isLikePrevious ? -1 : members.findIndex((member) => implies(part, member));
    if (weaker >= 0) members[weaker] = part;
    else members.push(part);
  }
  return members;
}

function implies(narrow: Type, wide: Type): boolean {
  if (narrow === wide) return true;
  // What has a shape need not be a table.
  if (narrow.kind === "table" && narrow.state === "shape") return false;
  switch (wide.kind) {
    case "primitive":
      if (narrow.kind === "singleton") return primitiveOf(narrow) === wide;
      return narrow.kind !== "nominal" && narrow.kind !== "union" && runtimeKindOf(narrow) === wide.name;
    case "singleton":
      return narrow.kind === "singleton" && narrow.value === wide.value;
    case "extern":
      return narrow.kind === "extern" && inherits(narrow, wide);
    case "negation":
      return excludes(narrow, wide.inner) || excludes(wide.inner, narrow);
    default:
      return false;
  }
}

function excludes(left: Type, right: Type): boolean {
  if (right.kind === "negation") return implies(left, right.inner);
  if (left.kind === "nominal" || right.kind === "nominal") {
    return left.kind === "nominal" && right.kind === "nominal" && left.declaration.key !== right.declaration.key;
  }
  if (left.kind === "singleton" && right.kind === "singleton") return left.value !== right.value;
  if (left.kind === "extern" && right.kind === "extern") return !inherits(left, right) && !inherits(right, left);
  const leftKind = runtimeKindOf(left);
  const rightKind = runtimeKindOf(right);
  if (leftKind === undefined || rightKind === undefined || leftKind === rightKind) return false;
  // A table type only lists fields, and is met with other types to describe instances, callables and branded strings.
  if (left.kind === "table" || right.kind === "table") return leftKind === "nil" || rightKind === "nil";
  return true;
}

/** The type under its nominal layers, with what narrowing has added to it. */
export function insideOf(type: Type): Type {
  return type.kind === "intersection" && hasNominal(type) ? intersection(type.members.map(baseOf)) : baseOf(type);
}
