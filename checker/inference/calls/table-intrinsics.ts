/** The built-in functions that give a table a metatable, or give back the table that they were given. */
import * as make from "../../types/create";
import { ANY, apparentType, presume, presumedOf } from "../../types/dynamic";
import { findIndexer, visibleMetatableOf } from "../../types/lookup";
import type { Members, Pack, TableType, Type } from "../../types/model";
import {
  alternativesOf,
  asType,
  baseOf,
  dynamicResult,
  hasNominal,
  isDynamic,
  isLiteralTable,
  isOpenVariable,
  isUntyped,
  ownTableOf,
  valueAt,
} from "../../types/query";
import { ASSIGNMENT, REPRESENTATION } from "../../types/relation/kinds";
import { overlaps } from "../../types/relation/overlap";
import { BRIEFLY, explainMismatch, isSubtype } from "../../types/relation/subtype";
import { mapMembers } from "../../types/substitute";
import { mapUnion, withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import { noteInstance } from "../classes/classes";
import * as messages from "../diagnostics/messages";
import { isDeclared, restsOnInference, usableType } from "../expressions/certainty";
import { openTable } from "../expressions/tables";
import { takesElements, writePresumedElement } from "../statements/presumed-writes";
import { isLiteralObject } from "../statements/widening";
import { firstItemType, noteItem, widenSlot, type Written } from "../statements/writes";
import type { CallSite } from "./call";
import type { Intrinsic } from "./intrinsics";

function requireTable({ cx, args }: CallSite, index: number, type: Type): boolean {
  const couldBe = (member: Type): boolean => overlaps(member, make.anyTableType, 0);
  if (type.kind === "never" || (cx.tolerates("partOfUnion") ? couldBe(type) : alternativesOf(type).every(couldBe)))
    return true;
  if (restsOnInference(cx, args.spanAt(index))) return true;
  cx.report(args.spanAt(index), () => messages.notATable(type));
  return false;
}

function copyOfMembers(table: TableType): Members {
  return mapMembers(make.membersOf(table), (type) => type);
}

/** A table that gets a new class goes on being built, as a derived class's constructor does with its base's. */
export function reopened(cx: Checker, table: Type): Type {
  if (table.kind === "metatable") return reopened(cx, table.table);
  return table.kind === "table" && table.state === "inferred" ? openTable(cx, copyOfMembers(table)) : table;
}

function presumedObject(cx: Checker, table: Type, metatable: Type): Type {
  const presumed = apparentType(table);
  return ownTableOf(presumed) === undefined
    ? table
    : presume(make.metatableType(reopened(cx, presumed), withoutNil(metatable)));
}

const checkSetMetatable: Intrinsic = (site, standard) => {
  const { cx, args, expected } = site;
  if (args.expressions.length !== 2) return standard();
  const wanted = expected && baseOf(withoutNil(asType(expected)));
  args.finish((index) =>
    wanted?.kind === "metatable" ? [wanted.table, wanted.metatable][index] : index === 0 ? wanted : undefined,
  );
  const table = usableType(cx, args.spanAt(0), args.types[0] ?? make.errorType);
  const metatable = args.types[1] ?? ANY.extraValues;
  if (!requireTable(site, 0, table) || !requireTable(site, 1, withoutNil(metatable)))
    return make.pack([make.errorType]);
  const result = mapUnion(table, (member) => {
    if (isUntyped(member))
      return presumedOf(member) === undefined ? dynamicResult(member) : presumedObject(cx, member, metatable);
    if (member.kind === "nominal") return member;
    return metatable === make.nilType
      ? reopened(cx, member)
      : make.metatableType(reopened(cx, member), withoutNil(metatable));
  });
  const [target, holder] = args.expressions;
  if (holder !== undefined) noteInstance(cx, { object: apparentType(result), declared: wanted, holder });
  if (target?.kind === "Name" && target.local !== undefined && !isDynamic(table)) {
    if (
      target.local.annotation === undefined &&
      cx.factsOfLocal(target.local).owner === cx.frame.literal &&
      !isOpenVariable(table)
    )
      cx.localTypes[target.local.index] = result;
    cx.frame.flow.assign(cx.frame.flow.root(target.local), result);
  }
  return make.pack([result]);
};

const checkGetMetatable: Intrinsic = ({ args }, standard) => {
  standard();
  const result = mapUnion(args.types[0] ?? ANY.metatable, (member) => visibleMetatableOf(member) ?? ANY.metatable);
  return make.pack([result]);
};

function sameTable(site: CallSite, standard: () => Pack, change: (table: Type) => Type): Pack {
  const { cx, args, expected } = site;
  if (args.expressions.length !== 1) return standard();
  args.finish(() => expected && asType(expected));
  const given = valueAt(args.values, 0);
  if (given === undefined) return standard();
  const table = usableType(cx, args.spanAt(0), given);
  return make.pack([requireTable(site, 0, table) ? change(table) : make.errorType]);
}

function frozen(table: Type): Type {
  if (table.kind === "metatable") return make.metatableType(frozen(table.table), table.metatable, table.alias);
  if (table.kind !== "table" || table.state === "declared") return table;
  const content = copyOfMembers(table);
  for (const slot of content.properties.values()) slot.write = undefined;
  const copy = make.tableType(content, "inferred", table.variables);
  copy.class = table.class;
  return copy;
}

function cloned(cx: Checker, table: Type): Type {
  if (table.kind !== "table" || table.state === "declared") return table;
  const content = copyOfMembers(table);
  for (const slot of content.properties.values()) slot.write ??= slot.read;
  return openTable(cx, content);
}

/** Whether an array that was inferred may take the value although it does not fit. A nominal wall stops that. */
function canWiden(element: Type, value: Type): boolean {
  if (alternativesOf(element).some((member) => hasNominal(member) || isDeclaredTable(member))) return false;
  const effort = alternativesOf(element).some(isLiteralObject) ? BRIEFLY : undefined;
  const mismatch = explainMismatch(value, element, ASSIGNMENT, effort);
  return (
    mismatch !== undefined &&
    !messages.isNominalMismatch(mismatch) &&
    !isSubtype(value, element, REPRESENTATION, effort)
  );
}

function isDeclaredTable(type: Type): boolean {
  return ownTableOf(type)?.state === "declared";
}

function insertFirst({ cx, args }: CallSite, item: Written, standard: () => Pack): Pack {
  const last = args.types.length - 1;
  if (!args.isWaiting(last)) args.types[last] = firstItemType(cx, item);
  const results = standard();
  const gained = findIndexer(args.types[0] ?? make.neverType);
  if (gained !== undefined) noteItem(gained, item.type, make.neverType);
  return results;
}

/** An array that is still being filled widens as it does for `array[index] = value`. */
const checkInsert: Intrinsic = (site, standard) => {
  const { cx, args } = site;
  args.gather(() => undefined);
  const [table = make.neverType] = args.types;
  const last = args.types.length - 1;
  const value = (): Written => ({
    type: args.types[last] ?? make.nilType,
    span: args.spanAt(last),
    expression: args.expressions[last],
  });
  if (args.tail !== undefined || last < 1) return standard();
  const array = apparentType(table);
  const indexer = findIndexer(array);
  const isOpen = ownTableOf(array)?.state === "open";
  if (indexer !== undefined && isOpen) noteItem(indexer, value().type);
  if (indexer === undefined && isOpen && array === table) return insertFirst(site, value(), standard);
  if (
    isLiteralTable(array) &&
    (array !== table ||
      (indexer === undefined && ownTableOf(array)?.state === "inferred" && takesElements(cx, ownTableOf(array))) ||
      (indexer?.write !== undefined && isDynamic(indexer.write)))
  ) {
    args.evaluate();
    writePresumedElement(cx, array, undefined, make.numberType, value());
    args.types[0] = ANY.inferred;
    return standard();
  }
  if (indexer?.write === undefined || isDeclared(table) || table.kind !== "table" || !cx.tolerates("againstInference"))
    return standard();
  args.finish((index) => (index === last ? indexer.write : undefined));
  if (!canWiden(indexer.write, value().type)) return standard();
  widenSlot(cx, table, indexer, value());
  args.types[0] = ANY.inferred;
  return standard();
};

export const TABLE_INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  setmetatable: checkSetMetatable,
  getmetatable: checkGetMetatable,
  "table.insert": checkInsert,
  "table.freeze": (site, standard) => sameTable(site, standard, frozen),
  "table.clone": (site, standard) => sameTable(site, standard, (table) => cloned(site.cx, table)),
};
