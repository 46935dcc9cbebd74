/** What a cast does to nominal identity, at its top level and in the fields of its tables. */
import * as make from "./create";
import { findIndexer, findNamed } from "./lookup";
import type { NominalType, Type } from "./model";
import { alternativesOf, hasNominal, isDynamic, nominalOf, ownTableOf } from "./query";
import { REPRESENTATION } from "./relation/kinds";
import { isSubtype } from "./relation/subtype";
import { withoutNil } from "./union";

/** Plain to nominal, nominal to plain, or one nominal type to an unrelated one. */
export type CastKind = "wrap" | "unwrap" | "reinterpret";

/** One place where a cast takes a value through a nominal wall. */
export interface Crossing {
  readonly kind: CastKind;
  /** The nominal types that the value has there afterwards. */
  readonly targets: readonly NominalType[];
}

/** Fields are compared this many tables deep. */
const MOST_DEPTH = 4;
const RISKIEST_FIRST: readonly CastKind[] = ["reinterpret", "wrap", "unwrap"];

function isLayerOf(inner: NominalType, outer: NominalType): boolean {
  return alternativesOf(make.representationOf(outer)).some(
    (member) =>
      member.kind === "nominal" && (member.declaration.key === inner.declaration.key || isLayerOf(inner, member)),
  );
}

function nominalsIn(type: Type): NominalType[] {
  return alternativesOf(type).flatMap((member) => nominalOf(member) ?? []);
}

function crossingAtTop(from: Type, to: Type): CastKind | undefined {
  const sources = nominalsIn(from);
  const targets = nominalsIn(to);
  if (targets.length === 0) return sources.length === 0 ? undefined : "unwrap";
  const lost = sources.filter((source) => targets.every((target) => target.declaration.key !== source.declaration.key));
  if (lost.length === 0) return alternativesOf(withoutNil(from)).length > sources.length ? "wrap" : undefined;
  if (lost.some((source) => targets.some((target) => isLayerOf(source, target)))) return "wrap";
  if (lost.some((source) => targets.some((target) => isLayerOf(target, source)))) return "unwrap";
  const plain = alternativesOf(to).filter((member) => !hasNominal(member));
  return lost.every((source) => plain.some((member) => isSubtype(source, member, REPRESENTATION)))
    ? "unwrap"
    : "reinterpret";
}

function gather(from: Type, to: Type, depth: number, found: Crossing[]): void {
  const kind = from === to ? undefined : crossingAtTop(from, to);
  if (kind !== undefined) found.push({ kind, targets: nominalsIn(to) });
  const source = withoutNil(from);
  const target = ownTableOf(withoutNil(to));
  if (kind !== undefined || target === undefined || source === withoutNil(to) || depth === MOST_DEPTH) return;
  const { properties, indexer } = make.membersOf(target);
  // Every field of an untyped value would count, so of those only an array's or a map's entries do.
  for (const [name, { read }] of isDynamic(source) ? [] : properties) {
    const given = read && findNamed(source, name)?.read;
    if (given !== undefined && read !== undefined && !isDynamic(given)) gather(given, read, depth + 1, found);
  }
  const given = findIndexer(source);
  if (indexer?.read === undefined || given?.read === undefined) return;
  gather(given.key, indexer.key, depth + 1, found);
  gather(given.read, indexer.read, depth + 1, found);
}

export function crossingsOf(from: Type, to: Type): Crossing[] {
  const found: Crossing[] = [];
  gather(from, to, 0, found);
  return found;
}

/** The riskiest thing that the cast does, or undefined when it leaves nominal identity as it is. */
export function classifyCast(from: Type, to: Type): CastKind | undefined {
  const crossings = crossingsOf(from, to);
  return RISKIEST_FIRST.find((kind) => crossings.some((crossing) => crossing.kind === kind));
}
