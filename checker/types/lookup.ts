/** Finds members through metatables, inheritance, nominal layers, unions and intersections. */
import * as make from "./create";
import { ANY, apparentType, presume } from "./dynamic";
import { intersection } from "./intersection";
import { membersFor } from "./large-unions";
import { widen } from "./literals";
import type {
  ClassFacts,
  ExternType,
  FunctionType,
  Indexer,
  IntersectionType,
  MetatableType,
  Property,
  Type,
  Variable,
} from "./model";
import { collecting } from "./problems";
import {
  alternativesOf,
  baseOf,
  dynamicResult,
  isDynamic,
  isInferredVariable,
  isOptional,
  isTop,
  ownTableOf,
  testedPrimitiveOf,
  valueAt,
} from "./query";
import { overlaps } from "./relation/overlap";
import { substitute } from "./substitute";
import { MOST_PRESUMED, union, withoutNil } from "./union";

/** At run time Luau follows `__index` no further than this. */
const MOST_INDEX_STEPS = 100;
/** Most searches go through fewer metatables than this, and need not remember them. */
const FEW_INDEX_STEPS = 8;

/** Of a record's fields, this many say what a computed key may give. */
const MOST_SEARCHED_FIELDS = 500;

/** One search through metatables, which may lead to the same one by many ways, or in a circle. */
class Walk<Found> {
  private steps = 0;
  private depth = 0;
  private seen: Map<Type, Found | undefined> | undefined = undefined;

  through(type: MetatableType, find: (walk: Walk<Found>) => Found | undefined): Found | undefined {
    if (++this.steps > FEW_INDEX_STEPS) this.seen ??= new Map();
    if (this.depth > MOST_INDEX_STEPS || this.seen?.has(type) === true) return this.seen?.get(type);
    this.seen?.set(type, undefined);
    this.depth++;
    const found = find(this);
    this.depth--;
    this.seen?.set(type, found);
    return found;
  }
}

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
export function findProperty(type: Type, name: string): Property | undefined {
  const named = findNamed(type, name);
  if (named !== undefined) return named;
  if (type.kind === "union") return inEvery(type.members.map((member) => findProperty(member, name)));
  if (type.kind === "nominal") return findProperty(make.representationOf(type), name);
  const index = findIndexer(type);
  return index !== undefined && takesName(index.key, name) ? make.property(index.read, index.write) : undefined;
}

export function takesName(key: Type, name: string): boolean {
  if (key.kind === "union") return key.members.some((member) => takesName(member, name));
  if (key.kind === "singleton") return key.value === name;
  if (key.kind === "negation") return !takesName(key.inner, name);
  if (key.kind === "variable") return true;
  return key === make.stringType || key.kind === "unknown" || isDynamic(key);
}

/** Like `findProperty`, but never falls back on an indexer. */
export function findNamed(type: Type, name: string, walk?: Walk<Property>): Property | undefined {
  switch (type.kind) {
    case "table": {
      const own = make.membersOf(type).properties.get(name);
      return type.class === undefined || type.class.hasInstances ? own : assignedLater(own, type.class, name);
    }
    case "extern":
      return findInherited(type, name);
    case "metatable":
      return (walk ?? new Walk<Property>()).through(type, (same) => findInObject(type, name, same));
    case "any":
      return type.presumed === undefined ? both(type) : findPresumed(type.presumed, name, walk);
    case "nominal":
      return findNamed(make.representationOf(type), name, walk);
    case "intersection": {
      const tested = testedPrimitiveOf(type);
      return inSome((tested ? [tested] : narrowedParts(type)).flatMap((member) => findNamed(member, name, walk) ?? []));
    }
    case "union":
      return inEvery(type.members.map((member) => findNamed(member, name, walk)));
    case "computed":
      return findNamed(type.computation.bound(type.args), name, walk);
    case "singleton":
      return findNamed(make.primitiveOf(type), name, walk);
    case "primitive":
      return type === make.stringType ? findNamed(stringLibrary(), name, walk) : undefined;
    default:
      return isDynamic(type) ? both(dynamicResult(type)) : undefined;
  }
}

/** In `N & { tag: "a" }`, where `N` hides a union, only the members of that union which fit the rest are left. */
export function narrowedParts({ members }: IntersectionType): readonly Type[] {
  return members.map((member) => {
    const base = baseOf(member);
    if (base === member || base.kind !== "union") return member;
    const literal = members.find(({ kind }) => kind === "singleton") ?? member;
    return union(
      membersFor(base, literal).filter((inner) => members.every((other) => other === member || overlaps(inner, other))),
    );
  });
}

function findInherited(type: ExternType, name: string): Property | undefined {
  for (let step: ExternType | undefined = type; step !== undefined; step = step.parent) {
    const found = make.membersOf(step).properties.get(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function findPresumed(presumed: Type, name: string, walk: Walk<Property> | undefined): Property {
  const found = alternativesOf(presumed).flatMap((member) =>
    isInferredVariable(member) ? [] : (findNamed(member, name, walk) ?? []),
  );
  const type = presume(union(found.flatMap(({ read }) => read ?? [])));
  return make.property(type, type, found[0]?.location);
}

/** Whether the field has only been given `nil` or `false`, which hold the place of a later value. */
export function holdsPlaceholder({ read, literal }: Property): boolean {
  if (literal?.kind === "singleton") return literal.value === false;
  return read !== undefined && apparentType(read) === make.nilType;
}

/** A field that the table lacks or holds a place for is what methods assign to it. */
function assignedLater(own: Property | undefined, owner: ClassFacts | undefined, name: string): Property | undefined {
  const assigned = own === undefined || holdsPlaceholder(own) ? owner?.fields.get(name) : undefined;
  return assigned === undefined || (own !== undefined && holdsPlaceholder(assigned)) ? own : assigned;
}

/** The class that an object's metatable leads to. */
export function classOfInstance({ metatable }: MetatableType): ClassFacts | undefined {
  return ownTableOf(rawField(metatable, "__index") ?? metatable)?.class ?? ownTableOf(metatable)?.class;
}

function findInObject(type: MetatableType, name: string, walk: Walk<Property>): Property | undefined {
  const own = findNamed(type.table, name, walk);
  const mayBeAbsent = own?.read?.kind === "union" && isOptional(own.read);
  if (own !== undefined && !mayBeAbsent && !holdsPlaceholder(own)) return own;
  const isWritten = ownTableOf(type)?.state === "declared";
  const assigned = isWritten ? own : assignedLater(own, classOfInstance(type), name);
  if (assigned !== undefined && !mayBeAbsent) return assigned;
  const inherited = findThroughIndex(type, name, walk);
  if (own?.read === undefined) return inherited;
  // Where the object has `nil`, a read gives what it inherits.
  const supplied = inherited?.read;
  if (supplied === undefined || isDynamic(supplied)) return own;
  return make.property(union([withoutNil(own.read), supplied]), own.write, own.location);
}

function findThroughIndex(type: MetatableType, name: string, walk: Walk<Property>): Property | undefined {
  const index = rawField(type.metatable, "__index");
  if (index === undefined) return undefined;
  if (index.kind === "function")
    return make.property(resultOfIndex(index, type, make.singleton(name)), make.unknownType);
  return isInferredVariable(index) ? both(ANY.metatable) : findNamed(index, name, walk);
}

/** What an `__index` function gives. */
export function resultOfIndex(handler: FunctionType, object: Type, key: Type): Type {
  const { generics, parameters, returns } = make.signatureOf(handler);
  // Inferring any deeper would read the fields of the very object that the handler serves.
  const given = (variable: Variable): Type =>
    variable === parameters.head[0] ? object : variable === parameters.head[1] ? widen(key) : ANY.unsolved;
  const result = valueAt(returns, 0) ?? make.nilType;
  return generics.length === 0
    ? result
    : collecting(undefined, () => substitute(result, new Map(generics.map((each) => [each, given(each)]))));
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

export function findIndexer(type: Type, walk?: Walk<Indexer>): Indexer | undefined {
  switch (type.kind) {
    case "table":
      return make.membersOf(type).indexer;
    case "extern":
      return make.membersOf(type).indexer ?? (type.parent && findIndexer(type.parent, walk));
    case "metatable":
      return (walk ?? new Walk<Indexer>()).through(
        type,
        (same) =>
          findIndexer(type.table, same) ?? findIndexer(rawField(type.metatable, "__index") ?? make.nilType, same),
      );
    case "nominal":
      return findIndexer(make.representationOf(type), walk);
    case "intersection":
      return type.members.map((member) => findIndexer(member, walk)).find((found) => found !== undefined);
    case "computed":
      return findIndexer(type.computation.bound(type.args), walk);
    default:
      return isDynamic(type) ? make.indexer(dynamicResult(type), dynamicResult(type)) : undefined;
  }
}

/** A field of the table itself, as the run time reads a metatable. */
export function rawField(type: Type, name: string): Type | undefined {
  if (type.kind === "metatable") return rawField(type.table, name);
  if (type.kind === "nominal") return rawField(make.representationOf(type), name);
  if (type.kind === "union" || type.kind === "intersection") {
    const found = type.members.flatMap((member) => rawField(member, name) ?? []);
    if (type.kind === "union") return found.length === type.members.length ? union(found) : undefined;
    return found.length === 0 ? undefined : intersection(found);
  }
  if (type.kind === "computed" || isInferredVariable(type)) return ANY.metatable;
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
    else if (type.class?.hasInstances === false) for (const name of type.class.fields.keys()) names.add(name);
  } else if (type.kind === "metatable") {
    visit(type.table);
    if (ownTableOf(type)?.state !== "declared")
      for (const name of classOfInstance(type)?.fields.keys() ?? []) names.add(name);
    visit(rawField(type.metatable, "__index"));
  } else if (type.kind === "nominal") visit(make.representationOf(type));
  else if (type.kind === "intersection") type.members.forEach(visit);
  else if (type.kind === "singleton") visit(make.primitiveOf(type));
  else if (type === make.stringType) visit(stringLibrary());
  else if (type.kind === "union") {
    for (const name of propertyNames(type.members[0] ?? make.neverType)) if (findNamed(type, name)) names.add(name);
  }
  return names;
}

/** What the listed fields of a table hold. Undefined when it lists none. */
export function valuesOfRecord(type: Type): Type | undefined {
  const own = ownTableOf(baseOf(type));
  const values = new Set<Type>();
  let room = MOST_SEARCHED_FIELDS;
  for (const { read } of own === undefined ? [] : make.membersOf(own).properties.values()) {
    if (read !== undefined && !isTop(apparentType(read))) values.add(apparentType(read));
    if (values.size >= MOST_PRESUMED || --room === 0) break;
  }
  return values.size === 0 ? undefined : union([...values]);
}
