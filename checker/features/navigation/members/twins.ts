/**
 * A module that is checked again, or whose exports are read again, makes new types while its users keep the old ones.
 * A field with a place is the same in both. One without, such as what is read from an unannotated parameter, is given a
 * name here that is the same in both: the nearest module, function or field that has a place, and the way from there.
 * So a search need not keep one module's types in order to know them when it meets them again.
 */
import { membersOf, signatureOf } from "../../../types/create";
import type { Argument, FunctionType, Location, TableType, Type } from "../../../types/model";
import { isBuiltIn, placeKey } from "../project";
import { canHoldFields } from "./content";
import { layersOf } from "./layers";

/** A generic type can unfold for ever, so nested tables and functions are followed only this deep. */
export const MOST_DEPTH = 8;

/** A part of a type, and the way to it. */
type Step = readonly [way: string, part: Argument];

export class Twins {
  private readonly functions = new WeakSet<FunctionType>();
  private readonly tables = new WeakMap<TableType, readonly Step[]>();
  /** The parts from which ways start. */
  private readonly starts: Step[] = [];

  /** `found` is told of each layer that has a field of the name with no place. */
  constructor(
    private readonly name: string,
    private readonly found: (layer: Type, way: string) => void,
  ) {}

  meet(func: FunctionType): void {
    if (func.instance) return this.meet(func.instance.origin);
    if (func.location) this.startAt(func, func.location);
    this.walkAll();
  }

  /** `value` is what the module returns. */
  meetModule(path: string, value: Type): void {
    this.starts.push([`(module)${path}`, value]);
    this.walkAll();
  }

  private walkAll(): void {
    for (const start of this.starts) this.walk(start);
    this.starts.length = 0;
  }

  private startAt(func: FunctionType, location: Location): void {
    if (this.functions.has(func) || isBuiltIn(location)) return;
    this.functions.add(func);
    for (const [step, part] of sidesOf(func)) this.starts.push([placeKey(location) + step, part]);
  }

  /** Breadth first, so that a type that can be reached in many ways is known by the shortest. */
  private walk(start: Step): void {
    const seen = new Set<Type>();
    let level = [start];
    for (let depth = 0; depth <= MOST_DEPTH && level.length > 0; depth++) {
      const next: Step[] = [];
      for (const [way, type] of level.flatMap(typesIn)) {
        for (const layer of canHoldFields(type) ? layersOf(type) : []) {
          if (seen.has(layer)) continue;
          seen.add(layer);
          if (this.hasPlacelessField(layer)) this.found(layer, way);
          for (const [step, part] of this.stepsFrom(layer)) next.push([way + step, part]);
        }
      }
      level = next;
    }
  }

  private hasPlacelessField(layer: Type): boolean {
    if (layer.kind === "variable") return layer.inference.fields.has(this.name);
    const field = layer.kind === "table" && !layer.instance ? membersOf(layer).properties.get(this.name) : undefined;
    return field !== undefined && field.location === undefined;
  }

  private stepsFrom(layer: Type): readonly Step[] {
    if (layer.kind === "variable") {
      const { fields, element } = layer.inference;
      const steps = [...fields].map(([name, field]): Step => [stepTo(name), field]);
      return element ? [...steps, ["[]", element]] : steps;
    }
    if (layer.kind !== "table" && layer.kind !== "function") return [];
    // The instances of a type share its places, so what differs between them is not reached from those.
    if (layer.instance) {
      const { origin, substitution } = layer.instance;
      return [["", origin], ...[...substitution.values()].map((part, index): Step => [`<${index}>`, part])];
    }
    if (layer.kind === "table") return this.stepsFromTable(layer);
    if (layer.location === undefined) return sidesOf(layer);
    this.startAt(layer, layer.location);
    return [];
  }

  private stepsFromTable(table: TableType): readonly Step[] {
    const known = table.isBuiltIn ? [] : this.tables.get(table);
    if (known) return known;
    const { properties, indexer } = membersOf(table);
    const steps: Step[] = [];
    for (const [name, { read, write, location }] of properties) {
      const type = read ?? write;
      if (type === undefined || !canHoldFields(type)) continue;
      if (location) this.starts.push([placeKey(location) + stepTo(name), type]);
      else steps.push([stepTo(name), type]);
    }
    if (indexer) steps.push(["[key]", indexer.key]);
    if (indexer?.read) steps.push(["[]", indexer.read]);
    this.tables.set(table, steps);
    return steps;
  }
}

function stepTo(field: string): string {
  return `.${field.length}:${field}`;
}

function sidesOf(func: FunctionType): Step[] {
  const { parameters, returns } = signatureOf(func);
  return [
    ["(in)", parameters],
    ["(out)", returns],
  ];
}

function typesIn([way, part]: Step): (readonly [string, Type])[] {
  if (part.kind !== "pack") return [[way, part]];
  const { head, tail } = part;
  const types = tail === undefined || tail.kind === "genericPack" ? head : [...head, tail];
  return types.map((type, index) => [`${way}#${index}`, type]);
}
