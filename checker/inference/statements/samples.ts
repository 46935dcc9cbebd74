/**
 * The type of an unannotated place that is given one literal after another, as generated data is. Each write is tried
 * against all that the place has held, so older tables are folded into one that has the fields of them all.
 */
import type { Span } from "../../syntax/ast";
import { MAX_TYPE_MEMBERS } from "../../syntax/limits";
import * as make from "../../types/create";
import { samplesOf } from "../../types/large-unions";
import { widen } from "../../types/literals";
import { metatableOf } from "../../types/lookup";
import type { Members, Slot, Type, UnionType } from "../../types/model";
import { alternativesOf, isLiteralTable, ownTableOf } from "../../types/query";
import { join, union } from "../../types/union";
import { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { joinLiterals } from "../expressions/elements";
import { openTable } from "../expressions/tables";
import { infersParameters } from "../functions/literal";

/** A place keeps this many tables and this many functions apart. */
const MOST_SAMPLES = 16;
/** Tables inside folded tables are folded this deep. */
const MOST_FOLD_DEPTH = 4;

const summaries = new WeakSet<Type>();

function isSampleTable(type: Type): boolean {
  return isLiteralTable(ownTableOf(type) ?? type);
}

function foldSlot(cx: Checker, into: Slot, { read }: Slot, depth: number): void {
  const known = into.read ?? make.neverType;
  if (read === undefined || read === known) return;
  const members = [...new Set([...alternativesOf(known), ...alternativesOf(read)])];
  const tables = members.filter(isSampleTable);
  into.read = into.write = union([
    ...members.filter((member) => !isSampleTable(member) && member.kind !== "function"),
    ...members.filter(({ kind }) => kind === "function").slice(0, MOST_SAMPLES),
    ...(depth < MOST_FOLD_DEPTH ? folded(cx, tables, depth + 1) : tables.slice(0, MOST_SAMPLES)),
  ]);
}

function foldTable(cx: Checker, into: Members, { properties, indexer }: Members, depth: number): void {
  for (const [name, field] of properties) {
    const known = into.properties.get(name);
    if (known === undefined) into.properties.set(name, { ...field });
    else {
      foldSlot(cx, known, field, depth);
      known.literal = joinLiterals(known.literal, field.literal);
    }
  }
  if (indexer !== undefined) foldSlot(cx, (into.indexer ??= { ...indexer }), indexer, depth);
}

/** One table for each metatable among them. */
function folded(cx: Checker, tables: readonly Type[], depth: number): Type[] {
  if (tables.length <= 1) return [...tables];
  return [...new Set(tables.map(metatableOf))].map((metatable) => {
    const group = tables
      .filter((table) => metatableOf(table) === metatable)
      .flatMap((table) => ownTableOf(table) ?? []);
    const summary =
      group.find((table) => summaries.has(table) && table.state === "open") ?? openTable(cx, make.members());
    summaries.add(summary);
    for (const table of group)
      if (table !== summary) foldTable(cx, make.membersOf(summary), make.membersOf(table), depth);
    return metatable === undefined ? summary : make.metatableType(summary, metatable);
  });
}

function condensed(cx: Checker, known: UnionType): Type {
  const tables = known.members.filter(isSampleTable);
  const functions = known.members.filter(infersParameters);
  if (tables.length < MOST_SAMPLES && functions.length < MOST_SAMPLES) return known;
  const kept = known.members.filter((member) => !isSampleTable(member) && !functions.includes(member));
  return union([
    ...kept,
    ...(tables.length < MOST_SAMPLES ? tables : folded(cx, tables, 0)),
    ...functions.slice(0, MOST_SAMPLES - 1),
  ]);
}

/** The type of the place once it is given a value that did not fit. */
export function grownBy(cx: Checker, span: Span, known: Type, value: Type): Type {
  const earlier = known.kind === "union" ? condensed(cx, known) : known;
  if (earlier.kind !== "union" || samplesOf(earlier).length < MAX_TYPE_MEMBERS) return join(earlier, widen(value));
  cx.reportDeclaration(span, () => messages.tooManyAssigned(MAX_TYPE_MEMBERS));
  return make.errorType;
}
