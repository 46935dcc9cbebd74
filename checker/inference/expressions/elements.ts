/** The types of the keys and values in a table literal's array or map. */
import * as make from "../../types/create";
import { presumedOf } from "../../types/dynamic";
import { nextId } from "../../types/intern";
import { storedAs, widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { alternativesOf, isLiteralTable, isTypeVariable } from "../../types/query";
import { isCoveredBy, isSubtype } from "../../types/relation/subtype";
import { isFresh, union } from "../../types/union";
import { variablesOf } from "../../types/variables";

/** Rows are compared this many tables deep. */
const MOST_SHAPE_DEPTH = 8;

/** A field of like rows remembers up to this many of its literals. */
const MOST_LITERALS = 32;

/** Gathers the keys or values of a literal's indexer. Rows of one shape count once, so that large data stays cheap. */
export class Elements {
  private readonly types = new Map<string | number, Type>();
  private readonly isDecided: boolean;
  /** A table with a lower id was made before the literal, and has a name of its own. */
  private readonly firstId = nextId();
  /** All the values, if they are a few literals and nothing is expected of them. */
  literals: Type | undefined = make.neverType;
  /** What was only inferred from other literals is a hint, and not worth a long comparison. */
  private readonly fits: (type: Type, wanted: Type) => boolean;

  constructor(private readonly wanted: Type | undefined) {
    this.isDecided =
      wanted !== undefined && wanted.kind !== "any" && wanted.kind !== "unknown" && variablesOf(wanted).length === 0;
    this.fits = wanted !== undefined && alternativesOf(wanted).some(isLiteralTable) ? isCoveredBy : isSubtype;
  }

  /** False if the type is dropped for being like one that is already there. */
  add(type: Type): boolean {
    const { wanted } = this;
    this.literals = joinLiterals(this.literals, wanted === undefined && isFresh(type) ? type : undefined);
    if (wanted !== undefined) {
      const kept =
        this.isDecided && !isTypeVariable(type) && presumedOf(type) === undefined && this.fits(type, wanted)
          ? wanted
          : storedAs(type, wanted);
      this.types.set(kept.id, kept);
      return true;
    }
    const stored = widen(type);
    const shape = shapeOf(stored, 0);
    const twin = this.types.get(shape);
    const isMerged = twin !== undefined && !changesOlder(twin, stored, this.firstId);
    if (isMerged) mergeLiterals(twin, stored);
    else this.types.set(twin === undefined ? shape : stored.id, stored);
    return !isMerged;
  }

  type(): Type {
    return union([...this.types.values()]);
  }
}

export function shapeOf(type: Type, depth: number): string | number {
  if (type.kind !== "table" || type.state !== "open" || depth > MOST_SHAPE_DEPTH) return type.id;
  const { properties, indexer } = make.membersOf(type);
  let shape = indexer?.read ? `{[${indexer.key.id}]${shapeOf(indexer.read, depth + 1)},` : "{";
  for (const [name, { read }] of properties) shape += `${name.length}:${name}${read ? shapeOf(read, depth + 1) : ""},`;
  return `${shape}}`;
}

export function joinLiterals(known: Type | undefined, added: Type | undefined): Type | undefined {
  return known && added && alternativesOf(known).length < MOST_LITERALS ? union([known, added]) : undefined;
}

function mergeLiterals(kept: Type, dropped: Type): void {
  if (kept === dropped || kept.kind !== "table" || dropped.kind !== "table") return;
  const ours = make.membersOf(kept);
  const theirs = make.membersOf(dropped);
  for (const [name, field] of ours.properties) {
    const other = theirs.properties.get(name);
    if (field.read && other?.read) mergeLiterals(field.read, other.read);
    field.literal = joinLiterals(field.literal, other?.literal);
  }
  if (ours.indexer?.read && theirs.indexer?.read) mergeLiterals(ours.indexer.read, theirs.indexer.read);
}

/** Whether `mergeLiterals` would make a table that is known elsewhere forget which literal one of its fields is. */
function changesOlder(kept: Type, dropped: Type, firstId: number): boolean {
  if (kept === dropped || kept.kind !== "table" || dropped.kind !== "table") return false;
  const theirs = make.membersOf(dropped).properties;
  return [...make.membersOf(kept).properties].some(([name, { read, literal }]) => {
    const other = theirs.get(name);
    if (kept.id < firstId && literal !== undefined && literal !== other?.literal) return true;
    return read !== undefined && other?.read !== undefined && changesOlder(read, other.read, firstId);
  });
}
