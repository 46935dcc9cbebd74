/** Which nominal types come into being when a value is taken for another type, at any depth. */
import { signaturesOf } from "./apply";
import * as make from "./create";
import { apparentType } from "./dynamic";
import { hasMember, representativesOf } from "./large-unions";
import { findIndexer, findProperty, valuesOfRecord } from "./lookup";
import type { NominalType, Type } from "./model";
import {
  alternativesOf,
  isLiteralTable,
  isUntyped,
  mayCarryNominal,
  nominalOf,
  ownTableOf,
  testedPrimitiveOf,
  typesIn,
  valueAt,
} from "./query";
import { overlaps } from "./relation/overlap";
import { mapUnion, withoutNil } from "./union";

/** The search goes through this many pairs of types. */
const MOST_PAIRS = 2000;

interface Creation {
  /** What the value was, at that place in it. */
  readonly from: Type;
  readonly created: NominalType;
}

/** Whether every value of `type` that could be taken for a `wanted` is one already. */
function isAlready(type: Type, wanted: NominalType): boolean {
  return alternativesOf(type).every((member) => {
    const nominal = nominalOf(member);
    if (nominal === undefined) return testedPrimitiveOf(member) === undefined && !overlaps(member, wanted, 0);
    return nominal.declaration.key === wanted.declaration.key || isAlready(make.representationOf(nominal), wanted);
  });
}

class Search {
  private readonly seen = new Set<string>();

  constructor(private readonly accepts: (creation: Creation) => boolean) {}

  find(value: Type, to: Type): Creation | undefined {
    const from = apparentType(value).kind === "variable" ? value : apparentType(value);
    const key = `${from.id} ${to.id}`;
    if (
      from === to ||
      from.kind === "error" ||
      !mayCarryNominal(to) ||
      this.seen.has(key) ||
      this.seen.size > MOST_PAIRS
    )
      return undefined;
    this.seen.add(key);
    for (const [inner, target] of this.partsOf(from, to)) {
      const found = this.find(inner, target);
      if (found !== undefined) return found;
    }
    if (to.kind !== "nominal" || isAlready(from, to)) return undefined;
    const creation = { from, created: to };
    return this.accepts(creation) ? creation : undefined;
  }

  /** The parts that can be read from a `to`, each with the part of `from` that it would really be. */
  private partsOf(from: Type, to: Type): (readonly [Type, Type])[] {
    const present = withoutNil(from);
    const unlisted = isUntyped(from) ? from : make.unknownType;
    switch (to.kind) {
      case "union":
      case "intersection": {
        const rest = mapUnion(from, (member) =>
          to.kind === "union" && hasMember(to, member) ? make.neverType : member,
        );
        return rest.kind === "never" ? [] : representativesOf(to).map((member) => [rest, member]);
      }
      case "nominal":
        if (present.kind !== "nominal" || present.declaration.key !== to.declaration.key)
          return [[from, make.representationOf(to)]];
        return to.args.length === 0 ? [] : [[make.representationOf(present), make.representationOf(to)]];
      case "metatable":
        return [[from, to.table]];
      case "table": {
        if (!overlaps(from, to, 0)) return [];
        const { properties, indexer } = make.membersOf(to);
        const absent = isLiteralTable(ownTableOf(present) ?? present) ? make.neverType : unlisted;
        const given = findIndexer(present);
        const fields = [...properties].flatMap(([name, { read }]) =>
          read ? [[findProperty(present, name)?.read ?? absent, read] as const] : [],
        );
        if (indexer?.read === undefined) return fields;
        const named = valuesOfRecord(present);
        return [
          ...fields,
          [given?.key ?? (named ? make.stringType : absent), indexer.key],
          [given?.read ?? named ?? absent, indexer.read],
        ];
      }
      case "function": {
        const given = signaturesOf(present)[0]?.returns;
        return typesIn(make.signatureOf(to).returns).map((result, index) => [
          given ? (valueAt(given, index) ?? make.nilType) : unlisted,
          result,
        ]);
      }
      default:
        return [];
    }
  }
}

/** The first that `accepts` picks. */
export function findCreation(from: Type, to: Type, accepts: (creation: Creation) => boolean): Creation | undefined {
  return new Search(accepts).find(from, to);
}

export function isSealedFor({ declaration }: NominalType, path: string): boolean {
  return declaration.seal !== undefined && declaration.location.path !== path;
}

/** The sealed type that a cast in the module at `path` would forge. */
export function forgedBy(from: Type, to: Type, path: string): NominalType | undefined {
  return findCreation(from, to, ({ created }) => isSealedFor(created, path))?.created;
}
