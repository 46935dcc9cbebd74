/** What a test leaves of a type. */
import * as make from "../../types/create";
import { apparentType, mapPresumed, presume, presumedOf } from "../../types/dynamic";
import { unrecordedParameter } from "../../types/inference-variables";
import { intersection } from "../../types/intersection";
import { narrowedParts } from "../../types/lookup";
import type { ExternType, NominalType, PrimitiveType, SingletonType, Type } from "../../types/model";
import {
  alternativesOf,
  couldBeAnything,
  dynamicResult,
  hasNominal,
  inherits,
  isDynamic,
  isInferredVariable,
  isUntyped,
  testedPrimitiveOf,
} from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, union } from "../../types/union";

export type Narrower = (type: Type) => Type;

/** Applies a rule for plain types to each member of a union, and to what nominal types and intersections hold. */
function narrowMembers(type: Type, rule: Narrower): Type {
  return mapUnion(type, (member) => {
    if (member.kind === "nominal") return narrowNominal(member, rule);
    if (member.kind !== "intersection") return rule(member);
    const tested = testedPrimitiveOf(member);
    if (tested !== undefined) return rule(tested) === tested ? member : rule(tested);
    // A table part only adds fields to what the other parts say the value is.
    const tellsKind = (part: Type): boolean => part.kind !== "table" || runtimeKindOf(member) === "table";
    const before = narrowedParts(member);
    const after = before.map((part) => (tellsKind(part) ? narrowMembers(part, rule) : part));
    if (after.includes(make.neverType)) return make.neverType;
    // A nominal part is left alone if the rule keeps all that the other parts leave possible of it.
    const parts = member.members.map((part, index) =>
      after[index] === before[index]
        ? part
        : part === before[index]
          ? (after[index] ?? part)
          : narrowMembers(part, rule),
    );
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

export function truthy(type: Type): Type {
  return narrowMembers(type, (member) => {
    if (member.kind === "any") return mapPresumed(member, truthy);
    if (member === make.booleanType) return make.trueType;
    if (member.kind === "singleton" && member.value === false) return make.neverType;
    return member === make.nilType ? make.neverType : member;
  });
}

const falsyType = union([make.falseType, make.nilType]);

export function falsy(type: Type): Type {
  return narrowMembers(type, (member) => {
    if (member.kind === "any") return dynamicResult(member);
    if (member === make.booleanType) return make.falseType;
    if (member.kind === "singleton" && member.value === true) return make.neverType;
    if (member.kind === "unknown") return falsyType;
    const isFalsy = member === make.nilType || (member.kind === "singleton" && member.value === false);
    return isFalsy || couldBeAnything(member) ? member : make.neverType;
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
    if (isUntyped(member)) return keepOfUntyped(member, tested, isBroad);
    if (member.kind === "generic" && tested === make.nilType) return tested;
    if (couldBeAnything(member)) return member.kind === "computed" ? tested : intersection([member, tested]);
    if (member.kind === "singleton" && member.isFresh && tested.kind === "singleton") {
      return make.primitiveOf(member) === make.primitiveOf(tested) ? tested : make.neverType;
    }
    if (tested.kind === "extern" && member.kind === "table") return overlaps(member, tested) ? tested : make.neverType;
    const isWider =
      member.kind === "primitive" ? isAll(tested, member) : member.kind === "extern" && isAll(tested, member);
    return isWider ? tested : make.neverType;
  });
}

/** A test for `number` holds for a nominal type over it too, so it does not make an unannotated value a plain one. */
function keepOfUntyped(member: Type, tested: Tested, isBroad: boolean): Type {
  const isVague = isBroad || (isDynamic(member) && (tested.kind === "singleton" || tested === make.nilType));
  if (isVague)
    return member.kind === "any" ? mapPresumed(member, (presumed) => keepPresumed(presumed, tested)) : member;
  if ((tested !== make.numberType && tested !== make.stringType) || member === make.anyType || member.kind === "error")
    return tested;
  const presumed = presumedOf(member);
  const kept = presumed && keepOnly(presumed, tested);
  if (kept !== undefined && hasNominal(kept)) return presume(kept);
  const variable = alternativesOf(apparentType(member)).find(isInferredVariable);
  return intersection([variable ?? unrecordedParameter, tested]);
}

function keepPresumed(presumed: Type, tested: Tested): Type {
  return mapUnion(presumed, (member) =>
    isUntyped(member) && tested !== make.nilType ? member : keepOnly(member, tested),
  );
}

export function exclude(type: Type, tested: Tested): Type {
  return narrowMembers(type, (member) => {
    if (member.kind === "any") return mapPresumed(member, (presumed) => exclude(presumed, tested));
    if (member.kind === "singleton" && member.isFresh && tested.kind === "singleton") return member;
    if (isAll(member, tested)) return make.neverType;
    const isBoolean = member === make.booleanType && tested.kind === "singleton" && typeof tested.value === "boolean";
    return isBoolean ? make.singleton(tested.value !== true) : member;
  });
}

/** Keeps the members that could equal a value of `other`. */
export function keepEqual(type: Type, other: Type): Type {
  if (type.kind !== "union" || couldBeAnything(other) || other.kind === "never") return type;
  return mapUnion(type, (member) => (overlaps(member, other, 0) ? member : make.neverType));
}
