/** Table literals. */
import type { TableEntry, TableLiteral } from "../../syntax/ast";
import * as make from "../../types/create";
import { findIndexer, findNamed, findProperty } from "../../types/lookup";
import type { Members, Property, TableType, Type } from "../../types/model";
import { alternativesOf, baseOf, isOptional, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, settle, union, widen } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import { checkExpression, isMultiValued, wantsLiteral } from "./expression";
import { checkValues } from "./lists";

export function nameOfEntry({ key }: TableEntry): string | undefined {
  return key?.kind === "Identifier" ? key.text : key?.kind === "String" ? key.value : undefined;
}

export function openTable(cx: Checker, content: Members): TableType {
  // No generics are in force at the top level, which spares searching its tables for them.
  const table = make.tableType(content, "open", cx.frame.literal === undefined ? make.NO_VARIABLES : undefined);
  cx.frame.openTables.push(table);
  return table;
}

/** The property that holds a first value of this type. */
export function inferredProperty(cx: Checker, value: Type, span: { start: number; end: number }): Property {
  const stored = value === make.nilType && !cx.isStrict ? make.anyType : widen(value);
  const result = make.property(stored, stored, cx.locate(span));
  if (stored !== value && stored.kind !== "any") result.literal = value;
  return result;
}

/** The table type, among those expected, that the literal is evidently meant as. */
export function expectedTable(literal: TableLiteral, expected: Type): Type | undefined {
  const tables = tablesIn(expected);
  if (tables.length <= 1) return tables[0];
  const plausible = tables.filter((table) => literal.entries.every((entry) => couldHold(table, entry)));
  return plausible.find((table) => hasRequiredFields(literal, table)) ?? plausible[0];
}

function tablesIn(expected: Type): Type[] {
  const base = baseOf(expected);
  if (base.kind === "computed") return tablesIn(base.computation.bound(base.args));
  return base.kind === "union" ? base.members.flatMap(tablesIn) : runtimeKindOf(base) === "table" ? [base] : [];
}

function couldHold(table: Type, entry: TableEntry): boolean {
  const name = nameOfEntry(entry);
  if (name === undefined) {
    const indexer = findIndexer(table);
    return indexer !== undefined && (entry.key !== undefined || overlaps(make.numberType, indexer.key));
  }
  const wanted = findProperty(table, name)?.read;
  if (wanted === undefined) return false;
  const { value } = entry;
  return (value.kind !== "String" && value.kind !== "Boolean") || overlaps(make.freshSingleton(value.value), wanted);
}

function hasRequiredFields(literal: TableLiteral, table: Type): boolean {
  if (table.kind !== "table") return true;
  const names = new Set(literal.entries.map(nameOfEntry));
  return [...make.membersOf(table).properties].every(
    ([name, { read }]) => names.has(name) || read === undefined || isOptional(read),
  );
}

export function checkTable(cx: Checker, literal: TableLiteral, expected: Type | undefined): Type {
  const content = make.members();
  const context = expected && expectedTable(literal, expected);
  const wanted = context && findIndexer(context);
  let keys: Elements | undefined;
  let values: Elements | undefined;
  const entryTypes: Type[] | undefined = context && [];
  const last = literal.entries.at(-1);
  for (const entry of literal.entries) {
    const name = nameOfEntry(entry);
    let key: Type = make.numberType;
    let value: Type;
    if (name !== undefined) {
      value = checkExpression(cx, entry.value, context && (findNamed(context, name) ?? wanted)?.read);
      content.properties.set(name, inferredProperty(cx, value, entry.key ?? entry));
    } else {
      if (entry.key !== undefined && entry.key.kind !== "Identifier") key = checkExpression(cx, entry.key, wanted?.key);
      const { openTables } = cx.frame;
      const opened = openTables.length;
      const spreads = entry === last && entry.key === undefined && isMultiValued(entry.value);
      value = spreads ? checkSpread(cx, entry, wanted?.read) : checkExpression(cx, entry.value, wanted?.read);
      (keys ??= new Elements(wanted?.key)).add(key);
      const isKept = (values ??= new Elements(wanted?.read)).add(value);
      // A row that is like an earlier one is let go, so that large data does not stay in memory twice.
      if (!isKept && entry.value.kind === "Table") openTables.length = opened;
    }
    entryTypes?.push(key, value);
  }
  if (keys !== undefined && values !== undefined) content.indexer = make.indexer(keys.type(), values.type());
  if (entryTypes !== undefined) cx.entryTypes.set(literal, entryTypes);
  return openTable(cx, content);
}

function checkSpread(cx: Checker, entry: TableEntry, expected: Type | undefined): Type {
  const values = checkValues(cx, entry.value, expected && make.pack([expected], expected));
  if (values.head.length === 1 && values.tail === undefined) cx.singleValued.add(entry.value);
  const rest = values.tail?.kind === "genericPack" ? make.anyType : valueAt(values, values.head.length);
  const all = rest === undefined ? values.head : [...values.head, rest];
  return all.length === 0 ? make.anyType : union(all);
}

/** Gathers the keys or values of a literal's indexer. Rows of one shape count once, so that large data stays cheap. */
class Elements {
  private readonly types = new Map<string | number, Type>();
  private readonly isDecided: boolean;

  constructor(private readonly wanted: Type | undefined) {
    this.isDecided =
      wanted !== undefined && wanted.kind !== "any" && wanted.kind !== "unknown" && variablesOf(wanted).length === 0;
  }

  /** False if the type is dropped for being like one that is already there. */
  add(type: Type): boolean {
    const { wanted } = this;
    if (wanted !== undefined) {
      const kept =
        this.isDecided && type.kind !== "generic" && isSubtype(type, wanted) ? wanted : keepWanted(type, wanted);
      this.types.set(kept.id, kept);
      return true;
    }
    const stored = widen(type);
    const shape = shapeOf(stored, 0);
    const twin = this.types.get(shape);
    if (twin === undefined) this.types.set(shape, stored);
    else mergeLiterals(twin, stored);
    return twin === undefined;
  }

  type(): Type {
    return union([...this.types.values()]);
  }
}

function keepWanted(type: Type, wanted: Type): Type {
  return mapUnion(type, (member) =>
    member.kind === "singleton" && wantsLiteral(wanted, make.primitiveOf(member)) ? settle(member) : widen(member),
  );
}

const MOST_SHAPE_DEPTH = 8;
/** A field of like rows remembers up to this many of its literals. */
const MOST_LITERALS = 32;

function shapeOf(type: Type, depth: number): string | number {
  if (type.kind !== "table" || type.state !== "open" || depth > MOST_SHAPE_DEPTH) return type.id;
  const { properties, indexer } = make.membersOf(type);
  let shape = indexer?.read ? `{[${indexer.key.id}]${shapeOf(indexer.read, depth + 1)},` : "{";
  for (const [name, { read }] of properties) shape += `${name.length}:${name}${read ? shapeOf(read, depth + 1) : ""},`;
  return `${shape}}`;
}

function mergeLiterals(kept: Type, dropped: Type): void {
  if (kept === dropped || kept.kind !== "table" || dropped.kind !== "table") return;
  const ours = make.membersOf(kept);
  const theirs = make.membersOf(dropped);
  for (const [name, field] of ours.properties) {
    const other = theirs.properties.get(name);
    if (field.read && other?.read) mergeLiterals(field.read, other.read);
    const isSmall = field.literal !== undefined && alternativesOf(field.literal).length < MOST_LITERALS;
    field.literal = isSmall && field.literal && other?.literal ? union([field.literal, other.literal]) : undefined;
  }
  if (ours.indexer?.read && theirs.indexer?.read) mergeLiterals(ours.indexer.read, theirs.indexer.read);
}
