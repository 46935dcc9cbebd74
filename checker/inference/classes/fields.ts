/** The fields of a class's objects, from all that its constructors and methods assign. */
import * as make from "../../types/create";
import { ANY, apparentType, mapPresumed, presume } from "../../types/dynamic";
import { widen } from "../../types/literals";
import { holdsPlaceholder } from "../../types/lookup";
import type { ClassFacts, Location, Property, Type } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, isDynamic, isLiteralTable, isTop, isTypeVariable } from "../../types/query";
import { isCoveredBy } from "../../types/relation/subtype";
import { substitute, substitutionTo } from "../../types/substitute";
import { asTested, mapUnion, union, withoutNil } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";

/** Whether the type says nothing of what a field holds: it is whatever the caller passed. */
export function isUninformative(type: Type): boolean {
  return alternativesOf(apparentType(type)).every(
    (member) => isTypeVariable(member) || isTop(member) || member === make.nilType,
  );
}

/** A literal table or function is only a first value, which methods go on to fill or replace. */
export function isFirstValue(type: Type): boolean {
  return alternativesOf(type).some(
    (member) => isLiteralTable(member) || (member.kind === "function" && member.alias === undefined),
  );
}

/** Methods fill an empty table that an object holds, so it stays open until the module is done. */
function keepOpen(cx: Checker, table: Type): void {
  if (table.kind !== "table" || table.state !== "open" || cx.frame === cx.top) return;
  const { properties, indexer } = make.membersOf(table);
  const place = properties.size === 0 && indexer === undefined ? cx.frame.openTables.lastIndexOf(table) : -1;
  if (place < 0) return;
  cx.top.openTables.push(...cx.frame.openTables.splice(place, 1));
  table.variables = make.NO_VARIABLES;
}

/** A field's type is shared by all objects, so it cannot mention the variables of the function that assigned it. */
function asFieldType(cx: Checker, value: Type): Type {
  for (const member of alternativesOf(apparentType(value))) keepOpen(cx, member);
  const known = mapUnion(apparentType(widen(value)), (member) =>
    isTypeVariable(member) ? make.neverType : asTested(member),
  );
  if (known.kind === "never" || isTop(known)) return known.kind === "any" ? known : ANY.inferred;
  const variables = variablesOf(known);
  const shared =
    variables.length === 0
      ? known
      : collecting(undefined, () => substitute(known, substitutionTo(variables, ANY.inferred)));
  return known !== widen(value) || isFirstValue(shared) || cx.tolerates("unannotatedParameter")
    ? presume(shared)
    : shared;
}

function isPlaceholderValue(value: Type): boolean {
  return apparentType(value) === make.nilType || (value.kind === "singleton" && value.value === false);
}

function withoutPlaceholder(field: Property, type: Type): Type {
  const present = type.kind === "any" ? mapPresumed(type, withoutNil) : withoutNil(type);
  // A field that starts as `false` may still be compared with it.
  return field.literal === undefined || apparentType(present) === make.booleanType ? present : presume(present);
}

function joined(known: Type, added: Type): Type {
  if (!isDynamic(known) && !isDynamic(added) && isCoveredBy(added, known)) return known;
  if (isUninformative(added) && isUninformative(known)) return known;
  return union(
    [presume(known), presume(isUninformative(added) ? ANY.inferred : added)].filter((each) => each !== make.anyType),
  );
}

/** Records a value that is assigned to a field of the class's objects. */
export function assignField(
  cx: Checker,
  owner: ClassFacts,
  name: string,
  value: Type,
  location: Location | undefined,
  isConstructor: boolean,
): void {
  const isPlaceholder = isPlaceholderValue(value);
  let field = owner.fields.get(name);
  if (field === undefined) {
    const first = isPlaceholder ? widen(apparentType(value)) : asFieldType(cx, value);
    owner.fields.set(name, (field = make.property(first, first, location)));
    if (isPlaceholder && first !== make.nilType) field.literal = value;
    if (!isConstructor && !isPlaceholder) field.read = withoutPlaceholder(field, first);
  } else if (isPlaceholder || field.read === undefined || (cx.classes.constructed.has(field) && !isConstructor)) return;
  else {
    const added = asFieldType(cx, value);
    const present = isConstructor && !holdsPlaceholder(field) ? added : withoutPlaceholder(field, added);
    field.read = holdsPlaceholder(field) ? present : joined(field.read, present);
    field.literal = undefined;
  }
  // Any code may clear a field or give it another value.
  field.write = presume(field.read ?? make.unknownType);
  if (isConstructor && !isPlaceholder) cx.classes.constructed.add(field);
}

export function constructField(
  cx: Checker,
  owner: ClassFacts,
  name: string,
  { read, literal, location }: Property,
): void {
  const value = literal?.kind === "singleton" && literal.value === false ? literal : read;
  if (value !== undefined) assignField(cx, owner, name, value, location, true);
}
