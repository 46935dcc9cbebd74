/** Whether two types can have a value in common. */
import * as make from "../create";
import { membersFor } from "../large-unions";
import { findNamed } from "../lookup";
import type { Type } from "../model";
import { alternativesOf, baseOf, inherits } from "../query";
import { runtimeKindOf } from "../runtime-kind";

/** Tables are told apart by their fields only this deep. */
const MOST_FIELD_DEPTH = 2;

/** Nominal layers are looked through. It answers true when it cannot tell. */
export function overlaps(first: Type, second: Type, fieldDepth = MOST_FIELD_DEPTH): boolean {
  const left = baseOf(first);
  const right = baseOf(second);
  if (left.kind === "never" || right.kind === "never") return false;
  if (left === right) return true;
  if (left.kind === "union") return membersFor(left, right).some((member) => overlaps(member, right, fieldDepth));
  if (right.kind === "union") return membersFor(right, left).some((member) => overlaps(left, member, fieldDepth));
  if (left.kind === "negation") return right.kind === "negation" || !liesWithin(right, left.inner);
  if (right.kind === "negation") return !liesWithin(left, right.inner);
  if (left.kind === "singleton" && right.kind === "singleton") return left.value === right.value;
  if (left.kind === "extern" && right.kind === "extern") return inherits(left, right) || inherits(right, left);

  const leftKind = runtimeKindOf(left);
  const rightKind = runtimeKindOf(right);
  if (leftKind === undefined || rightKind === undefined) return true;
  if (leftKind !== rightKind && [left, right].some(hasTablePart) && [leftKind, rightKind].includes("table"))
    return true;
  if (leftKind !== rightKind) return hasFieldsOf(left, right) || hasFieldsOf(right, left);
  if (left.kind === "intersection") return overlapsParts(left.members, right, fieldDepth);
  if (right.kind === "intersection") return overlapsParts(right.members, left, fieldDepth);
  return left.kind !== "table" || fieldDepth === 0 || fieldsOverlap(left, right, fieldDepth - 1);
}

function hasTablePart(type: Type): boolean {
  return type.kind === "intersection" && type.members.some((part) => runtimeKindOf(part) === "table");
}

function overlapsParts(parts: readonly Type[], other: Type, fieldDepth: number): boolean {
  const kind = runtimeKindOf(other);
  return parts.every((part) => (runtimeKindOf(part) ?? kind) !== kind || overlaps(part, other, fieldDepth));
}

function liesWithin(type: Type, cover: Type): boolean {
  if (cover.kind === "union") return membersFor(cover, type).some((member) => liesWithin(type, member));
  if (cover.kind === "primitive") return runtimeKindOf(type) === cover.name;
  if (cover.kind === "singleton") return type.kind === "singleton" && type.value === cover.value;
  return type === cover || (cover.kind === "extern" && type.kind === "extern" && inherits(type, cover));
}

/** Whether an instance or a string has every field of a table type that has any. */
function hasFieldsOf(value: Type, table: Type): boolean {
  if (table.kind !== "table") return false;
  const names = [...make.membersOf(table).properties.keys()];
  return names.length > 0 && names.every((name) => findNamed(value, name) !== undefined);
}

function fieldsOverlap(left: Type & { kind: "table" }, right: Type, fieldDepth: number): boolean {
  for (const [name, { read }] of make.membersOf(left).properties) {
    const other = findNamed(right, name)?.read;
    if (read !== undefined && other !== undefined && !overlaps(read, other, fieldDepth)) return false;
  }
  return true;
}

/** Intersections are compared among their first parts only, since inference can build them of hundreds. */
const MOST_COMPARED_PARTS = 8;

/** Whether no value has the type, because two of its tables give one field different tags. */
export function hasClashingTags(type: Type): boolean {
  const tables =
    type.kind === "intersection"
      ? type.members.slice(0, MOST_COMPARED_PARTS).filter((part) => part.kind === "table")
      : [];
  const tags = new Map<string, Type>();
  for (const table of tables.length > 1 ? tables : []) {
    for (const [name, { read }] of make.membersOf(table).properties) {
      if (
        read === undefined ||
        !alternativesOf(read).every(({ kind }) => kind === "singleton") ||
        read.kind === "never"
      )
        continue;
      if (!overlaps(read, tags.get(name) ?? read, 0)) return true;
      tags.set(name, read);
    }
  }
  return false;
}
