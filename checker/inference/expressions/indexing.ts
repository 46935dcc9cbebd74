/** Reads of `object[key]`. */
import type { Expression, Index } from "../../syntax/ast";
import * as make from "../../types/create";
import { findIndexer, findMetamethod, findProperty } from "../../types/lookup";
import type { Indexer, Type } from "../../types/model";
import { elementVariable } from "../../types/open-variables";
import {
  alternativesOf,
  asType,
  dynamicResult,
  isDynamic,
  isLiteralTable,
  isOpenVariable,
  ownTableOf,
} from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { allowsUnknownChildren } from "../instances";
import { isDeclared, usableType } from "./certainty";
import { checkExpression } from "./expression";
import { narrowed, readProperty } from "./members";

export function checkIndex(cx: Checker, node: Index): Type {
  const object = usableType(cx, node.object, checkExpression(cx, node.object));
  return readIndex(cx, node, object, checkExpression(cx, node.key, findIndexer(object)?.key));
}

export function readIndex(cx: Checker, node: Index, object: Type, key: Type): Type {
  const names = namesOfKey(node.key, key);
  if (node.key.kind === "String" && !hasOtherKeys(object))
    return narrowed(cx, node, readProperty(cx, node, object, node.key.value));
  const results: Type[] = [];
  for (const member of indexedMembers(cx, object)) {
    const named = names?.map((name) => findProperty(member, name)?.read);
    const result = named?.every((type) => type !== undefined)
      ? union(named)
      : readElement(cx, node, object, member, key);
    if (result?.kind === "error") return result;
    if (result !== undefined) results.push(result);
  }
  return narrowed(cx, node, results.length === 0 && object.kind !== "never" ? make.anyType : union(results));
}

/** Outside strict mode it is enough that the value may be a table. */
function indexedMembers(cx: Checker, object: Type): readonly Type[] {
  const members = alternativesOf(object);
  const tables =
    cx.isStrict || members.length <= 1 ? [] : members.filter((member) => runtimeKindOf(member) === "table");
  return tables.length > 0 ? tables : members;
}

/** The names that a key can be, if it is a string literal or a union of them. */
export function namesOfKey(node: Expression, key: Type): string[] | undefined {
  const names = alternativesOf(key).map((member) =>
    member.kind === "singleton" && typeof member.value === "string" && (!member.isFresh || node.kind === "String")
      ? member.value
      : undefined,
  );
  return names.length > 0 && names.every((name) => name !== undefined) ? names : undefined;
}

/** Whether the table has an indexer, against whose key a string that names no field must be checked. */
function hasOtherKeys(object: Type): boolean {
  return object.kind !== "extern" && findIndexer(object) !== undefined;
}

/** Only for an array of plain values, so that no nominal type is lost sight of. */
function mayBeNamedField(object: Type, key: Type, indexer: Indexer): boolean {
  const isPlain = alternativesOf(indexer.read ?? make.unknownType).every(({ kind }) => kind === "primitive");
  const hasFields = object.kind === "table" && make.membersOf(object).properties.size > 0;
  return indexer.key === make.numberType && isPlain && hasFields && overlaps(key, make.stringType);
}

/** Undefined for a table that says nothing of such keys. */
function readElement(cx: Checker, node: Index, whole: Type, object: Type, key: Type): Type | undefined {
  if (isDynamic(object)) return dynamicResult(object);
  if (isOpenVariable(object)) return elementVariable(object);
  const indexer = findIndexer(object);
  if (indexer !== undefined) {
    // A literal's array part says nothing of what it holds under other keys.
    if (!cx.isStrict && isLiteralTable(object) && mayBeNamedField(object, key, indexer)) return make.anyType;
    if (!requireKey(cx, node, whole, object, key, indexer.key)) return indexer.read ?? make.errorType;
    if (indexer.read === undefined) cx.report(node, () => messages.wrongAccess(object, undefined, "write-only"));
    return indexer.read ?? make.errorType;
  }
  const handler = findMetamethod(object, "__index");
  if (handler?.kind === "function") return asType(make.signatureOf(handler).returns);
  if (object === make.anyTableType) return cx.isStrict ? make.unknownType : make.anyType;
  const kind = runtimeKindOf(object);
  if (kind === "table" || (kind === "userdata" && (isDynamic(key) || allowsUnknownChildren(cx, object))))
    return undefined;
  if (cx.isStrict || (kind !== "userdata" && isDeclared(object))) cx.report(node, () => messages.notIndexable(object));
  return make.errorType;
}

/** `object` is the member of `whole` whose indexer wants the key. */
export function requireKey(cx: Checker, node: Index, whole: Type, object: Type, key: Type, wanted: Type): boolean {
  const isInferred = (ownTableOf(object)?.state ?? "declared") !== "declared";
  if (!cx.isStrict && isInferred) return true;
  // No cast can suit two tables that want different keys.
  const isAgreed = alternativesOf(whole).every((member) => (findIndexer(member)?.key ?? wanted) === wanted);
  return requireType(cx, node.key, isAgreed ? node.key : undefined, key, wanted);
}
