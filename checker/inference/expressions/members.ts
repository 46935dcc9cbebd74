/** Reads of `object.name`. */
import type { Expression, Index, Member, Span } from "../../syntax/ast";
import { keyOfAccess } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { fieldVariable } from "../../types/inference-variables";
import { findIndexer, findNamed, findProperty, takesName } from "../../types/lookup";
import type { Type } from "../../types/model";
import {
  alternativesOf,
  baseOf,
  hasNominal,
  isInferredVariable,
  isOpenVariable,
  isTestedGeneric,
  isTestedTable,
  partsOf,
} from "../../types/query";
import { union } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import { isPrivateField, readOfSelf } from "../classes/self";
import * as messages from "../diagnostics/messages";
import { allowsUnknownChildren, asReached } from "../instances";
import { readOfEngine } from "../roblox/members";
import { afterFailure, isCertainlyClosed, noteRead, usableType } from "./certainty";
import { checkExpression } from "./expression";
import { awaitFieldWriters } from "./writers";

export function checkMember(cx: Checker, node: Member): Type {
  const object = usableType(cx, node.object, checkExpression(cx, node.object));
  return narrowed(cx, node, readProperty(cx, node, object, node.name.text));
}

export function narrowed(cx: Checker, node: Expression, declared: Type): Type {
  return cx.frame.flow.referenceOf(node, false)?.read(declared) ?? declared;
}

function readOne(cx: Checker, span: Span, type: Type, name: string): Type | undefined {
  if (isOpenVariable(type)) {
    // No annotation says that an instance which an object holds has no children.
    const ofClass = readOfSelf(type, name, false);
    return ofClass === undefined ? fieldVariable(type, name, span) : asReached(cx, ofClass);
  }
  if (type.kind === "any" && type.presumed !== undefined) return readPresumed(type.presumed, name);
  const found = findProperty(type, name);
  if (found !== undefined)
    return found.read && (allowsUnknownChildren(cx, type) ? asReached(cx, found.read) : found.read);
  if (isTestedTable(type)) return make.unknownType;
  const tested = partsOf(type).flatMap((part) => (part.kind === "generic" && cx.testedTypes.get(part)) || []);
  const declared = tested.flatMap(alternativesOf).flatMap((pattern) => findNamed(pattern, name)?.read ?? []);
  if (declared.length > 0) return union(declared);
  if (isTestedGeneric(type) && cx.tolerates("testedGeneric")) return ANY.tested;
  if (partsOf(type).some(isInferredVariable)) return ANY.inferred;
  return allowsUnknownChildren(cx, type) ? ANY.unknownChild : undefined;
}

function readPresumed(object: Type, name: string): Type {
  const found = alternativesOf(object).flatMap((member) =>
    isOpenVariable(member)
      ? (readOfSelf(member, name, true) ?? fieldVariable(member, name))
      : (findProperty(member, name)?.read ?? []),
  );
  return found.length === 0 ? ANY.inferred : presume(union(found));
}

export function readProperty(cx: Checker, node: Member | Index, object: Type, name: string): Type {
  if (object.kind === "never") return object;
  if (name === "" && node.kind === "Member") return make.errorType;
  awaitFieldWriters(cx, node, object, name);
  noteRead(cx, node, object);
  const ofEngine = readOfEngine(cx, node, object, name);
  if (ofEngine !== undefined) return ofEngine;
  if (object.kind !== "union") return readOne(cx, node, object, name) ?? reportMissing(cx, node, object, name, object);
  const found: Type[] = [];
  let lacking: Type | undefined;
  for (const member of object.members) {
    const type = readOne(cx, node, member, name);
    if (type !== undefined) found.push(type);
    // A literal beside tables that have the field, such as a default or one row of data, just leaves it out.
    else if (member.kind !== "table" || member.state === "declared" || !cx.tolerates("literalLacksField"))
      lacking ??= member;
  }
  if (found.length === 0) return reportMissing(cx, node, object, name, object);
  return lacking !== undefined && !cx.tolerates("partOfUnion")
    ? reportMissing(cx, node, object, name, lacking)
    : union(found);
}

/** Reports a field of a map whose keys are nominal strings, since the field's name is a plain one. */
export function refusesPlainKey(cx: Checker, node: Member | Index, owner: Type, name: string): boolean {
  const key = findIndexer(owner)?.key;
  if (key === undefined || !hasNominal(key) || !takesName(baseOf(key), name)) return false;
  return !requireType(cx, keyOfAccess(node), undefined, make.singleton(name), key);
}

function reportMissing(cx: Checker, node: Member | Index, owner: Type, name: string, lacking: Type): Type {
  if (refusesPlainKey(cx, node, lacking, name)) return make.errorType;
  if (cx.tolerates("unlistedMember") && !isCertainlyClosed(cx, node, owner)) return ANY.missingField;
  if (isPrivateField(cx, node.object, name) && findProperty(lacking, name) === undefined) return ANY.missingField;

  const span = keyOfAccess(node);
  const wording = (): messages.Message | undefined => {
    // A function may read a field that is added to the table further down.
    const late = findProperty(lacking, name);
    if (late === undefined) return messages.unknownProperty(owner, name, lacking);
    return late.read === undefined ? messages.wrongAccess(owner, name, "write-only") : undefined;
  };
  cx.report(node, wording, { kind: "unknown-member", name: span, owner });
  return afterFailure(lacking);
}
