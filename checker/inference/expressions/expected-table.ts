/** Tells which of the expected types a table literal is meant as. */
import type { TableEntry, TableLiteral } from "../../syntax/ast";
import { nameOfEntry } from "../../syntax/queries";
import * as make from "../../types/create";
import { findIndexer, findProperty } from "../../types/lookup";
import type { Type } from "../../types/model";
import { baseOf, isOptional } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";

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
