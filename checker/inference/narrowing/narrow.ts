/** What a test leaves of a type. */
import * as make from "../../types/create";
import { intersection } from "../../types/intersection";
import { findProperty, narrowedParts } from "../../types/lookup";
import type { ExternType, NominalType, PrimitiveType, SingletonType, Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, inherits, isDynamic, isOpenVariable, partsOf } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, union } from "../../types/union";
import { variablesOf } from "../../types/variables";

export type Narrower = (type: Type) => Type;

/** Applies a rule for plain types to each member of a union, and to what nominal types and intersections hold. */
function narrowMembers(type: Type, rule: Narrower): Type {
  return mapUnion(type, (member) => {
    if (member.kind === "nominal") return narrowNominal(member, rule);
    if (member.kind !== "intersection") return rule(member);
    // A table part only adds fields to what the other parts say the value is.
    const tellsKind = (part: Type): boolean => part.kind !== "table" || runtimeKindOf(member) === "table";
    if (narrowedParts(member).some((part) => tellsKind(part) && narrowMembers(part, rule).kind === "never"))
      return make.neverType;
    const parts = member.members.map((part) => (tellsKind(part) ? narrowMembers(part, rule) : part));
    return parts.every((part, index) => part === member.members[index]) ? member : intersection(parts);
  });
}

function narrowNominal(type: NominalType, rule: Narrower): Type {
  const inside = make.representationOf(type);
  const narrowed = narrowMembers(inside, rule);
  if (narrowed.kind === "never") return narrowed;
  if (narrowed === inside || type.declaration.flavor === "unique" || hasNominal(narrowed)) return type;
  return intersection([type, narrowed]);
}

function saysNothing(type: Type): boolean {
  return (
    type.kind === "unknown" ||
    type.kind === "generic" ||
    type.kind === "negation" ||
    type.kind === "computed" ||
    isDynamic(type)
  );
}

export function truthy(type: Type): Type {
  return narrowMembers(type, (member) => {
    if (member === make.booleanType) return make.trueType;
    if (member.kind === "singleton" && member.value === false) return make.neverType;
    return member === make.nilType ? make.neverType : member;
  });
}

const falsyType = union([make.falseType, make.nilType]);

export function falsy(type: Type): Type {
  return narrowMembers(type, (member) => {
    if (member === make.booleanType) return make.falseType;
    if (member.kind === "singleton" && member.value === true) return make.neverType;
    if (member.kind === "unknown") return falsyType;
    const isFalsy = member === make.nilType || (member.kind === "singleton" && member.value === false);
    return isFalsy || saysNothing(member) ? member : make.neverType;
  });
}

/** A type that a value can be tested for at run time. */
export type Tested = PrimitiveType | SingletonType | ExternType;

function isAll(member: Type, tested: Tested): boolean {
  if (tested.kind === "primitive") return runtimeKindOf(member) === tested.name;
  if (tested.kind === "extern") return member.kind === "extern" && inherits(member, tested);
  return member.kind === "singleton" && member.value === tested.value;
}

export function keepOnly(type: Type, tested: Tested): Type {
  const isBroad = tested === make.anyTableType || tested === make.anyFunctionType || tested === make.anyUserdataType;
  return narrowMembers(type, (member) => {
    if (isAll(member, tested)) return member;
    if (isOpenVariable(member)) return isBroad ? member : tested;
    if (isDynamic(member)) return isBroad || tested.kind === "singleton" || tested === make.nilType ? member : tested;
    if (member.kind === "generic" && tested === make.nilType) return tested;
    if (saysNothing(member)) return member.kind === "computed" ? tested : intersection([member, tested]);
    if (member.kind === "singleton" && member.isFresh && tested.kind === "singleton") {
      return make.primitiveOf(member) === make.primitiveOf(tested) ? tested : make.neverType;
    }
    if (tested.kind === "extern" && member.kind === "table") return overlaps(member, tested) ? tested : make.neverType;
    const isWider =
      member.kind === "primitive" ? isAll(tested, member) : member.kind === "extern" && isAll(tested, member);
    return isWider ? tested : make.neverType;
  });
}

export function exclude(type: Type, tested: Tested): Type {
  return narrowMembers(type, (member) => {
    if (member.kind === "singleton" && member.isFresh && tested.kind === "singleton") return member;
    if (isAll(member, tested)) return make.neverType;
    const isBoolean = member === make.booleanType && tested.kind === "singleton" && typeof tested.value === "boolean";
    return isBoolean ? make.singleton(tested.value !== true) : member;
  });
}

/** Keeps the members that could equal a value of `other`. */
export function keepEqual(type: Type, other: Type): Type {
  if (type.kind !== "union" || saysNothing(other) || other.kind === "never") return type;
  return mapUnion(type, (member) => (overlaps(member, other, 0) ? member : make.neverType));
}

function hasImpossibleField(type: Type): boolean {
  const base = baseOf(type);
  if (base.kind === "union") return base.members.every(hasImpossibleField);
  if (base.kind === "intersection") return narrowedParts(base).some(hasImpossibleField);
  return (
    base.kind === "table" && [...make.membersOf(base).properties.values()].some(({ read }) => read === make.neverType)
  );
}

/** What a test of `value.name` leaves of `value`. */
export function narrowByField(type: Type, name: string, narrow: Narrower): Type {
  if (type.kind !== "union" && !hasNominal(type) && type.kind !== "table" && type.kind !== "intersection") return type;
  return mapUnion(type, (member) => {
    const field = findProperty(member, name)?.read;
    if (field === undefined)
      return runtimeKindOf(member) === "table" || narrow(make.nilType).kind !== "never" || saysNothing(member)
        ? member
        : make.neverType;
    const narrowed = narrow(field);
    if (narrowed.kind === "never") return type.kind === "union" || isTag(field) ? narrowed : member;
    if (type.kind === "union" && hasImpossibleField(member)) return make.neverType;
    const nominal = partsOf(member).find((part) => part.kind === "nominal");
    if (narrowed === field || nominal === undefined) return member;
    const narrower = withNarrowedArgument(nominal, name, narrowed);
    // The old type stays beside the new one, since a narrowed value is assignable wherever it was before.
    if (narrower !== undefined) return intersection([narrower, member]);
    const hidesUnion = nominal.declaration.flavor === "distinct" && make.representationOf(nominal).kind === "union";
    const constrained = hidesUnion ? intersection([member, fieldConstraint(name, narrowed)]) : member;
    return hidesUnion && hasImpossibleField(constrained) ? make.neverType : constrained;
  });
}

function isTag(field: Type): boolean {
  return (
    alternativesOf(field).every((member) => member.kind === "singleton" && !member.isFresh) ||
    field === make.booleanType
  );
}

function fieldConstraint(name: string, type: Type): Type {
  return make.tableType(make.members(new Map([[name, make.property(type, undefined)]])), "shape");
}

/** `Ok<number>` for `Ok<number | string>`, when the field is the only place where that argument is used. */
function withNarrowedArgument(type: NominalType, name: string, narrowed: Type): Type | undefined {
  for (const [index, argument] of type.args.entries()) {
    if (argument.kind === "pack") continue;
    const marker = make.genericType("T");
    const inside = type.declaration.representation(type.args.with(index, marker));
    if (inside.kind !== "table") continue;
    const users = [...make.membersOf(inside).properties].filter(
      ([, { read }]) => read && variablesOf(read).includes(marker),
    );
    if (users.length === 1 && users[0]?.[0] === name && users[0][1].read === marker) {
      return make.nominalType(type.declaration, type.args.with(index, narrowed));
    }
  }
  return undefined;
}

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
