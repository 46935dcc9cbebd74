/** Table literals. */
import type { Span, TableEntry, TableLiteral } from "../../syntax/ast";
import { isMultiValued, nameOfEntry, readOf } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { widen } from "../../types/literals";
import { findIndexer, findNamed } from "../../types/lookup";
import type { Members, Property, TableType, Type } from "../../types/model";
import { typesIn } from "../../types/query";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import { type Holder, selfParameterOf } from "../classes/self";
import { checkMethod } from "../functions/literal";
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
  const stored = value === make.nilType && cx.tolerates("againstInference") ? presume(value) : widen(value);
  const result = make.property(stored, stored, cx.locate(span));
  if (stored !== value && stored.kind !== "any") result.literal = value;
  return result;
}

/** A literal that is a local's first value is what `self` means in its functions. */
function holderOfLiteral(cx: Checker, literal: TableLiteral): Holder | undefined {
  const isMethod = (entry: TableEntry): boolean =>
    entry.value.kind === "Function" &&
    selfParameterOf(entry.value) !== undefined &&
    nameOfEntry(entry)?.startsWith("__") === false;
  const local = literal.entries.some(isMethod) ? cx.input.bindings.initialized.get(literal) : undefined;
  if (local === undefined || local.annotation !== undefined) return undefined;
  return { expression: readOf(local), type: () => cx.localTypes[local.index] ?? ANY.recursive };
}

export function checkTable(cx: Checker, literal: TableLiteral, expected: Type | undefined): Type {
  const holder = holderOfLiteral(cx, literal);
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
      const field = context && (findNamed(context, name) ?? wanted)?.read;
      value =
        entry.value.kind === "Function" && holder !== undefined
          ? checkMethod(cx, entry.value, field, holder)
          : checkExpression(cx, entry.value, field);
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
  if (keys !== undefined && values !== undefined)
    content.indexer = { ...make.indexer(keys.type(), values.type()), literal: values.literals };
  if (entryTypes !== undefined) cx.entryTypes.set(literal, entryTypes);
  return openTable(cx, content);
}

function checkSpread(cx: Checker, entry: TableEntry, expected: Type | undefined): Type {
  const values = checkValues(cx, entry.value, expected && make.pack([expected], expected));
  if (values.head.length === 1 && values.tail === undefined) cx.singleValued.add(entry.value);
  const all = typesIn(values);
  return all.length === 0 ? ANY.empty : union(all);
}
