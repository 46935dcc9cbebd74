/** Reads of `object.name` and `object[key]`. */
import type { Expression, Index, Member, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/groups";
import * as make from "../../types/create";
import { findIndexer, findMetamethod, findNamed, findProperty, takesName } from "../../types/lookup";
import type { Type } from "../../types/model";
import { elementVariable, fieldVariable } from "../../types/open-variables";
import {
  alternativesOf,
  asType,
  baseOf,
  dynamicResult,
  hasNominal,
  isDynamic,
  isOpenVariable,
  isTestedGeneric,
  partsOf,
} from "../../types/query";
import { ownTableOf } from "../../types/relation/tables";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union, withoutNil } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import { allowsUnknownChildren, asReached, isInstance } from "../instances";
import * as messages from "../messages";
import { checkExpression } from "./expression";

/** Reports a value that may be `nil` or is `unknown`, and gives the type with which to go on. */
export function usableType(cx: Checker, span: Span, type: Type): Type {
  if (type.kind === "computed") return usableType(cx, span, type.computation.bound(type.args));
  if (type.kind === "unknown") {
    cx.reportStrict(span, messages.unnarrowed);
    return cx.isStrict ? make.errorType : make.anyType;
  }
  if (type.kind !== "union" || !type.members.includes(make.nilType)) return type;
  cx.reportStrict(span, () => messages.possiblyNil(type));
  return withoutNil(type);
}

/** Whether the type's members were written down, so that a missing one is certainly a mistake. */
export function isDeclared(type: Type): boolean {
  const base = baseOf(type);
  if (base !== type || base.kind === "extern") return true;
  if (base.kind === "union" || base.kind === "intersection") return base.members.every(isDeclared);
  if (base.kind === "metatable") return base.alias !== undefined && isDeclared(base.table);
  return base.kind === "table"
    ? base.state === "declared"
    : base !== make.nilType && base !== make.anyTableType && runtimeKindOf(base) !== "boolean";
}

/** An instance may have any child, and be of a subclass, so only the user's own annotation rules a member out. */
export function isCertainlyClosed(cx: Checker, { object }: Member | Index, owner: Type): boolean {
  if (!isInstance(cx, withoutNil(owner))) return isDeclared(owner);
  const inner = withoutGroups(object);
  return inner.kind === "Cast" || (inner.kind === "Name" && inner.local?.annotation !== undefined);
}

export function checkMember(cx: Checker, node: Member): Type {
  const object = usableType(cx, node.object, checkExpression(cx, node.object));
  return narrowed(cx, node, readProperty(cx, node, object, node.name.text));
}

export function narrowed(cx: Checker, node: Expression, declared: Type): Type {
  return cx.frame.flow.referenceOf(node, false)?.read(declared) ?? declared;
}

function readOne(cx: Checker, span: Span, type: Type, name: string): Type | undefined {
  if (isOpenVariable(type)) return fieldVariable(type, name, span);
  const found = findProperty(type, name);
  if (found !== undefined)
    return found.read && (allowsUnknownChildren(cx, type) ? asReached(cx, found.read) : found.read);
  const tested = partsOf(type).flatMap((part) => (part.kind === "generic" && cx.testedTypes.get(part)) || []);
  const declared = tested.flatMap(alternativesOf).flatMap((pattern) => findNamed(pattern, name)?.read ?? []);
  if (declared.length > 0) return union(declared);
  if (isTestedGeneric(type)) return make.anyType;
  if (partsOf(type).some((part) => part.kind === "generic" && part.inference !== undefined)) return make.anyType;
  return allowsUnknownChildren(cx, type) ? make.anyType : undefined;
}

export function readProperty(cx: Checker, node: Member | Index, object: Type, name: string): Type {
  if (object.kind === "never") return object;
  if (name === "" && node.kind === "Member") return make.errorType;
  if (object.kind !== "union") return readOne(cx, node, object, name) ?? reportMissing(cx, node, object, name, object);
  const found: Type[] = [];
  let lacking: Type | undefined;
  for (const member of object.members) {
    const type = readOne(cx, node, member, name);
    if (type !== undefined) found.push(type);
    // A literal beside tables that have the field, such as a default or one row of data, just leaves it out.
    else if (member.kind !== "table" || member.state === "declared") lacking ??= member;
  }
  if (found.length === 0) return reportMissing(cx, node, object, name, object);
  return lacking !== undefined && cx.isStrict ? reportMissing(cx, node, object, name, lacking) : union(found);
}

/** Reports a field of a map whose keys are nominal strings, since the field's name is a plain one. */
export function refusesPlainKey(cx: Checker, node: Member | Index, owner: Type, name: string): boolean {
  const key = findIndexer(owner)?.key;
  if (key === undefined || !hasNominal(key) || !takesName(baseOf(key), name)) return false;
  return !requireType(cx, node.kind === "Member" ? node.name : node.key, undefined, make.singleton(name), key);
}

function reportMissing(cx: Checker, node: Member | Index, owner: Type, name: string, lacking: Type): Type {
  if (refusesPlainKey(cx, node, lacking, name)) return make.errorType;
  if (!cx.isStrict && !isCertainlyClosed(cx, node, owner)) return make.anyType;
  if (lacking === make.anyTableType) {
    cx.report(node, () => messages.impreciseValue("table"));
    return make.errorType;
  }
  const span = node.kind === "Member" ? node.name : node.key;
  const wording = (): messages.Message | undefined => {
    // A function may read a field that is added to the table further down.
    const late = findProperty(lacking, name);
    if (late === undefined) return messages.unknownProperty(owner, name, lacking);
    return late.read === undefined ? messages.wrongAccess(owner, name, "write-only") : undefined;
  };
  cx.report(node, wording, { kind: "unknown-member", name: span, owner });
  return make.errorType;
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

export function checkIndex(cx: Checker, node: Index): Type {
  const object = usableType(cx, node.object, checkExpression(cx, node.object));
  const key = checkExpression(cx, node.key, findIndexer(object)?.key);
  const names = namesOfKey(node.key, key);
  if (node.key.kind === "String" && !hasOtherKeys(object))
    return narrowed(cx, node, readProperty(cx, node, object, node.key.value));
  const results: Type[] = [];
  for (const member of alternativesOf(object)) {
    const named = names?.map((name) => findProperty(member, name)?.read);
    const result = named?.every((type) => type !== undefined)
      ? union(named)
      : readElement(cx, node, object, member, key);
    if (result?.kind === "error") return result;
    if (result !== undefined) results.push(result);
  }
  return narrowed(cx, node, results.length === 0 && object.kind !== "never" ? make.anyType : union(results));
}

/** Whether the table has an indexer, against whose key a string that names no field must be checked. */
function hasOtherKeys(object: Type): boolean {
  return object.kind !== "extern" && findIndexer(object) !== undefined;
}

/** Undefined for a table that says nothing of such keys. */
function readElement(cx: Checker, node: Index, whole: Type, object: Type, key: Type): Type | undefined {
  if (isDynamic(object)) return dynamicResult(object);
  if (isOpenVariable(object)) return elementVariable(object);
  const indexer = findIndexer(object);
  if (indexer !== undefined) {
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
