/** Where a table or a function is used under another type, its parts must be retyped together. */
import * as make from "../../types/create";
import { findIndexer, findNamed } from "../../types/lookup";
import type { Type } from "../../types/model";
import { ownTableOf, valueAt } from "../../types/query";
import { withoutNil } from "../../types/union";
import { type Place, typeIn } from "../flows/places";
import { remembered } from "../remembered";
import type { Inflow, Slots } from "./slots";

/** A value, or what it is given to. A built-in declaration has a type and no place. */
export interface End {
  readonly places: readonly Place[];
  readonly type: Type | undefined;
}

/** A recursive type has parts at every depth. */
const MOST_DEPTH = 4;

export function typeOfPlace({ file, annotation, local }: Place): Type | undefined {
  const node = annotation ?? local;
  return node && typeIn(file, node);
}

export class Links {
  /** Fields and parameters belong to types, so each pair of types is joined once. */
  private readonly joined = new Set<string>();

  private readonly partners = remembered<Place, Set<Place>>(() => new Set());

  constructor(private readonly slots: Slots) {}

  joinParts(from: End, to: End, depth = 0): void {
    const [given, wanted] = [from.type && withoutNil(from.type), to.type && withoutNil(to.type)];
    if (given === undefined || depth > MOST_DEPTH) return;
    this.joinEntries({ ...from, type: given }, { ...to, type: wanted }, depth);
    if (wanted === undefined || given === wanted || this.joined.has(`${given.id} ${wanted.id}`)) return;
    this.joined.add(`${given.id} ${wanted.id}`);
    if (given.kind === "function" && wanted.kind === "function") this.joinSignatures(given, wanted, depth);
    else this.joinFields(given, wanted, depth);
  }

  private joinEntries(from: End, to: End, depth: number): void {
    const [given, wanted] = [from.type && findIndexer(from.type), to.type && findIndexer(to.type)];
    if (given === undefined && (wanted === undefined || from.type?.kind !== "table")) return;
    for (const [part, slot] of [
      ["key", "key"],
      ["item", "read"],
    ] as const) {
      if (!this.mayBear(given?.[slot]) || !this.mayBear(wanted?.[slot])) continue;
      // Tables that nest within unannotated ones on both sides are many, and the checker follows those itself.
      if (depth > 0 && ![...from.places, ...to.places].some(({ annotation }) => annotation)) continue;
      const [inner, outer] = [from, to].map(({ places }) =>
        places.flatMap((place) => this.slots.places.partsOf(place, part)),
      );
      if (inner && outer && this.isNewPair(inner, outer))
        this.share({ places: inner, type: given?.[slot] }, { places: outer, type: wanted?.[slot] }, depth);
    }
  }

  /** False for a type such as `boolean`, which neither is the representation nor has parts. */
  private mayBear(type: Type | undefined): boolean {
    const base = type && withoutNil(type);
    if (base?.kind !== "primitive" && base?.kind !== "extern") return true;
    return this.slots.adopted.isRepresentation(base);
  }

  private isNewPair(left: readonly Place[], right: readonly Place[]): boolean {
    if (left.length === 0 || right.length === 0) return left.length + right.length > 0;
    let isNew = false;
    for (const place of left) {
      const partners = this.partners(place);
      isNew ||= right.some((other) => other !== place && !partners.has(other));
      for (const other of right) partners.add(other);
    }
    return isNew;
  }

  private joinFields(given: Type, wanted: Type, depth: number): void {
    const table = ownTableOf(wanted);
    const end = (type: Type, name: string): End => ({
      places: this.slots.places.fields(type, name),
      type: findNamed(type, name)?.read,
    });
    for (const name of table ? make.membersOf(table).properties.keys() : [])
      this.share(end(given, name), end(wanted, name), depth);
  }

  private joinSignatures(given: Type & { kind: "function" }, wanted: Type & { kind: "function" }, depth: number): void {
    const { places } = this.slots;
    const end = (type: typeof given, side: "parameters" | "returns", index: number): End => ({
      places: places
        .callables(type)
        .flatMap((each) => (side === "parameters" ? places.parameter(each, index) : places.result(each, index)) ?? []),
      type: valueAt(make.signatureOf(type)[side], index),
    });
    const { parameters, returns } = make.signatureOf(given);
    parameters.head.forEach((_, index) =>
      this.pass(end(wanted, "parameters", index), end(given, "parameters", index), depth, false),
    );
    returns.head.forEach((_, index) =>
      this.pass(end(given, "returns", index), end(wanted, "returns", index), depth, false),
    );
  }

  /** What is written to a table under one type is read under the other. */
  private share(from: End, to: End, depth: number): void {
    if (!this.mayBear(from.type) || !this.mayBear(to.type)) return;
    this.pass(from, to, depth, true);
    this.connect(to, from, true);
  }

  private pass(from: End, to: End, depth: number, isShared: boolean): void {
    if (!this.mayBear(from.type) || !this.mayBear(to.type)) return;
    this.connect(from, to, isShared);
    this.joinParts(from, to, depth + 1);
  }

  private connect(from: End, to: End, isShared: boolean): void {
    const { slots } = this;
    const [givers, takers] = [slots.of(from.places), slots.of(to.places)];
    const inflows = givers.map((slot): Inflow => ({ kind: "slot", from: slot, isShared }));
    if (givers.length === 0 && slots.adopted.isIn(from.type)) inflows.push({ kind: "adopted", isShared });
    for (const slot of takers) slot.receive(inflows);
    if (takers.length === 0 && slots.adopted.isIn(to.type)) for (const slot of givers) slot.isDemanded = true;
  }
}
