/** Finds members through metatables, inheritance, nominal layers, unions and intersections. */
import * as make from "./create";
import { intersection } from "./intersection";
import type { ExternType, Indexer, IntersectionType, MetatableType, Property, Type } from "./model";
import { baseOf, dynamicResult, isDynamic, isInferredVariable, valueAt } from "./query";
import { overlaps } from "./relation/overlap";
import { union } from "./union";

/** Longer chains of `__index` than this are cycles. */
const MOST_INDEX_STEPS = 100;

let stringLibrary: () => Type = () => make.errorType;

/** Strings have the `string` library as their `__index`, which a later layer declares. */
export function setStringLibrary(library: () => Type): void {
  stringLibrary = library;
}

export function stringMetatable(): Type {
  return make.tableType(make.members(new Map([["__index", both(stringLibrary())]])));
}

function both(type: Type): Property {
  return make.property(type, type);
}

/** The property that `value.name` refers to, an indexer that takes the name included. */
export function findProperty(type: Type, name: string, steps = 0): Property | undefined {
  const named = findNamed(type, name, steps);
  if (named !== undefined) return named;
  if (type.kind === "union") return inEvery(type.members.map((member) => findProperty(member, name, steps)));
  if (type.kind === "nominal") return findProperty(make.representationOf(type), name, steps);
  const index = findIndexer(type, steps);
  return index !== undefined && takesName(index.key, name) ? make.property(index.read, index.write) : undefined;
}

export function takesName(key: Type, name: string): boolean {
  if (key.kind === "union") return key.members.some((member) => takesName(member, name));
  if (key.kind === "singleton") return key.value === name;
  if (key.kind === "negation") return !takesName(key.inner, name);
  if (key.kind === "generic") return key.inference !== undefined;
  return key === make.stringType || key.kind === "unknown" || isDynamic(key);
}

/** Like `findProperty`, but never falls back on an indexer. */
export function findNamed(type: Type, name: string, steps = 0): Property | undefined {
  switch (type.kind) {
    case "table":
      return make.membersOf(type).properties.get(name);
    case "extern":
      return findInherited(type, name);
    case "metatable":
      return findNamed(type.table, name, steps) ?? findThroughIndex(type, name, steps + 1);
    case "nominal":
      return findNamed(make.representationOf(type), name, steps);
    case "intersection":
      return inSome(narrowedParts(type).flatMap((member) => findNamed(member, name, steps) ?? []));
    case "union":
      return inEvery(type.members.map((member) => findNamed(member, name, steps)));
    case "computed":
      return findNamed(type.computation.bound(type.args), name, steps);
    case "singleton":
      return findNamed(make.primitiveOf(type), name, steps);
    case "primitive":
      return type === make.stringType ? findNamed(stringLibrary(), name, steps) : undefined;
    default:
      return isDynamic(type) ? both(dynamicResult(type)) : undefined;
  }
}

/** In `N & { tag: "a" }`, where `N` hides a union, only the members of that union which fit the rest are left. */
export function narrowedParts({ members }: IntersectionType): readonly Type[] {
  return members.map((member) => {
    const base = baseOf(member);
    if (base === member || base.kind !== "union") return member;
    return union(base.members.filter((inner) => members.every((other) => other === member || overlaps(inner, other))));
  });
}

function findInherited(type: ExternType, name: string): Property | undefined {
  for (let step: ExternType | undefined = type; step !== undefined; step = step.parent) {
    const found = make.membersOf(step).properties.get(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function findThroughIndex(type: MetatableType, name: string, steps: number): Property | undefined {
  const index = steps > MOST_INDEX_STEPS ? undefined : rawField(type.metatable, "__index");
  if (index === undefined) return undefined;
  if (index.kind === "function")
    return make.property(valueAt(make.signatureOf(index).returns, 0) ?? make.nilType, make.unknownType);
  if (isInferredVariable(index)) return both(make.anyType);
  return findNamed(index, name, steps);
}

function inEvery(found: readonly (Property | undefined)[]): Property | undefined {
  return found.every((item) => item !== undefined) ? combine(found, union, intersection) : undefined;
}

function inSome(found: readonly Property[]): Property | undefined {
  return found.length === 0 ? undefined : combine(found, intersection, intersection);
}

type Combiner = (types: readonly Type[]) => Type;

function combine(found: readonly Property[], onRead: Combiner, onWrite: Combiner): Property | undefined {
  if (found.length === 1) return found[0];
  const reads = found.flatMap((item) => item.read ?? []);
  const writes = found.flatMap((item) => item.write ?? []);
  const read = reads.length === 0 ? undefined : onRead(reads);
  return make.property(read, writes.length === 0 ? undefined : onWrite(writes), found[0]?.location);
}

export function findIndexer(type: Type, steps = 0): Indexer | undefined {
  switch (type.kind) {
    case "table":
      return make.membersOf(type).indexer;
    case "extern":
      return make.membersOf(type).indexer ?? (type.parent && findIndexer(type.parent, steps));
    case "metatable": {
      const own = findIndexer(type.table, steps);
      if (own !== undefined || steps > MOST_INDEX_STEPS) return own;
      const index = rawField(type.metatable, "__index");
      return index && findIndexer(index, steps + 1);
    }
    case "nominal":
      return findIndexer(make.representationOf(type), steps);
    case "intersection":
      return type.members.map((member) => findIndexer(member, steps)).find((found) => found !== undefined);
    case "computed":
      return findIndexer(type.computation.bound(type.args), steps);
    default:
      return isDynamic(type) ? make.indexer(make.anyType, dynamicResult(type)) : undefined;
  }
}

/** A field of the table itself, as the run time reads a metatable. */
function rawField(type: Type, name: string): Type | undefined {
  if (type.kind === "metatable") return rawField(type.table, name);
  if (type.kind === "nominal") return rawField(make.representationOf(type), name);
  if (type.kind === "union" || type.kind === "intersection") {
    const found = type.members.flatMap((member) => rawField(member, name) ?? []);
    if (type.kind === "union") return found.length === type.members.length ? union(found) : undefined;
    return found.length === 0 ? undefined : intersection(found);
  }
  if (type.kind === "computed") return make.anyType;
  if (isInferredVariable(type)) return make.anyType;
  return findNamed(type, name)?.read;
}

export function metatableOf(type: Type): Type | undefined {
  if (type.kind === "metatable") return type.metatable;
  if (type.kind === "nominal") return metatableOf(make.representationOf(type));
  if (type.kind !== "intersection") return undefined;
  const found = type.members.flatMap((member) => metatableOf(member) ?? []);
  return found.length === 0 ? undefined : intersection(found);
}

/** What `getmetatable` gives, which a `__metatable` field overrides. */
export function visibleMetatableOf(type: Type): Type | undefined {
  const metatable = metatableOf(type);
  return metatable && (findNamed(metatable, "__metatable")?.read ?? metatable);
}

export function findMetamethod(type: Type, name: string): Type | undefined {
  if (type.kind === "extern") return findInherited(type, name)?.read;
  if (type.kind === "nominal") return findMetamethod(make.representationOf(type), name);
  if (type.kind === "intersection") {
    return type.members.map((member) => findMetamethod(member, name)).find((found) => found !== undefined);
  }
  return type.kind === "metatable" ? rawField(type.metatable, name) : undefined;
}

/** Every name that `findNamed` finds, nearest first. */
export function propertyNames(type: Type, names = new Set<string>(), seen = new Set<Type>()): Set<string> {
  if (seen.has(type)) return names;
  seen.add(type);
  const visit = (next: Type | undefined): unknown => next && propertyNames(next, names, seen);
  if (type.kind === "table" || type.kind === "extern") {
    for (const name of make.membersOf(type).properties.keys()) names.add(name);
    if (type.kind === "extern") visit(type.parent);
  } else if (type.kind === "metatable") [type.table, rawField(type.metatable, "__index")].forEach(visit);
  else if (type.kind === "nominal") visit(make.representationOf(type));
  else if (type.kind === "intersection") type.members.forEach(visit);
  else if (type.kind === "singleton") visit(make.primitiveOf(type));
  else if (type === make.stringType) visit(stringLibrary());
  else if (type.kind === "union") {
    for (const name of propertyNames(type.members[0] ?? make.neverType)) if (findNamed(type, name)) names.add(name);
  }
  return names;
}
