/** Luau's built-in type functions. */
import { applyFunction } from "../types/apply";
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import {
  findIndexer,
  findMetamethod,
  findNamed,
  findProperty,
  propertyNames,
  stringMetatable,
  visibleMetatableOf,
} from "../types/lookup";
import type { Argument, Computation, Type } from "../types/model";
import { printType } from "../types/print";
import { alternativesOf, asType, baseOf, dynamicResult, isDynamic, isTypeVariable, partsOf } from "../types/query";
import { overlaps } from "../types/relation/overlap";
import { isSubtype } from "../types/relation/subtype";
import { runtimeKindOf } from "../types/runtime-kind";
import { mapUnion, union } from "../types/union";
import { defineComputation, fail } from "./computation";
import { binaryFunction, lengthFunction, negationFunction } from "./operator-functions";
import { BINARY_OPERATORS, OPERATOR_NAMES } from "./operators";

export interface BuiltInFunction {
  readonly computation: Computation;
  readonly arity: number;
}

const quoted = (type: Type): string => `'${printType(type)}'`;

/** These look only at a table's top level, so they need not wait for generics inside its fields. */
function undecidedParts(args: readonly Argument[]): Type[] {
  const parts = args.flatMap((arg) => alternativesOf(baseOf(asType(arg)))).flatMap(partsOf);
  return parts.filter((part) => isTypeVariable(part) || part.kind === "computed");
}

function define(
  name: string,
  arity: number,
  rule: (first: Type, second: Type) => Type,
  awaited = undecidedParts,
): [string, BuiltInFunction] {
  const evaluate = (args: readonly Argument[]): Type =>
    args.map(asType).find(({ kind }) => kind === "error") ?? rule(asType(args[0]), asType(args[1]));
  return [name, { arity, computation: defineComputation({ name, evaluate, awaited }) }];
}

function hasFields(type: Type): boolean {
  return runtimeKindOf(type) === "table" || partsOf(baseOf(type)).some(({ kind }) => kind === "extern");
}

function withoutMetatable(type: Type): Type {
  const base = baseOf(type);
  return base.kind === "metatable" ? withoutMetatable(base.table) : base;
}

function keysOf(subject: Type, isRaw: boolean): Type {
  if (isDynamic(subject)) return dynamicResult(subject);
  const members = alternativesOf(baseOf(subject)).map((member) => (isRaw ? withoutMetatable(member) : member));
  const stranger = members.find((member) => !hasFields(member));
  if (stranger !== undefined) return fail(`${quoted(stranger)} has no keys: it is not a table or a class.`);
  const listed = members.filter((member) => findIndexer(member)?.key !== make.stringType);
  const [first] = listed;
  if (first === undefined) return members.length === 0 ? make.neverType : make.stringType;
  const names = [...propertyNames(first)].filter((name) =>
    listed.every((member) => findNamed(member, name) !== undefined),
  );
  return union(names.map(make.singleton));
}

function fieldOf(owner: Type, key: Type): Type | undefined {
  const named = key.kind === "singleton" && typeof key.value === "string" ? findProperty(owner, key.value) : undefined;
  if (named !== undefined) return named.read;
  const indexer = findIndexer(owner);
  if (indexer !== undefined && isSubtype(key, indexer.key)) return indexer.read ?? indexer.write;
  // A table that is still being filled may yet get any key.
  if (indexer === undefined && owner.kind === "table" && owner.state === "open" && key.kind !== "singleton")
    return ANY.computedKey;
  const handler = findMetamethod(owner, "__index");
  const results = handler?.kind === "function" ? applyFunction(handler, [owner, key]) : undefined;
  return results && asType(results);
}

function indexInto(subject: Type, keys: Type, isRaw: boolean): Type {
  if (isDynamic(subject) || isDynamic(keys)) return dynamicResult(isDynamic(subject) ? subject : keys);
  const results: Type[] = [];
  for (const member of alternativesOf(baseOf(subject))) {
    const owner = isRaw ? withoutMetatable(member) : member;
    if (!hasFields(owner) || (isRaw && owner.kind === "extern"))
      return fail(`${quoted(member)} cannot be indexed this way: it is not a table.`);
    for (const key of alternativesOf(keys)) {
      const found = fieldOf(owner, key) ?? (isRaw && key.kind === "singleton" ? make.nilType : undefined);
      if (found === undefined) return fail(`${quoted(member)} has no field for the key ${quoted(key)}.`);
      results.push(found);
    }
  }
  return union(results);
}

function withMetatable(subject: Type, metatable: Type): Type {
  if (isDynamic(subject)) return dynamicResult(subject);
  const stranger = [...alternativesOf(subject), metatable].find((type) => !overlaps(type, make.anyTableType, 0));
  if (stranger !== undefined) return fail(`'setmetatable' takes tables, and ${quoted(stranger)} is not one.`);
  return mapUnion(subject, (member) => {
    if (member.kind !== "metatable") return make.metatableType(member, metatable);
    const isLocked = findMetamethod(member, "__metatable") !== undefined;
    return isLocked
      ? fail(`The metatable of ${quoted(member)} is protected.`)
      : make.metatableType(member.table, metatable);
  });
}

function metatableFor(subject: Type): Type {
  if (isDynamic(subject)) return dynamicResult(subject);
  return mapUnion(subject, (member) =>
    runtimeKindOf(member) === "string" ? stringMetatable() : (visibleMetatableOf(member) ?? make.nilType),
  );
}

function equality(left: Type, right: Type): Type {
  const canCompare =
    overlaps(left, right) || runtimeKindOf(left) === runtimeKindOf(right) || [left, right].includes(make.nilType);
  return canCompare ? make.booleanType : fail(`${quoted(left)} cannot be compared with ${quoted(right)}.`);
}

export const BUILT_IN_FUNCTIONS: ReadonlyMap<string, BuiltInFunction> = new Map([
  define("keyof", 1, (subject) => keysOf(subject, false)),
  define("rawkeyof", 1, (subject) => keysOf(subject, true)),
  define("index", 2, (subject, key) => indexInto(subject, key, false)),
  define("rawget", 2, (subject, key) => indexInto(subject, key, true)),
  define("setmetatable", 2, withMetatable, () => []),
  define("getmetatable", 1, metatableFor),
  define("eq", 2, equality),
  ["unm", { arity: 1, computation: negationFunction }],
  ["len", { arity: 1, computation: lengthFunction }],
  ...BINARY_OPERATORS.map((operator): [string, BuiltInFunction] => [
    OPERATOR_NAMES[operator],
    { arity: 2, computation: binaryFunction(operator) },
  ]),
]);
