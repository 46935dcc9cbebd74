/** What a guard leaves of its argument's type. */
import * as make from "../../types/create";
import { presume, presumedOf } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, isLiteralTable, isTop, isUntyped } from "../../types/query";
import { READING, REPRESENTATION } from "../../types/relation/kinds";
import { isMixUp } from "../../types/relation/mix-ups";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion } from "../../types/union";
import { exclude, keepOnly, type Tested } from "./narrow";

function isTestable(type: Type): type is Tested {
  return type.kind === "primitive" || type.kind === "singleton" || type.kind === "extern";
}

function keepMember(member: Type, claimed: Type): Type {
  if (isTestable(claimed)) return keepOnly(member, claimed);
  if (member.kind === "unknown" || isUntyped(member)) return member.kind === "error" ? member : claimed;
  if (isSubtype(member, claimed, READING)) return member;
  if (member.kind === "generic") return intersection([member, claimed]);
  // A guard for one id says nothing good of another, which so stays what it is and is still reported.
  if (isMixUp(member, claimed)) return overlaps(member, claimed) ? member : make.neverType;
  if (hasNominal(member) && !hasNominal(claimed)) return overlaps(member, claimed) ? member : make.neverType;
  if (
    claimed.kind === "generic" ||
    isSubtype(claimed, member, REPRESENTATION) ||
    isSubtype(member, claimed, REPRESENTATION)
  )
    return claimed;
  return make.neverType;
}

/** A guard that was only inferred leaves an untyped value alone. */
export function keepGuarded(type: Type, claimed: Type, isInferred: boolean): Type {
  if (isTop(claimed) || (isInferred && isUntyped(type))) return type;
  const presumed = presumedOf(type);
  if (presumed !== undefined && hasNominal(presumed)) return presume(keepGuarded(presumed, claimed, isInferred));
  if (type.kind === "unknown" || (isUntyped(type) && !isTestable(claimed)))
    return type.kind === "error" ? type : claimed;
  const kept = mapUnion(type, (member) => mapUnion(claimed, (each) => keepMember(member, each)));
  if (kept.kind !== "never") return kept;
  // Two tables of which neither is the other may still be one value.
  return mapUnion(type, (member) =>
    runtimeKindOf(member) === "table" && overlaps(member, claimed) ? intersection([member, claimed]) : make.neverType,
  );
}

export function dropGuarded(type: Type, claimed: Type): Type {
  if (isTop(claimed) || isUntyped(type)) return type;
  const rest = alternativesOf(claimed).filter(isTestable).reduce(exclude, type);
  const isCovered = (member: Type): boolean =>
    isSubtype(hasNominal(claimed) ? member : baseOf(member), claimed, READING) && !isLiteralTable(member);
  return mapUnion(rest, (member) => (!isUntyped(member) && isCovered(member) ? make.neverType : member));
}
