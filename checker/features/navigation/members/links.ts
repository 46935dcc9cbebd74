/**
 * Sorts the fields of one name into groups. Tables are compared by structure, so two declarations are the same field
 * when a value of one table is used as the other, or when one access can reach either.
 */
import { membersOf, signatureOf } from "../../../types/create";
import { takesName } from "../../../types/lookup";
import type { FunctionType, Location, Pack, TableType, Type } from "../../../types/model";
import { alternativesOf, baseOf, isDynamic, valueAt } from "../../../types/query";
import { overlaps } from "../../../types/relation/overlap";
import { placeKey } from "../project";
import type { FlowSink } from "./flows";
import { fieldInLayer, layersOf } from "./layers";

/** A generic type can unfold for ever, so nested tables and functions are compared only this deep. */
const MOST_DEPTH = 8;

/** A declaration's `placeKey`, or an object that stands for a field that is declared nowhere. */
export type FieldKey = string | object;

export interface Field {
  readonly location: Location | undefined;
  /** The table, class or unannotated parameter that has it. */
  readonly layer: Type;
}

function originOf(table: TableType): TableType {
  return table.instance ? originOf(table.instance.origin) : table;
}

export class FieldLinks implements FlowSink {
  readonly fields = new Map<FieldKey, Field>();
  private readonly parents = new Map<FieldKey, FieldKey>();
  private readonly compared = new Map<Type, Set<Type>>();
  private readonly queue: { from: Type; to: Type; depth: number }[] = [];
  private readonly functions = new Map<string, FunctionType>();
  private depth = 0;

  constructor(private readonly name: string) {}

  groupOf(key: FieldKey): FieldKey {
    let root = key;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== key) this.parents.set(key, root);
    return root;
  }

  join(keys: readonly FieldKey[]): void {
    const [first, ...others] = new Set(keys.map((key) => this.groupOf(key)));
    if (first !== undefined) for (const other of others) this.parents.set(other, first);
  }

  /** The fields that reading the name from this type can reach. */
  keysOf(type: Type): FieldKey[] {
    return layersOf(type).flatMap((layer) => this.keyIn(layer) ?? []);
  }

  flow(from: Type, to: Type): void {
    if (from === to || !canHoldFields(from) || !canHoldFields(to) || this.depth > MOST_DEPTH) return;
    const targets = this.compared.get(from) ?? new Set<Type>();
    if (targets.has(to)) return;
    this.compared.set(from, targets.add(to));
    this.queue.push({ from, to, depth: this.depth });
  }

  /** A module that is checked again makes new types, while its users keep the old ones. Their places tell them alike. */
  meet(func: FunctionType): void {
    if (func.instance) return this.meet(func.instance.origin);
    const key = func.location && placeKey(func.location);
    const twin = key === undefined ? undefined : this.functions.get(key);
    if (twin) this.flow(func, twin);
    else if (key !== undefined) this.functions.set(key, func);
  }

  /** Follows the flows given so far, shallowest first. */
  settle(): void {
    for (const { from, to, depth } of this.queue) {
      this.depth = depth + 1;
      const targets = alternativesOf(baseOf(to)).filter(canHoldFields);
      for (const source of alternativesOf(baseOf(from))) {
        if (targets.includes(source)) continue;
        const fitting = targets.length > 1 ? targets.filter((target) => overlaps(source, target)) : [];
        for (const target of fitting.length > 0 ? fitting : targets) this.compare(source, target);
      }
    }
    this.queue.length = this.depth = 0;
  }

  private keyIn(layer: Type): FieldKey | undefined {
    let key: FieldKey | undefined;
    let location: Location | undefined;
    if (layer.kind === "generic") key = layer.inference?.fields.get(this.name);
    else {
      const property = fieldInLayer(layer, this.name);
      location = property?.location;
      const original = property && layer.kind === "table" ? fieldInLayer(originOf(layer), this.name) : undefined;
      key = location ? placeKey(location) : (original ?? property);
    }
    if (key !== undefined && !this.fields.has(key)) this.fields.set(key, { location, layer });
    return key;
  }

  private compare(from: Type, to: Type): void {
    const [sources, targets] = [this.keysOf(from), this.keysOf(to)];
    if (sources.length > 0 && targets.length > 0) this.join([...sources, ...targets]);
    const targetLayers = layersOf(to);
    for (const source of layersOf(from)) {
      for (const target of targetLayers) {
        if (source === target) continue;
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
    for (const [name, type] of source.fields) this.flowIfBoth(type, target.fields.get(name) ?? target.entry(name));
    for (const [name, type] of target.fields) if (!source.fields.has(name)) this.flowIfBoth(source.entry(name), type);
    this.flowIfBoth(source.element, target.element);
    this.flowIfBoth(source.key, target.key);
  }

  private flowIfBoth(from: Type | undefined, to: Type | undefined): void {
    if (from && to) this.flow(from, to);
  }
}

function canHoldFields(type: Type): boolean {
  if (type.kind === "generic") return type.inference !== undefined;
  return !isDynamic(type) && !["primitive", "singleton", "unknown", "never", "negation"].includes(type.kind);
}

interface Content {
  readonly fields: ReadonlyMap<string, Type | undefined>;
  readonly key: Type | undefined;
  readonly element: Type | undefined;
  /** What the indexer gives for a name. */
  entry(name: string): Type | undefined;
}

function contentOf(layer: Type): Content | undefined {
  if (layer.kind === "generic" && layer.inference) {
    const { fields, element } = layer.inference;
    return { fields, key: undefined, element, entry: () => element };
  }
  if (layer.kind !== "table") return undefined;
  const { properties, indexer } = membersOf(layer);
  return {
    fields: new Map([...properties].map(([name, { read, write }]) => [name, read ?? write])),
    key: indexer?.key,
    element: indexer?.read,
    entry: (name) => (indexer && takesName(indexer.key, name) ? indexer.read : undefined),
  };
}
