/**
 * The type of an unannotated place that is given one literal after another, as generated data is. Each write is tried
 * against all that the place has held, so older tables are folded into one that has the fields of them all.
 */
import type { Span } from "../../syntax/ast";
import { MAX_TYPE_MEMBERS } from "../../syntax/limits";
import * as make from "../../types/create";
import { grouped } from "../../types/grouped";
import { representativesOf } from "../../types/large-unions";
import { widen } from "../../types/literals";
import { metatableOf } from "../../types/lookup";
import type { Members, Slot, Type, UnionType } from "../../types/model";
import { alternativesOf, isLiteralTable, isTop, ownTableOf } from "../../types/query";
import { join, union } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { joinLiterals, shapeOf } from "../expressions/elements";
import { openTable } from "../expressions/tables";
import { infersParameters } from "../functions/literal";

/** Whenever a place holds a multiple of this many tables, those of one shape are folded. It keeps this many functions. */
const MOST_UNFOLDED = 16;
/** Past this many shapes, all are folded. */
const MOST_SHAPES = 64;
/** Tables inside folded tables are folded this deep. */
const MOST_FOLD_DEPTH = 4;

/** For each table that stands for others, those others. */
const summaries = new WeakMap<Type, Set<Type>>();

export function isSummary(type: Type): boolean {
  return summaries.has(ownTableOf(type) ?? type);
}

export function isLiteralObject(type: Type): boolean {
  return isLiteralTable(ownTableOf(type) ?? type);
}

function foldSlot(cx: Checker, into: Slot, { read }: Slot, depth: number): void {
  const known = into.read ?? make.neverType;
  if (read === undefined || read === known) return;
  const members = [...new Set([...alternativesOf(known), ...alternativesOf(read)])];
  // A type that swallows all others would lose the folded table, which each further row would then make anew.
  const tables = members.some(isTop) ? [] : members.filter(isLiteralObject);
  into.read = into.write = union([
    ...members.filter((member) => !isLiteralObject(member) && member.kind !== "function"),
    ...members.filter(({ kind }) => kind === "function").slice(0, MOST_UNFOLDED),
    ...(depth < MOST_FOLD_DEPTH ? folded(cx, tables, depth + 1) : tables.slice(0, MOST_UNFOLDED)),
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

/** One table for each group of them. Tables with different metatables are never in one group. */
function folded(
  cx: Checker,
  tables: readonly Type[],
  depth: number,
  groupOf?: (table: Type) => string | number,
): Type[] {
  const groups = grouped(tables, (table) => `${metatableOf(table)?.id} ${groupOf?.(ownTableOf(table) ?? table)}`);
  return [...groups.values()].flatMap((group) => (group.length === 1 ? group : summaryOf(cx, group, depth)));
}

function summaryOf(cx: Checker, group: readonly Type[], depth: number): Type {
  const tables = group.flatMap((table) => ownTableOf(table) ?? []);
  const summary =
    tables.find((table) => summaries.has(table) && table.state === "open") ?? openTable(cx, make.members());
  const included = summaries.get(summary) ?? new Set([summary]);
  summaries.set(summary, included);
  for (const table of tables) {
    if (included.has(table)) continue;
    included.add(table);
    foldTable(cx, make.membersOf(summary), make.membersOf(table), depth);
  }
  const metatable = group[0] && metatableOf(group[0]);
  return metatable === undefined ? summary : make.metatableType(summary, metatable);
}

function condensed(cx: Checker, known: UnionType): Type {
  const tables = known.members.filter(isLiteralObject);
  const functions = known.members.filter(infersParameters);
  const isDue = tables.length >= MOST_SHAPES || (tables.length > 0 && tables.length % MOST_UNFOLDED === 0);
  if (!isDue && functions.length < MOST_UNFOLDED) return known;
  const shapes = isDue ? folded(cx, tables, 0, (table) => shapeOf(table, 0)) : tables;
  return union([
    ...known.members.filter((member) => !isLiteralObject(member) && !infersParameters(member)),
    ...(shapes.length < MOST_SHAPES ? shapes : folded(cx, shapes, 0)),
    ...functions.slice(0, MOST_UNFOLDED - 1),
  ]);
}

/** The type of the place once it is given a value that did not fit. */
export function grownBy(cx: Checker, span: Span, known: Type, value: Type): Type {
  const earlier = known.kind === "union" ? condensed(cx, known) : known;
  const count = earlier.kind === "union" ? representativesOf(earlier).length : 1;
  // Where no write is held to this type, it can stop growing.
  if (cx.tolerates("againstInference") && count > 2 * MOST_SHAPES) return earlier;
  if (count < MAX_TYPE_MEMBERS) return join(earlier, widen(value));
  cx.reportDeclaration(span, () => messages.tooManyAssigned(MAX_TYPE_MEMBERS));
  return make.errorType;
}
