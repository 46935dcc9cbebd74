/** When a value fits a table type. */
import * as make from "../create";
import { presume } from "../dynamic";
import { membersFor } from "../large-unions";
import { findIndexer, findNamed, metatableOf, takesName, valuesOfRecord } from "../lookup";
import type { Indexer, MetatableType, Property, Slot, TableType, Type, UnionType } from "../model";
import { baseOf, hasNominal, isDynamic, isOptional, isTestedTable, isTop, ownTableOf, partsOf } from "../query";
import { runtimeKindOf } from "../runtime-kind";
import { withoutNil } from "../union";
import { relateArguments } from "./functions";
import { READING } from "./kinds";
import type { Relation } from "./relation";
import { isSubtype } from "./subtype";

function canHaveFields(relation: Relation, sub: Type, sup: TableType): boolean {
  if (sub.kind === "table" || sub.kind === "metatable") return true;
  if (sub.kind === "intersection") return sub.members.some((part) => canHaveFields(relation, part, sup));
  if (!relation.kind.isLenient || (sub.kind !== "extern" && runtimeKindOf(sub) !== "string")) return false;
  // An instance or a string is no table, but has the fields that a table type may ask for.
  const { properties, indexer } = make.membersOf(sup);
  return sup.state === "shape"
    ? properties.size > 0 || sub.kind === "extern" || !indexer
    : properties.size > 0 && !indexer;
}

export function relateToTable(relation: Relation, sub: Type, sup: TableType): boolean {
  if (!canHaveFields(relation, sub, sup)) return relation.fail(sub, sup);
  if (sub.kind === "table" && sub.instance !== undefined && sub.instance.origin === sup.instance?.origin) {
    const left = sub.instance.substitution;
    const right = sup.instance.substitution;
    if (relateArguments(relation, [...left.values()], [...right.values()], true)) return true;
  }
  const own = ownTableOf(sub);
  if (own?.state === "open" || sup.state === "open") relation.isProvisional = true;
  if (sub.kind === "metatable" && ownTableOf(sub.metatable)?.state === "open") relation.isProvisional = true;
  // Only a table whose type was written down is known by other code under that exact type.
  const isExact =
    relation.kind.isInvariant &&
    sup.state === "declared" &&
    (own?.state ?? "declared") === "declared" &&
    !isTestedTable(sub);
  const { properties, indexer } = make.membersOf(sup);
  for (const [name, wanted] of properties) {
    if (!relateProperty(relation, sub, sup, name, wanted, isExact)) return false;
  }
  return indexer === undefined || relateIndexer(relation, sub, sup, indexer, isExact);
}

function relateProperty(
  relation: Relation,
  sub: Type,
  sup: TableType,
  name: string,
  wanted: Property,
  isExact: boolean,
): boolean {
  const found = findNamed(sub, name);
  if (found !== undefined) {
    if (wanted.read !== undefined && found.read === undefined)
      return relation.fail(sub, sup, { kind: "write-only", name });
    if (isExact && wanted.write !== undefined && found.write === undefined && sub.kind !== "extern") {
      return relation.fail(sub, sup, { kind: "read-only", name });
    }
    // A field that starts as `nil` is there to be given its value later, by the very methods that ask for it.
    if (sup.state === "shape" && found.read === make.nilType) return true;
    if (sup.state === "shape" && wanted.write && found.write) relation.relate(wanted.write, found.write);
    if (found.literal !== undefined && wanted.read !== undefined && relation.attempt(found.literal, wanted.read))
      return true;
    // An explanation names the literal that was written, not its primitive.
    const given =
      found.literal !== undefined && relation.explains ? { read: found.literal, write: found.write } : found;
    return (
      relateSlots(relation, given, wanted, isExact && sub.kind !== "extern") ||
      (isExact && relation.kind.isLenient && readsAsOptions(found, wanted)) ||
      relation.within({ kind: "property", name })
    );
  }
  // A field of an unknown table that no test has looked at may hold anything.
  if (!relation.kind.isLenient || (isTestedTable(sub) && wanted.read !== undefined && !isTop(wanted.read)))
    return relation.fail(sub, sup, { kind: "missing", name });
  const index = findIndexer(sub);
  if (index !== undefined && takesName(index.key, name)) {
    if (isExact && wanted.write !== undefined && index.write === undefined)
      return relation.fail(sub, sup, { kind: "read-only", name });
    return (
      relateSlots(relation, index, wanted, isExact && wanted.read !== wanted.write) ||
      relation.within({ kind: "property", name })
    );
  }
  const type = wanted.read ?? make.unknownType;
  const mayBeAbsent = wanted.demand === undefined ? isOptional(type) : wanted.demand === "optional";
  if (!mayBeAbsent || (isExact && wanted.write !== undefined && !isDynamic(type))) {
    return relation.fail(sub, sup, { kind: "missing", name });
  }
  if (sub.kind === "table" && sub.state === "open" && sup.state === "declared") {
    relation.effects.push({ kind: "property", table: sub, name, type });
  }
  return true;
}

/** A field for a table of options, none of them required, takes any table that can be read as one. */
function readsAsOptions(found: Slot, wanted: Slot): boolean {
  const options = wanted.read && isOptional(wanted.read) ? withoutNil(wanted.read) : undefined;
  if (options?.kind !== "table" || found.read === undefined || isOptional(found.read)) return false;
  const { properties, indexer } = make.membersOf(options);
  const isWeak =
    indexer === undefined && [...properties.values()].every(({ read }) => read !== undefined && isOptional(read));
  return isWeak && isSubtype(found.read, options, READING);
}

function relateSlots(relation: Relation, found: Slot, wanted: Slot, isExact: boolean): boolean {
  if (wanted.read !== undefined && !relation.relate(found.read ?? make.unknownType, wanted.read)) return false;
  if (!isExact || wanted.write === undefined || found.write === undefined) return true;
  // A method is not overwritten in practice, and its `self` differs between a class and what it is used as.
  if (found.write.kind === "function" && wanted.read !== undefined && relation.kind.isLenient) return true;
  return relation.relate(wanted.write, found.write) || relation.fail(found.write, wanted.write, { kind: "invariant" });
}

function relateIndexer(relation: Relation, sub: Type, sup: TableType, wanted: Indexer, isExact: boolean): boolean {
  const found = findIndexer(sub);
  if (found !== undefined) {
    // A shape's keys and writes are only presumed, so relating them cannot fail.
    if (sup.state === "shape") relation.relate(wanted.key.kind === "any" ? wanted.key : make.neverType, found.key);
    if (sup.state === "shape" && wanted.write && found.write) relation.relate(wanted.write, found.write);
    if (sup.state !== "shape" && !relateKeys(relation, found.key, wanted.key, isExact))
      return relation.within({ kind: "key" });
    if (isExact && wanted.write !== undefined && found.write === undefined) {
      return relation.fail(sub, sup, { kind: "read-only", name: "[…]" });
    }
    if (found.literal !== undefined && wanted.read !== undefined && relation.attempt(found.literal, wanted.read))
      return true;
    // Any key of a map may be absent, so allowing `nil` among its values changes nothing.
    const write =
      isExact && wanted.write && found.write && !isOptional(found.write) && relation.kind.isLenient
        ? withoutNil(wanted.write)
        : wanted.write;
    return relateSlots(relation, found, { read: wanted.read, write }, isExact) || relation.within({ kind: "value" });
  }
  if (sup.state === "shape")
    return relation.relate(presume(valuesOfRecord(sub) ?? make.neverType), wanted.read ?? make.unknownType);
  const isTest = relation.kind === READING;
  if (!relation.kind.isLenient || (isTest && wanted.key === make.numberType && ownTableOf(sub)?.state === "declared"))
    return relation.fail(sub, sup, { kind: "no-indexer" });

  const declared = make.membersOf(sup).properties;
  for (const own of partsOf(sub).map(ownTableOf)) {
    for (const [name, field] of own === undefined ? [] : make.membersOf(own).properties) {
      if (declared.has(name)) continue;
      if (!takesName(wanted.key, name)) {
        if (hasNominal(wanted.key) && takesName(baseOf(wanted.key), name))
          return relation.fail(make.singleton(name), wanted.key) || relation.within({ kind: "key" });
        const takesAnything = wanted.read === undefined || wanted.read.kind === "unknown" || isDynamic(wanted.read);
        if (own?.state === "declared" || (declared.size === 0 && !takesAnything))
          return relation.fail(sub, sup, { kind: "no-indexer" });
      } else if (!relation.relate(field.literal ?? field.read ?? make.unknownType, wanted.read ?? make.unknownType)) {
        return relation.within({ kind: "property", name });
      }
    }
  }
  const own = ownTableOf(sub);
  if (own?.state === "open") relation.effects.push({ kind: "indexer", table: own, indexer: wanted });
  return true;
}

function relateKeys(relation: Relation, found: Type, wanted: Type, isExact: boolean): boolean {
  if (!relation.relate(found, wanted)) return false;
  return (
    !isExact ||
    wanted.kind === "unknown" ||
    relation.relate(wanted, found) ||
    relation.fail(found, wanted, { kind: "invariant" })
  );
}

export function relateToMetatable(relation: Relation, sub: Type, sup: MetatableType): boolean {
  const metatable = metatableOf(sub);
  if (metatable === undefined) return relation.fail(sub, sup);
  if (!relation.relate(sub.kind === "metatable" ? sub.table : sub, sup.table)) return false;
  return relation.relate(metatable, sup.metatable) || relation.within({ kind: "metatable" });
}

function hasOtherTag(sub: TableType, member: Type): boolean {
  if (member.kind !== "table") return false;
  const given = make.membersOf(sub).properties;
  for (const [name, { read }] of make.membersOf(member).properties) {
    const field = read?.kind === "singleton" ? given.get(name) : undefined;
    const tag = field?.literal ?? field?.read;
    if (tag?.kind === "singleton" && read?.kind === "singleton" && tag.value !== read.value) return true;
  }
  return false;
}

/** Tags are looked at first, since the fields before one may lead through all of a recursive union before it fails. */
export function plausibleMembers(relation: Relation, sub: Type, sup: UnionType): readonly Type[] {
  if (sub.kind !== "table" || sup.members.length <= 2) return membersFor(sup, sub);
  if (sub.state === "open") relation.isProvisional = true;
  const plausible = sup.members.filter((member) => !hasOtherTag(sub, member));
  // Where no table has the tag, the explanation is that of the tag.
  const needsReason = relation.explains && !plausible.some(({ kind }) => kind === "table");
  return needsReason ? sup.members : plausible;
}
