/** Finds where a cast takes a value of one nominal type for one of an unrelated type. */
import type { NominalCast } from "../../inference/contract";
import type { Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { findIndexer, findNamed } from "../../types/lookup";
import type { NominalType, Pack, Type } from "../../types/model";
import { alternativesOf, baseOf, nominalOf, ownTableOf, partsOf, valueAt } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import type { Analysis } from "../../workspace/analysis";
import { typeIn } from "../flows/places";
import { nominalsIn } from "../flows/sources";
import { onlyValueOf } from "../locals";

/** A value of the first type is taken for one of the second. */
export type MixUp = readonly [from: NominalType, to: NominalType];

function isOrWraps(outer: NominalType, inner: NominalType): boolean {
  if (outer.declaration.key === inner.declaration.key) return true;
  return nominalsIn(make.representationOf(outer)).some((layer) => isOrWraps(layer, inner));
}

export function areRelated(left: NominalType, right: NominalType): boolean {
  return isOrWraps(left, right) || isOrWraps(right, left);
}

/** The first of the sources that is related to none of the targets. */
export function mixUpAmong(sources: readonly NominalType[], targets: readonly NominalType[]): MixUp | undefined {
  const stray = sources.find((source) => !targets.some((target) => areRelated(source, target)));
  return stray && targets[0] && [stray, targets[0]];
}

type Pair = readonly [from: Type | undefined, to: Type | undefined];

function pairsOfPacks(from: Pack, to: Pack): Pair[] {
  const length = Math.max(from.head.length, to.head.length) + 1;
  return Array.from({ length }, (_, index) => [valueAt(from, index), valueAt(to, index)]);
}

/** The fields, keys, items, parameters and results that line up in two types. */
function pairsWithin(from: Type, to: Type): Pair[] {
  if (from.kind === "function" && to.kind === "function") {
    const [given, wanted] = [make.signatureOf(from), make.signatureOf(to)];
    return [...pairsOfPacks(wanted.parameters, given.parameters), ...pairsOfPacks(given.returns, wanted.returns)];
  }
  const table = ownTableOf(to);
  if (table === undefined) return [];
  const { properties, indexer } = make.membersOf(table);
  const given = findIndexer(from);
  const own = indexer && ownTableOf(from);
  const items = own ? [...make.membersOf(own).properties].filter(([name]) => !properties.has(name)) : [];
  return [
    ...[...properties].map(([name, { read }]): Pair => [findNamed(from, name)?.read, read]),
    ...items.map(([, { read }]): Pair => [read, indexer?.read]),
    [given?.key, indexer?.key],
    [given?.read, indexer?.read],
  ];
}

function layersOf(type: Type): Type[] {
  const base = baseOf(type);
  const members = base.kind === "union" ? base.members : partsOf(base);
  return members.length === 1 && members[0] === base ? [base] : members.flatMap(layersOf);
}

/** A recursive generic type can have ever new parts, so the search stops after this many pairs. */
const MOST_PAIRS = 2000;

/** A cast strips nominal layers at every depth, so a mix-up may lie in a field, an item or a parameter. */
export function mixUpInCast(source: Type, target: Type): MixUp | undefined {
  const seen = new Set<string>();
  const pending: Pair[] = [[source, target]];
  for (const [from, to] of pending) {
    if (!from || !to || from === to || seen.has(`${from.id} ${to.id}`) || seen.size > MOST_PAIRS) continue;
    seen.add(`${from.id} ${to.id}`);
    const plain = alternativesOf(to).filter((member) => nominalOf(member) === undefined);
    const walled = nominalsIn(from).filter((each) => !plain.some((member) => isSubtype(baseOf(each), member)));
    const found = mixUpAmong(walled, nominalsIn(to));
    if (found !== undefined) return found;
    for (const inner of layersOf(from)) for (const outer of layersOf(to)) pending.push(...pairsWithin(inner, outer));
  }
  return undefined;
}

/** The nominal types that casts have taken a plain value out of, right there or where its local is declared. */
export function unwrappedFrom(file: Analysis, expression: Expression): NominalType[] {
  for (let node: Expression | undefined = withoutGroups(expression); node !== undefined;) {
    const nominals = nominalsIn(typeIn(file, node));
    if (nominals.length > 0) return nominals;
    const earlier: Expression | undefined =
      node.kind === "Cast"
        ? node.operand
        : node.kind === "Name"
          ? node.local && onlyValueOf(file, node.local)
          : undefined;
    node = earlier && withoutGroups(earlier);
  }
  return [];
}

/** A file's casts across nominal walls. A wrap that hides a change of nominal type counts as a reinterpretation. */
export function nominalCastsOf(file: Analysis): NominalCast[] {
  return [...(file.module.facts?.casts.values() ?? [])].map((cast) => {
    const { node, kind, from, to } = cast;
    if (kind !== "wrap") return cast;
    const twoSteps = mixUpAmong(unwrappedFrom(file, node.operand), nominalsIn(to));
    if (twoSteps !== undefined) return { ...cast, kind: "reinterpret", from: twoSteps[0] };
    return mixUpInCast(from, to) ? { ...cast, kind: "reinterpret" } : cast;
  });
}
