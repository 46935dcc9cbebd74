/**
 * Follows a value into a place, through presumed types too, in search of a mix-up: one nominal type where an unrelated
 * one is required. Unlike a relation it never minds anything else, so it is safe on code that has no annotations.
 */
import { instantiateFor, signaturesOf } from "../apply";
import * as make from "../create";
import { apparentType, isPresumedDemand } from "../dynamic";
import { looksLike } from "../generics/likeness";
import { representativesOf } from "../large-unions";
import { findIndexer, findProperty, takesName, valuesOfRecord } from "../lookup";
import type { FunctionType, InferenceVariable, NominalType, Pack, Slot, TableType, Type, UnionType } from "../model";
import {
  alternativesOf,
  asType,
  hasNominal,
  isInferredVariable,
  knownValueAt,
  mayCarryNominal,
  nominalOf,
  ownTableOf,
  partsOf,
} from "../query";
import type { Mismatch, Step } from "./mismatch";
import { overlaps } from "./overlap";

/** The search goes through this many pairs of tables and functions. */
const MOST_PAIRS = 400;

export interface Route {
  /** Told of each unannotated value that is still being inferred, and of the type that it flows into. */
  onVariable?(variable: InferenceVariable, required: Type): void;
}

function areRelated(first: NominalType, second: NominalType): boolean {
  const covers = (outer: NominalType, inner: NominalType): boolean =>
    outer.declaration.key === inner.declaration.key ||
    alternativesOf(make.representationOf(outer)).some((member) => member.kind === "nominal" && covers(member, inner));
  return covers(first, second) || covers(second, first);
}

/** Whether `place` takes nominal values only, as far as the sort of `value` goes, and none that is related to it. */
export function isMixUp(value: Type, place: Type): boolean {
  const given = nominalOf(value);
  if (given === undefined || !hasNominal(place)) return false;
  return alternativesOf(place).every((member) => {
    const wanted = nominalOf(member);
    return wanted === undefined ? !overlaps(given, member, 0) : !areRelated(given, wanted);
  });
}

class Search {
  private readonly seen = new Set<string>();

  constructor(private readonly route: Route) {}

  follow(value: Type, place: Type): Mismatch | undefined {
    const [from, to] = [apparentType(value), apparentType(place)];
    if (from === to || !mayCarryNominal(from) || !mayCarryNominal(to) || to.kind === "variable") return undefined;
    if (from.kind === "union") return first(representativesOf(from), (member) => this.follow(member, to));
    const variable = partsOf(from).find(isInferredVariable);
    if (variable !== undefined) {
      if (variable.inference.isOpen) this.route.onVariable?.(variable, to);
      return variable.inference.self && this.follow(variable.inference.self, to);
    }
    if (to.kind === "intersection" && (!hasNominal(to) || to.members.some(isPresumedDemand)))
      return first(to.members, (part) => this.follow(from, part));
    if (isMixUp(from, to)) return { actual: from, expected: to, reason: { kind: "different" }, path: [] };
    return to.kind === "union" ? this.intoUnion(from, to) : this.intoSingle(from, to);
  }

  /** The value is followed only where every member that it could be meant for has a mix-up. */
  private intoUnion(from: Type, to: UnionType): Mismatch | undefined {
    const meant = representativesOf(to).filter((member) => member !== make.nilType && looksLike(from, member));
    const found = meant.map((member) => this.follow(from, member));
    return found.every((each) => each !== undefined) ? found[0] : undefined;
  }

  private intoSingle(from: Type, to: Type): Mismatch | undefined {
    const key = `${from.id} ${to.id}`;
    if (this.seen.has(key) || this.seen.size > MOST_PAIRS) return undefined;
    this.seen.add(key);
    const [given, wanted] = [nominalOf(from), nominalOf(to)];
    if (wanted !== undefined)
      return given?.declaration.key === wanted.declaration.key ? this.inArguments(given, wanted) : undefined;
    if (to.kind === "function") return this.intoFunction(from, to);
    const table = ownTableOf(to);
    return table && this.intoTable(from, table);
  }

  private inArguments(from: NominalType, to: NominalType): Mismatch | undefined {
    const found = first(from.args, (argument, index) => this.follow(asType(argument), asType(to.args[index])));
    return found && { actual: from, expected: to, reason: { kind: "different" }, path: [] };
  }

  private intoTable(from: Type, to: TableType): Mismatch | undefined {
    const { properties, indexer } = make.membersOf(to);
    const inField = first([...properties], ([name, wanted]) =>
      within({ kind: "property", name }, this.inSlot(findProperty(from, name), wanted, to)),
    );
    if (inField !== undefined || indexer === undefined) return inField;
    const given = findIndexer(from);
    if (given === undefined) {
      const values =
        takesName(apparentType(indexer.key), "") || to.state === "shape" ? valuesOfRecord(from) : undefined;
      return values && properties.size === 0 && indexer.read
        ? within({ kind: "value" }, this.follow(values, indexer.read))
        : undefined;
    }
    // A shape's key is what the table is indexed with.
    const inKey = to.state === "shape" ? this.follow(indexer.key, given.key) : this.follow(given.key, indexer.key);
    return within({ kind: "key" }, inKey) ?? within({ kind: "value" }, this.inSlot(given, indexer, to));
  }

  private inSlot(given: Slot | undefined, wanted: Slot, owner: TableType): Mismatch | undefined {
    const read = given?.read && wanted.read && this.follow(given.read, wanted.read);
    // Only a shape says what is really written.
    return (
      read ??
      (owner.state === "shape" && given?.write && wanted.write ? this.follow(wanted.write, given.write) : undefined)
    );
  }

  private intoFunction(from: Type, to: FunctionType): Mismatch | undefined {
    const [only, ...overloads] = signaturesOf(from);
    if (only === undefined || overloads.length > 0) return undefined;
    const wanted = make.signatureOf(to);
    const found = instantiateFor(only, wanted.parameters);
    return (
      this.inPacks(wanted.parameters, found.parameters, "parameter") ??
      this.inPacks(found.returns, wanted.returns, "result")
    );
  }

  private inPacks(from: Pack, to: Pack, kind: "parameter" | "result"): Mismatch | undefined {
    const places = Array.from({ length: Math.max(from.head.length, to.head.length) + 1 }, (_, index) => index);
    return first(places, (index) => {
      const [value, place] = [knownValueAt(from, index), knownValueAt(to, index)];
      return value && place && within({ kind, index }, this.follow(value, place));
    });
  }
}

function first<Item>(
  items: readonly Item[],
  find: (item: Item, index: number) => Mismatch | undefined,
): Mismatch | undefined {
  for (const [index, item] of items.entries()) {
    const found = find(item, index);
    if (found !== undefined) return found;
  }
  return undefined;
}

function within(step: Step, mismatch: Mismatch | undefined): Mismatch | undefined {
  mismatch?.path.unshift(step);
  return mismatch;
}

export function findMixUp(value: Type, place: Type, route: Route = {}): Mismatch | undefined {
  return new Search(route).follow(value, place);
}
