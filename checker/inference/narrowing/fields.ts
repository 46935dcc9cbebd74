/** What a test of a field tells of the value that has it. */
import * as make from "../../types/create";
import { mapPresumed } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import { findNamed, findProperty, narrowedParts } from "../../types/lookup";
import type { NominalType, Type } from "../../types/model";
import {
  alternativesOf,
  baseOf,
  couldBeAnything,
  hasNominal,
  isTestedTable,
  nominalOf,
  partsOf,
} from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion } from "../../types/union";
import { variablesOf } from "../../types/variables";
import type { Narrower } from "./narrow";

/** What a test of `value.name` leaves of `value`. */
export function narrowByField(type: Type, name: string, narrow: Narrower): Type {
  if (type.kind === "any") return mapPresumed(type, (presumed) => narrowByField(presumed, name, narrow));
  if (
    type.kind !== "union" &&
    type !== make.anyTableType &&
    !hasNominal(type) &&
    type.kind !== "table" &&
    type.kind !== "intersection"
  )
    return type;
  return mapUnion(type, (member) => {
    if (isTestedTable(member)) {
      const before = findNamed(member, name)?.read ?? make.unknownType;
      const after = narrow(before);
      return after === before ? member : after.kind === "never" ? after : withField(member, name, after);
    }
    const field = findProperty(member, name)?.read;
    if (field === undefined)
      return runtimeKindOf(member) === "table" || narrow(make.nilType).kind !== "never" || couldBeAnything(member)
        ? member
        : make.neverType;
    const narrowed = narrow(field);
    if (narrowed.kind === "never") return type.kind === "union" || isTag(field) ? narrowed : member;
    if (type.kind === "union" && hasImpossibleField(member)) return make.neverType;
    const nominal = nominalOf(member);
    if (narrowed === field || nominal === undefined) return member;
    const narrower = withNarrowedArgument(nominal, name, narrowed);
    // The old type stays beside the new one, since a narrowed value is assignable wherever it was before.
    if (narrower !== undefined) return intersection([narrower, member]);
    const hidesUnion = nominal.declaration.flavor === "distinct" && make.representationOf(nominal).kind === "union";
    const constrained = hidesUnion ? withField(member, name, narrowed) : member;
    return hidesUnion && hasImpossibleField(constrained) ? make.neverType : constrained;
  });
}

/** What is now known of the field takes the place of what an earlier test had shown. */
function withField(type: Type, name: string, narrowed: Type): Type {
  const isEarlierTest = (part: Type): boolean => {
    const fields = part.kind === "table" && part.state === "shape" ? make.membersOf(part) : undefined;
    return fields?.properties.size === 1 && fields.properties.has(name) && fields.indexer === undefined;
  };
  return intersection([...partsOf(type).filter((part) => !isEarlierTest(part)), make.fieldShape(name, narrowed)]);
}

function hasImpossibleField(type: Type): boolean {
  const base = baseOf(type);
  if (base.kind === "union") return base.members.every(hasImpossibleField);
  if (base.kind === "intersection") return narrowedParts(base).some(hasImpossibleField);
  return (
    base.kind === "table" && [...make.membersOf(base).properties.values()].some(({ read }) => read === make.neverType)
  );
}

function isTag(field: Type): boolean {
  return (
    alternativesOf(field).every((member) => member.kind === "singleton" && !member.isFresh) ||
    field === make.booleanType
  );
}

/** `Ok<number>` for `Ok<number | string>`, when the field is the only place where that argument is used. */
function withNarrowedArgument(type: NominalType, name: string, narrowed: Type): Type | undefined {
  for (const [index, argument] of type.args.entries()) {
    if (argument.kind === "pack") continue;
    const marker = make.genericType("T");
    const inside = type.declaration.representation(type.args.with(index, marker));
    if (inside.kind !== "table") continue;
    const users = [...make.membersOf(inside).properties].filter(
      ([, { read }]) => read && variablesOf(read).includes(marker),
    );
    if (users.length === 1 && users[0]?.[0] === name && users[0][1].read === marker) {
      return make.nominalType(type.declaration, type.args.with(index, narrowed));
    }
  }
  return undefined;
}
