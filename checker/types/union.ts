import { anyType, booleanType, neverType, nilType, primitiveOf, unknownType } from "./create";
import { apparentType, presumedOf, withPresumed } from "./dynamic";
import { intern, nextId } from "./intern";
import { representativesOf } from "./large-unions";
import type { AliasName, SingletonType, Type } from "./model";
import { alternativesOf, isTop, testedPrimitiveOf } from "./query";

/** Joins types. Only what needs no look inside a table or function is simplified, so recursive types are safe. */
export function union(types: readonly Type[], alias?: AliasName): Type {
  if (types.length <= 1) return types[0] ?? neverType;
  const lone = loneMember(types);
  if (lone !== undefined) return lone;
  const found = new Set<Type>();
  let top: Type | undefined;
  let hasSingleton = false;
  for (const type of types) {
    if (type.kind === "union") {
      for (const member of type.members) {
        found.add(member);
        hasSingleton ||= member.kind === "singleton";
      }
    } else if (type.kind === "error") return type;
    else if (type.kind === "any") top = top === anyType ? top : type;
    else if (type.kind === "unknown") top ??= unknownType;
    else if (type.kind !== "never") {
      found.add(type);
      hasSingleton ||= type.kind === "singleton";
    }
  }
  if (top !== undefined) return top.kind === "any" && top !== anyType ? joinPresumed(types, top) : top;
  const members = hasSingleton ? mergeSingletons(found) : [...found];
  if (members.length <= 1) return members[0] ?? neverType;
  if (alias === undefined) {
    const whole = types.find((type) => type.kind === "union" && sameMembers(type.members, members));
    if (whole !== undefined) return whole;
  }
  const keepsNames = types.some((type) => type.kind === "union" && type.alias !== undefined);
  const written = keepsNames && countMembers(types) === members.length ? types : members;
  const make = (): Type => ({ kind: "union", id: nextId(), derived: undefined, members, written, alias });
  return alias === undefined && !members.some(isFresh) ? intern("|", undefined, written, make) : make();
}

/** A presumed union keeps this many members. Each is evidence of a mix-up by itself, so leaving some out is safe. */
export const MOST_PRESUMED = 64;

/** The result is `any`, but what was presumed or nominal among the types can still be followed. */
function joinPresumed(types: readonly Type[], top: Type): Type {
  const isFollowed = (type: Type): boolean =>
    presumedOf(type) !== undefined ||
    type.kind === "nominal" ||
    (type.kind === "union" && type.members.some(isFollowed));
  if (!types.some(isFollowed)) return top;
  const known = types.map(apparentType).filter((type) => !isTop(type));
  const members = new Set(
    known.flatMap(alternativesOf).map((type) => (type.kind === "singleton" && type.isFresh ? primitiveOf(type) : type)),
  );
  return withPresumed(top, union([...members].slice(0, MOST_PRESUMED)));
}

/** Most unions that narrowing asks for have one member left, which this finds with no allocation. */
function loneMember(types: readonly Type[]): Type | undefined {
  let lone: Type = neverType;
  for (const type of types) {
    if (lone === neverType) lone = type;
    else if (type !== neverType && type !== lone) return undefined;
  }
  return lone.kind === "union" ? undefined : lone;
}

export function isFresh(type: Type): boolean {
  return type.kind === "singleton" && type.isFresh;
}

function sameMembers(left: readonly Type[], right: readonly Type[]): boolean {
  if (left.length !== right.length) return false;
  const known = new Set(left);
  return right.every((member) => known.has(member));
}

function countMembers(types: readonly Type[]): number {
  return types.reduce((sum, type) => sum + (type.kind === "union" ? type.members.length : 1), 0);
}

/** Drops the singletons that a primitive or an equal singleton covers, and makes `true | false` a `boolean`. */
function mergeSingletons(found: ReadonlySet<Type>): Type[] {
  const byValue = new Map<SingletonType["value"], SingletonType>();
  for (const type of found) {
    if (type.kind === "singleton" && byValue.get(type.value)?.isFresh !== false) byValue.set(type.value, type);
  }
  const bothBooleans = byValue.has(true) && byValue.has(false);
  const members = new Set<Type>();
  for (const type of found) {
    if (type.kind !== "singleton") members.add(type);
    else if (bothBooleans && typeof type.value === "boolean") members.add(booleanType);
    else if (!found.has(primitiveOf(type))) members.add(byValue.get(type.value) ?? type);
  }
  return [...members];
}

export function join(left: Type, right: Type): Type {
  if (left === right || right.kind === "never") return left;
  return left.kind === "never" ? right : union([left, right]);
}

export function optional(type: Type): Type {
  return join(type, nilType);
}

/** Maps each member of a union, or the type itself. An unchanged union keeps its name. */
export function mapUnion(type: Type, change: (member: Type) => Type): Type {
  if (type.kind !== "union") return type.kind === "never" ? type : change(type);
  const changed = type.members.map(change);
  if (changed.every((member, index) => member === type.members[index])) return type;
  if (type.written !== type.members) {
    // A named union inside this one keeps its name too, so `Reply?` without its `nil` is `Reply`.
    const results = new Map(type.members.map((member, index) => [member, changed[index] ?? member]));
    return union(type.written.map((part) => mapUnion(part, (member) => results.get(member) ?? member)));
  }
  return union(changed);
}

export function withoutNil(type: Type): Type {
  return mapUnion(type, (member) => (member === nilType ? neverType : member));
}

/** The type for a use that does not tell a nominal type from its primitive. See `testedPrimitiveOf`. */
export function asTested(type: Type): Type {
  if (type.kind === "intersection") return testedPrimitiveOf(type) ?? type;
  return type.kind === "union" && representativesOf(type).some(testedPrimitiveOf) ? mapUnion(type, asTested) : type;
}
