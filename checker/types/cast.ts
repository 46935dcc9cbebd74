/** Which casts are legal. */
import * as make from "./create";
import { findNamed, metatableOf } from "./lookup";
import type { NominalType, Type } from "./model";
import { alternativesOf, baseOf, couldBeAnything, hasNominal, inherits, nominalOf, ownTableOf } from "./query";
import { relateArguments } from "./relation/functions";
import { REPRESENTATION } from "./relation/kinds";
import { overlaps } from "./relation/overlap";
import { Relation } from "./relation/relation";
import { isSubtype } from "./relation/subtype";
import { withoutNil } from "./union";

function elementOf(type: Type): Type | undefined {
  if (type.kind !== "table") return undefined;
  const { properties, indexer } = make.membersOf(type);
  return properties.size === 0 ? indexer?.read : undefined;
}

function involvesNominal(type: Type): boolean {
  return hasNominal(type) || hasNominal(elementOf(type) ?? type);
}

function castsFreely(type: Type): boolean {
  return type.kind === "never" || couldBeAnything(type);
}

export function canCast(from: Type, to: Type): boolean {
  if (castsFreely(from) || castsFreely(to)) return true;
  if (!involvesNominal(from) && !involvesNominal(to)) return overlaps(from, to) || isSubtype(from, to);
  const sources = alternativesOf(from === make.nilType ? from : withoutNil(from));
  return sources.some((source) => alternativesOf(to).some((target) => canCastMember(source, target)));
}

function canCastMember(source: Type, target: Type): boolean {
  const inner = nominalOf(source);
  const outer = nominalOf(target);
  if (inner !== undefined && outer !== undefined && baseOf(inner).kind !== "error") {
    if (inner.declaration.key === outer.declaration.key) {
      return relateArguments(new Relation(), inner.args, outer.args, false);
    }
    const above = supertypeNamed(inner, outer);
    if (above !== undefined) return relateArguments(new Relation(), above.args, outer.args, false);
    if (inner.declaration.flavor === "unique" && supertypeNamed(outer, inner) === undefined) return false;
  }
  return fitsStripped(baseOf(source), baseOf(target));
}

function fitsStripped(source: Type, target: Type): boolean {
  if (castsFreely(source) || isSubtype(source, target, REPRESENTATION)) return true;
  if (source.kind === "union") return source.members.some((member) => fitsStripped(baseOf(member), target));
  if (target.kind === "union") return target.members.some((member) => fitsStripped(source, baseOf(member)));
  if (source.kind === "extern") return target.kind === "extern" && inherits(target, source);
  if (source.kind === "primitive") return isSubtype(target, source, REPRESENTATION);
  return isUnderConstruction(source, target);
}

/** `setmetatable({}, Class)`, whose fields the constructor has yet to fill. */
function isUnderConstruction(source: Type, target: Type): boolean {
  const own = ownTableOf(source);
  if (source.kind !== "metatable" || own?.state !== "open") return false;
  if (!isSubtype(source.metatable, metatableOf(target) ?? source.metatable, REPRESENTATION)) return false;
  return (
    overlaps(own, target, 0) &&
    [...make.membersOf(own).properties].every(([name, { read, literal }]) =>
      isSubtype(literal ?? read ?? make.neverType, findNamed(target, name)?.read ?? make.unknownType, REPRESENTATION),
    )
  );
}

/** The instance of `wanted`'s declaration in the supertype chain of `type`, the members of unions included. */
function supertypeNamed(type: NominalType, wanted: NominalType): NominalType | undefined {
  if (type.declaration.flavor !== "unique") return undefined;
  for (const member of alternativesOf(make.representationOf(type))) {
    if (member.kind !== "nominal") continue;
    const found = member.declaration.key === wanted.declaration.key ? member : supertypeNamed(member, wanted);
    if (found !== undefined) return found;
  }
  return undefined;
}
