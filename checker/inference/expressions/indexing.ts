/** Reads of `object[key]`. */
import type { Expression, Index } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY, apparentType, presume, presumedOf } from "../../types/dynamic";
import { elementVariable } from "../../types/inference-variables";
import { widen } from "../../types/literals";
import { findIndexer, findMetamethod, findProperty, resultOfIndex, valuesOfRecord } from "../../types/lookup";
import type { InferenceVariable, Type } from "../../types/model";
import {
  alternativesOf,
  dynamicResult,
  hasNominal,
  isDynamic,
  isOpenVariable,
  isTestedTable,
  ownTableOf,
} from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { allowsUnknownChildren } from "../instances";
import { followValue } from "../mix-ups";
import { isCertain, isDeclared, noteRead, usableType } from "./certainty";
import { checkExpression } from "./expression";
import { narrowed, readProperty } from "./members";

export function checkIndex(cx: Checker, node: Index): Type {
  const object = usableType(cx, node.object, checkExpression(cx, node.object));
  return readIndex(cx, node, object, checkExpression(cx, node.key, findIndexer(object)?.key));
}

export function readIndex(cx: Checker, node: Index, object: Type, key: Type): Type {
  const names = namesOfKey(node.key, key);
  if (node.key.kind === "String" && !hasOtherKeys(apparentType(object)))
    return narrowed(cx, node, readProperty(cx, node, object, node.key.value));
  const presumed = presumedOf(object);
  if (presumed !== undefined) return narrowed(cx, node, readPresumedElement(cx, node, presumed, key));
  noteRead(cx, node, object);
  const results: Type[] = [];
  for (const member of indexedMembers(cx, object)) {
    const named = names?.map((name) => findProperty(member, name)?.read);
    const result = named?.every((type) => type !== undefined)
      ? union(named)
      : readElement(cx, node, object, member, key);
    if (result?.kind === "error") return result;
    if (result !== undefined) results.push(result);
  }
  return narrowed(cx, node, results.length === 0 && object.kind !== "never" ? ANY.computedKey : union(results));
}

function readPresumedElement(cx: Checker, node: Index, object: Type, key: Type): Type {
  const values = alternativesOf(object).map((member) => {
    if (isOpenVariable(member)) return indexVariable(member, key, true);
    const indexer = findIndexer(member);
    if (indexer !== undefined) followValue(cx, { span: node.key, expression: node.key }, key, indexer.key);
    return indexer?.read ?? valuesOfRecord(member) ?? make.neverType;
  });
  return presume(union(values));
}

export function indexVariable(variable: InferenceVariable, key: Type, isPresumed: boolean): InferenceVariable {
  const { keys } = variable.inference;
  const known = apparentType(key);
  const isParameter =
    isOpenVariable(known) &&
    known.inference.siblings === variable.inference.siblings &&
    known.inference.role === "parameter";
  if ((hasNominal(known) || isParameter) && !keys.includes(known)) keys.push(known);
  return elementVariable(variable, isPresumed);
}

function indexedMembers(cx: Checker, object: Type): readonly Type[] {
  const members = alternativesOf(object);
  const tables =
    !cx.tolerates("partOfUnion") || members.length <= 1
      ? []
      : members.filter((member) => runtimeKindOf(member) === "table");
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

/** A record may have more fields than its type lists, so what the listed ones hold is only presumed. */
function readRecord(cx: Checker, node: Index, record: Type, key: Type): Type | undefined {
  const values = valuesOfRecord(record);
  if (values === undefined || overlaps(key, make.stringType, 0) || key.kind === "never")
    return values && presume(values);
  if (record.kind !== "table" || record.state !== "declared" || cx.tolerates("unlistedMember")) return undefined;
  cx.report(node.key, () => messages.notAKey(record, widen(key)));
  return make.errorType;
}

/** Undefined for a table that says nothing of such keys. */
function readElement(cx: Checker, node: Index, whole: Type, object: Type, key: Type): Type | undefined {
  if (isDynamic(object)) return dynamicResult(object);
  if (isOpenVariable(object)) return indexVariable(object, key, false);
  const indexer = findIndexer(object);
  if (indexer !== undefined) {
    if (!requireKey(cx, node, whole, object, key, indexer.key)) return indexer.read ?? make.errorType;
    if (indexer.read === undefined) cx.report(node, () => messages.wrongAccess(object, undefined, "write-only"));
    return indexer.read ?? make.errorType;
  }
  const handler = findMetamethod(object, "__index");
  if (handler?.kind === "function") return resultOfIndex(handler, object, key);
  if (isTestedTable(object)) return cx.tolerates("unnarrowedValue") ? ANY.tested : make.unknownType;
  const kind = runtimeKindOf(object);
  if (kind === "table") return readRecord(cx, node, object, key);
  if (kind === "userdata" && (isDynamic(key) || allowsUnknownChildren(cx, object) || cx.tolerates("unlistedMember")))
    return undefined;
  if (!isCertain(cx, node.object, object)) return ANY.doubtful;
  cx.report(node, () => messages.notIndexable(object));
  return make.errorType;
}

/** `object` is the member of `whole` whose indexer wants the key. */
export function requireKey(cx: Checker, node: Index, whole: Type, object: Type, key: Type, wanted: Type): boolean {
  const own = ownTableOf(object);
  if (own !== undefined && !isDeclared(own) && cx.tolerates("againstInference")) {
    followValue(cx, { span: node.key, expression: node.key }, key, wanted);
    return true;
  }
  // No cast can suit two tables that want different keys.
  const isAgreed = alternativesOf(whole).every((member) => (findIndexer(member)?.key ?? wanted) === wanted);
  return requireType(cx, node.key, isAgreed ? node.key : undefined, key, wanted);
}
