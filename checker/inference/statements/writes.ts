/** Writes to the fields and elements of tables, which an open table gains. */
import type { Expression, Index, Member, Span } from "../../syntax/ast";
import { keyOfAccess } from "../../syntax/queries";
import * as make from "../../types/create";
import { presume, presumedOf } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import { widen } from "../../types/literals";
import { findIndexer, findMetamethod, findNamed, findProperty } from "../../types/lookup";
import type { Indexer, Slot, Type } from "../../types/model";
import {
  alternativesOf,
  hasNominal,
  isDynamic,
  isInferredVariable,
  isLiteralTable,
  isOfPrimitive,
  isOpenVariable,
  isTestedGeneric,
  isUntyped,
  ownTableOf,
  partsOf,
} from "../../types/query";
import { BRIEFLY } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { optional, union, withoutNil } from "../../types/union";
import { requireType, tryAssign } from "../assignability";
import type { Checker } from "../checker";
import { assignField, isUninformative } from "../classes/fields";
import * as messages from "../diagnostics/messages";
import { isCertainlyClosed, isDeclared } from "../expressions/certainty";
import { joinLiterals } from "../expressions/elements";
import { namesOfKey, requireKey } from "../expressions/indexing";
import { refusesPlainKey } from "../expressions/members";
import { inferredProperty } from "../expressions/tables";
import { infersParameters, isStub } from "../functions/literal";
import { followValue } from "../mix-ups";
import { isBuiltInProperty, requireConverted } from "../roblox/conversions";
import { settlesWrite } from "../roblox/members";
import { growPresumed, takesElements, writePresumedElement, writePresumedField } from "./presumed-writes";
import { grownBy } from "./widening";

export interface Written {
  readonly type: Type;
  readonly span: Span;
  /** The expression that could be cast. */
  readonly expression: Expression | undefined;
}

function takesAnyWrite(object: Type): boolean {
  if (
    isDynamic(object) ||
    isTestedGeneric(object) ||
    object === make.anyTableType ||
    findMetamethod(object, "__newindex") !== undefined
  )
    return true;
  return partsOf(object).some(isInferredVariable);
}

/** At run time a plain table takes any new field, whatever its annotation lists. */
function refusesNewFields(cx: Checker, target: Member | Index, object: Type): boolean {
  return (hasNominal(object) || runtimeKindOf(object) !== "table") && isCertainlyClosed(cx, target, object);
}

/** Checks the value against each slot that it may go to. Gives the type that reading them back has, if it fits. */
function writeSlots(cx: Checker, slots: readonly Slot[], { span, expression, type }: Written): Type | undefined {
  const wanted = slots.flatMap(({ write }) => write ?? []);
  if (wanted.length === 0) return undefined;
  // The object may be any member of its union, so the value must suit them all.
  const isAgreed = wanted.every((each) => each === wanted[0]);
  const require = slots.every(isBuiltInProperty) ? requireConverted : requireType;
  const fits = [...new Set(wanted)].every((each) => require(cx, span, isAgreed ? expression : undefined, type, each));
  return fits ? union(slots.flatMap(({ read }) => read ?? [])) : undefined;
}

function isLiteralSet(type: Type): boolean {
  return alternativesOf(type).every(({ kind }) => kind === "singleton");
}

/** The type that a new array takes from its first item: that of the variable, however a test has narrowed its value. */
export function firstItemType(cx: Checker, { type, expression }: Written): Type {
  const declared =
    expression && isLiteralSet(type) ? cx.frame.flow.referenceOf(expression, false)?.declared : undefined;
  const isNarrowed =
    declared !== undefined &&
    alternativesOf(declared).some((member) => member === make.stringType || isUntyped(member));
  return isNarrowed && isOfPrimitive(type, make.stringType) ? make.stringType : widen(type);
}

/** Keeps the literals that an open table's items are, for as long as all are literals. */
export function noteItem(indexer: Indexer, value: Type, known = indexer.literal): void {
  indexer.literal = joinLiterals(known, isLiteralSet(value) ? value : undefined);
}

/** A function may be written once for the server and once for the client, and a call need suit only one of them. */
function isSecondDefinition(first: Type, { type }: Written): boolean {
  return (
    first.kind === "function" && type.kind === "function" && first !== type && ![first, type].every(infersParameters)
  );
}

/** An inferred slot widens where its first value said nothing, and where the mode does not hold code to inferences. */
export function widenSlot(cx: Checker, object: Type, slot: Slot, value: Written): void {
  const state = ownTableOf(object)?.state;
  if (slot.write === undefined || state === undefined || state === "declared") return;
  if (slot.write.kind === "any") {
    if (takesElements(cx, ownTableOf(object))) growPresumed(slot, value.type);
    return;
  }
  if (state === "open" && isStub(slot.write) && value.type.kind === "function" && !isStub(value.type)) {
    slot.read = slot.write = value.type;
    return;
  }
  if (state === "open" && cx.tolerates("againstInference") && isSecondDefinition(slot.write, value)) {
    slot.read = slot.write = intersection([slot.write, value.type]);
    return;
  }
  // One literal is only one of the rows that a table may hold.
  const members = [slot.write, value.type].flatMap(alternativesOf);
  const isPlaceholder = slot.write === make.nilType || members.every(isLiteralTable) || members.every(infersParameters);
  if (
    state === "open" &&
    (isPlaceholder || (cx.tolerates("againstInference") && !hasNominal(slot.write))) &&
    !tryAssign(cx, value.type, slot.write, value.span, BRIEFLY)
  ) {
    slot.read = slot.write = grownBy(cx, value.span, slot.write, value.type);
  }
}

function isUnchecked(cx: Checker, object: Type, slot: Slot, value: Written): boolean {
  if (slot.write === undefined) return false;
  if (slot.write === make.nilType && isOpenVariable(value.type)) return true;
  if (!cx.tolerates("againstInference") || isDeclared(object) || hasNominal(slot.write)) return false;
  if (ownTableOf(object)?.state !== "open") followValue(cx, value, value.type, slot.write);
  return true;
}

export function writeProperty(
  cx: Checker,
  target: Member | Index,
  object: Type,
  name: string,
  value: Written,
): Type | undefined {
  if (name === "" && target.kind === "Member") return undefined;
  if (settlesWrite(cx, target, object, name)) return undefined;
  const span = keyOfAccess(target);
  const presumed = presumedOf(object);
  if (presumed !== undefined) return void writePresumedField(cx, presumed, name, span, value);
  const slots: Slot[] = [];
  for (const member of alternativesOf(object)) {
    if (isOpenVariable(member)) {
      writePresumedField(cx, member, name, span, value);
      continue;
    }
    const own = ownTableOf(member);
    const owner = own && cx.classes.ofInstance.get(own);
    if (owner !== undefined && own?.state === "open") assignField(cx, owner, name, value.type, cx.locate(span), true);
    const content = own?.state === "open" ? make.membersOf(own) : undefined;
    const isOwn = content?.properties.get(name);
    const slot = content !== undefined && content.indexer?.key !== make.stringType ? isOwn : findProperty(member, name);
    if (slot === undefined) {
      if (content !== undefined) content.properties.set(name, inferredProperty(cx, value.type, span));
      else if (refusesPlainKey(cx, target, member, name)) return undefined;
      else if (!takesAnyWrite(member) && (!cx.tolerates("unlistedMember") || refusesNewFields(cx, target, member))) {
        cx.report(target, () => messages.sealedTable(object, name), {
          kind: "unknown-member",
          name: span,
          owner: object,
        });
        return undefined;
      }
    } else if (slot.write === undefined) {
      cx.report(target, () => messages.wrongAccess(object, name, "read-only"));
      return undefined;
    } else {
      if (isOwn !== undefined) {
        widenSlot(cx, member, isOwn, value);
        isOwn.literal = undefined;
      }
      if (!isUnchecked(cx, member, slot, value)) slots.push(slot);
    }
  }
  // Any entry of a map can be removed.
  const isRemoval =
    findIndexer(object) !== undefined && value.type === make.nilType && findNamed(object, name) === undefined;
  return isRemoval ? undefined : writeSlots(cx, slots, value);
}

export function writeElement(cx: Checker, target: Index, object: Type, key: Type, value: Written): Type | undefined {
  const presumed = presumedOf(object);
  if (presumed !== undefined) return void writePresumedElement(cx, presumed, target.key, key, value);
  const slots: Slot[] = [];
  for (const member of alternativesOf(object)) {
    const named = namesOfKey(target.key, key)?.map((name) => findNamed(member, name));
    if (named?.every((slot) => slot !== undefined)) {
      slots.push(...named);
      continue;
    }
    if (isOpenVariable(member)) {
      if (!member.inference.isPresumed) member.inference.writtenAt ??= target;
      writePresumedElement(cx, member, target.key, key, value);
    }
    const own = ownTableOf(member);
    const indexer = own?.state === "open" ? make.membersOf(own).indexer : findIndexer(member);
    if (indexer === undefined) {
      if (own?.state === "open" && value.type !== make.nilType && key.kind !== "never" && value.type.kind !== "never")
        noteItem(
          (make.membersOf(own).indexer = make.indexer(widen(key), firstItemType(cx, value))),
          value.type,
          make.neverType,
        );
      else if (takesElements(cx, own)) writePresumedElement(cx, member, target.key, key, value);
      else if (
        runtimeKindOf(member) !== "table" &&
        !takesAnyWrite(member) &&
        !(member.kind === "extern" && isDynamic(key))
      ) {
        cx.reportUnless("unlistedMember", target, () => messages.notIndexable(member));
        return undefined;
      }
      continue;
    }
    if (!requireKey(cx, target, object, member, key, indexer.key)) return undefined;
    if (indexer.write === undefined) {
      cx.report(target, () => messages.wrongAccess(object, undefined, "read-only"));
      return undefined;
    }
    if (
      own?.state === "open" &&
      indexer.key.kind === "any" &&
      indexer.key !== make.anyType &&
      isUninformative(indexer.key)
    )
      indexer.key = presume(widen(key));
    if (own?.state === "open") noteItem(indexer, value.type);
    widenSlot(cx, member, indexer, value);
    const mayBeNil = withoutNil(value.type) !== value.type;
    if (!isUnchecked(cx, member, indexer, value))
      slots.push(mayBeNil ? { read: indexer.read, write: optional(indexer.write) } : indexer);
  }
  return writeSlots(cx, slots, value);
}
