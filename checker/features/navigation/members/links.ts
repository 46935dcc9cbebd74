/**
 * Sorts the fields of one name into groups. Tables are compared by structure, so two declarations are the same field
 * when a value of one table is used as the other, or when one access can reach either.
 */
import { signatureOf } from "../../../types/create";
import type { FunctionType, Location, Pack, TableType, Type, UnionType } from "../../../types/model";
import { alternativesOf, baseOf, valueAt } from "../../../types/query";
import { overlaps } from "../../../types/relation/overlap";
import { remembered } from "../../remembered";
import { placeKey } from "../project";
import { canHoldFields, contentOf, namesToCompare } from "./content";
import type { FlowSink } from "./flows";
import { fieldInLayer, layersOf } from "./layers";
import { MOST_DEPTH, Twins } from "./twins";

/**
 * A declaration's `placeKey`, or a way or a number that stands for a field that is declared nowhere. It is never a type,
 * since a type can hold the checker and the tree of its module.
 */
export type FieldKey = string | number;

export interface Field {
  readonly location: Location | undefined;
  /** A class of the host has it. With no place, it is then the child of an instance. */
  readonly isExtern: boolean;
  /** The table, class or unannotated parameter that has it, if the search keeps those. */
  readonly layer: Type | undefined;
}

export interface LinkOptions {
  readonly keepsLayers?: boolean;
}

function originOf(table: TableType): TableType {
  return table.instance ? originOf(table.instance.origin) : table;
}

export class FieldLinks implements FlowSink {
  readonly fields = new Map<FieldKey, Field>();
  private readonly parents = new Map<FieldKey, FieldKey>();
  private readonly compared = new WeakMap<Type, WeakSet<Type>>();
  private readonly queue: { from: Type; to: Type; depth: number }[] = [];
  private readonly twins: Twins;
  private readonly numbers = new WeakMap<object, number>();
  private lastNumber = 0;
  private readonly keys = new WeakMap<Type, readonly FieldKey[]>();
  private depth = 0;

  constructor(
    private readonly name: string,
    private readonly options: LinkOptions,
  ) {
    this.twins = new Twins(name, (layer, way) => this.join([layer], [way]));
  }

  /** The key that stands for a type or a property. */
  keyFor(value: object): FieldKey {
    let key = this.numbers.get(value);
    if (key === undefined) this.numbers.set(value, (key = ++this.lastNumber));
    return key;
  }

  groupOf(key: FieldKey): FieldKey {
    let root = key;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    for (let step = key; step !== root;) {
      const parent = this.parents.get(step) ?? root;
      this.parents.set(step, root);
      step = parent;
    }
    return root;
  }

  /** Makes one group of the keys and of the fields that reading the name from these types can reach. */
  join(types: readonly Type[], keys: readonly FieldKey[] = []): void {
    let root: FieldKey | undefined;
    const add = (key: FieldKey): void => {
      const group = this.groupOf(key);
      root ??= group;
      if (group !== root) this.parents.set(group, root);
    };
    keys.forEach(add);
    for (const type of types) {
      const own = this.keysOf(type);
      own.forEach(add);
      // From now on one key stands for all those of a large union.
      if (own.length > 1) this.keys.set(type, own.slice(0, 1));
    }
  }

  flow(from: Type, to: Type): void {
    if (from === to || !canHoldFields(from) || !canHoldFields(to) || this.depth > MOST_DEPTH) return;
    const targets = this.compared.get(from) ?? new WeakSet<Type>();
    if (targets.has(to)) return;
    this.compared.set(from, targets.add(to));
    this.queue.push({ from, to, depth: this.depth });
  }

  meet(func: FunctionType): void {
    this.twins.meet(func);
  }

  meetModule(path: string, value: Type): void {
    this.twins.meetModule(path, value);
  }

  /** Follows the flows given so far, shallowest first. */
  settle(): void {
    for (const { from, to, depth } of this.queue) {
      this.depth = depth + 1;
      const base = baseOf(to);
      const targets = base.kind === "union" ? holdersIn(base) : new Set([base].filter(canHoldFields));
      for (const source of alternativesOf(baseOf(from))) {
        if (targets.has(source)) continue;
        const fitting = targets.size > 1 ? [...targets].filter((target) => overlaps(source, target)) : [];
        for (const target of fitting.length > 0 ? fitting : targets) this.compare(source, target);
      }
    }
    this.queue.length = this.depth = 0;
  }

  private keysOf(type: Type): readonly FieldKey[] {
    let keys = this.keys.get(type);
    if (keys === undefined) this.keys.set(type, (keys = layersOf(type).flatMap((layer) => this.keyIn(layer) ?? [])));
    return keys;
  }

  private keyIn(layer: Type): FieldKey | undefined {
    const property = layer.kind === "variable" ? undefined : fieldInLayer(layer, this.name);
    const field = layer.kind === "variable" ? layer.inference.fields.get(this.name) : property;
    if (field === undefined) return undefined;
    const location = property?.location;
    const original = layer.kind === "table" ? fieldInLayer(originOf(layer), this.name) : undefined;
    const key = location ? placeKey(location) : this.keyFor(original ?? field);
    if (!this.fields.has(key)) {
      const kept = this.options.keepsLayers === true ? layer : undefined;
      this.fields.set(key, { location, isExtern: layer.kind === "extern", layer: kept });
    }
    return key;
  }

  private compare(from: Type, to: Type): void {
    const [sources, targets] = [this.keysOf(from), this.keysOf(to)];
    if (sources.length > 0 && targets.length > 0) this.join([from, to]);
    const [sourceLayers, targetLayers] = [new Set(layersOf(from)), new Set(layersOf(to))];
    // What both inherit is the same on each side, and is compared only with what one of them has alone.
    const unshared = layersOf(to).filter((layer) => !sourceLayers.has(layer));
    for (const source of sourceLayers) {
      for (const target of targetLayers.has(source) ? unshared : targetLayers) {
        if (source.kind === "function" && target.kind === "function") this.compareFunctions(source, target);
        else this.compareContents(source, target);
      }
    }
  }

  private compareFunctions(from: FunctionType, to: FunctionType): void {
    this.meet(from);
    this.meet(to);
    const [source, target] = [signatureOf(from), signatureOf(to)];
    this.comparePacks(target.parameters, source.parameters);
    this.comparePacks(source.returns, target.returns);
  }

  private comparePacks(from: Pack, to: Pack): void {
    for (let index = 0; index <= Math.max(from.head.length, to.head.length); index++)
      this.flowIfBoth(valueAt(from, index), valueAt(to, index));
  }

  private compareContents(from: Type, to: Type): void {
    const [source, target] = [contentOf(from), contentOf(to)];
    if (source === undefined || target === undefined) return;
    // After `Class.__index = Class` that field leads back to these two, and on to every pair of their ancestors.
    for (const name of namesToCompare(source, target)) {
      if (name !== "__index" || !isOwnIndex(from) || !isOwnIndex(to))
        this.flowIfBoth(source.read(name), target.read(name));
    }
    this.flowIfBoth(source.element, target.element);
    this.flowIfBoth(source.key, target.key);
  }

  private flowIfBoth(from: Type | undefined, to: Type | undefined): void {
    if (from && to) this.flow(from, to);
  }
}

const holdersIn = remembered(({ members }: UnionType) => new Set(members.filter(canHoldFields)));

function isOwnIndex(layer: Type): boolean {
  const index = contentOf(layer)?.read("__index");
  return index !== undefined && layersOf(index)[0] === layer;
}
