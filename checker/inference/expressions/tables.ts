/** Table literals. */
import type { Span, TableEntry, TableLiteral } from "../../syntax/ast";
import { isMultiValued, nameOfEntry } from "../../syntax/queries";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import { findIndexer, findNamed } from "../../types/lookup";
import type { Members, Property, TableType, Type } from "../../types/model";
import { typesIn } from "../../types/query";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import { Elements } from "./elements";
import { expectedTable } from "./expected-table";
import { checkExpression } from "./expression";
import { checkValues } from "./lists";

export function openTable(cx: Checker, content: Members): TableType {
  // No generics are in force at the top level, which spares searching its tables for them.
  const table = make.tableType(content, "open", cx.frame.literal === undefined ? make.NO_VARIABLES : undefined);
  cx.frame.openTables.push(table);
  return table;
}

/** The property that holds a first value of this type. */
export function inferredProperty(cx: Checker, value: Type, span: Span): Property {
  const stored = value === make.nilType && !cx.isStrict ? make.anyType : widen(value);
  const result = make.property(stored, stored, cx.locate(span));
  if (stored !== value && stored.kind !== "any") result.literal = value;
  return result;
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
  const all = typesIn(values);
  return all.length === 0 ? make.anyType : union(all);
}
