/** Writes to the fields and elements of tables, which an open table gains. */
import type { Expression, Index, Member, Span } from "../../syntax/ast";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import { findIndexer, findMetamethod, findNamed, findProperty } from "../../types/lookup";
import type { Slot, Type } from "../../types/model";
import { fieldVariable } from "../../types/open-variables";
import {
  alternativesOf,
  hasNominal,
  isDynamic,
  isInferredVariable,
  isLiteralTable,
  isOpenVariable,
  isTestedGeneric,
  isUntyped,
  ownTableOf,
  partsOf,
} from "../../types/query";
import { BRIEFLY, isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { optional, union, withoutNil } from "../../types/union";
import { requireType, tryAssign } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isCertainlyClosed, isDeclared } from "../expressions/certainty";
import { namesOfKey, requireKey } from "../expressions/indexing";
import { refusesPlainKey } from "../expressions/members";
import { inferredProperty } from "../expressions/tables";
import { infersParameters } from "../functions/literal";
import { grownBy } from "./samples";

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
  const fits = [...new Set(wanted)].every((each) =>
    requireType(cx, span, isAgreed ? expression : undefined, type, each),
  );
  return fits ? union(slots.flatMap(({ read }) => read ?? [])) : undefined;
}

const testedSlots = new WeakSet<Slot>();

/** A `string` that a test has narrowed to a literal is only one sample of what the array that it starts may hold. */
export function noteFirstElement(cx: Checker, slot: Slot, { type, expression }: Written): void {
  const declared = expression && cx.frame.flow.referenceOf(expression, false)?.declared;
  if (declared === undefined || !alternativesOf(type).every(({ kind }) => kind === "singleton")) return;
  if (alternativesOf(declared).some((member) => member === make.stringType || isUntyped(member))) testedSlots.add(slot);
}

export function holdsTestedString(slot: Slot): boolean {
  return testedSlots.has(slot);
}

/** An inferred slot widens where its first value said nothing, and where the mode does not hold code to inferences. */
export function widenSlot(cx: Checker, object: Type, slot: Slot, value: Written): void {
  const state = ownTableOf(object)?.state;
  if (slot.write === undefined || state === undefined || state === "declared") return;
  // One literal is only a sample of the rows that a table may hold.
  const members = [slot.write, value.type].flatMap(alternativesOf);
  const isSample =
    members.every(isLiteralTable) ||
    members.every(infersParameters) ||
    (holdsTestedString(slot) && isSubtype(value.type, make.stringType));
  const isPlaceholder = slot.write === make.nilType || isSample;
  if (
    state === "open" &&
    (isPlaceholder || (!cx.isStrict && !hasNominal(slot.write))) &&
    !tryAssign(value.type, slot.write, value.span, false, BRIEFLY)
  ) {
    slot.read = slot.write = grownBy(cx, value.span, slot.write, value.type);
  }
}

function isUnchecked(cx: Checker, object: Type, slot: Slot, value: Type): boolean {
  if (slot.write === make.nilType && isOpenVariable(value)) return true;
  return !cx.isStrict && !isDeclared(object) && !hasNominal(slot.write ?? make.anyType);
}

export function writeProperty(
  cx: Checker,
  target: Member | Index,
  object: Type,
  name: string,
  value: Written,
): Type | undefined {
  if (name === "" && target.kind === "Member") return undefined;
  const span = target.kind === "Member" ? target.name : target.key;
  const slots: Slot[] = [];
  for (const member of alternativesOf(object)) {
    if (isOpenVariable(member)) {
      const field = fieldVariable(member, name, target).inference;
      if (field !== undefined) field.alternatives.push(value.type);
      continue;
    }
    const own = ownTableOf(member);
    const content = own?.state === "open" ? make.membersOf(own) : undefined;
    const isOwn = content?.properties.get(name);
    const slot = content !== undefined && content.indexer?.key !== make.stringType ? isOwn : findProperty(member, name);
    if (slot === undefined) {
      if (content !== undefined) content.properties.set(name, inferredProperty(cx, value.type, span));
      else if (refusesPlainKey(cx, target, member, name)) return undefined;
      else if (!takesAnyWrite(member) && (cx.isStrict || refusesNewFields(cx, target, member))) {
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
      if (!isUnchecked(cx, member, slot, value.type)) slots.push(slot);
    }
  }
  // Any entry of a map can be removed.
  const isRemoval =
    findIndexer(object) !== undefined && value.type === make.nilType && findNamed(object, name) === undefined;
  return isRemoval ? undefined : writeSlots(cx, slots, value);
}

export function writeElement(cx: Checker, target: Index, object: Type, key: Type, value: Written): Type | undefined {
  const slots: Slot[] = [];
  for (const member of alternativesOf(object)) {
    const named = namesOfKey(target.key, key)?.map((name) => findNamed(member, name));
    if (named?.every((slot) => slot !== undefined)) {
      slots.push(...named);
      continue;
    }
    if (isOpenVariable(member)) member.inference.writtenAt ??= target;
    const own = ownTableOf(member);
    const indexer = own?.state === "open" ? make.membersOf(own).indexer : findIndexer(member);
    if (indexer === undefined) {
      if (own?.state === "open" && value.type !== make.nilType && key.kind !== "never" && value.type.kind !== "never")
        noteFirstElement(cx, (make.membersOf(own).indexer = make.indexer(widen(key), widen(value.type))), value);
      else if (
        runtimeKindOf(member) !== "table" &&
        !takesAnyWrite(member) &&
        !(member.kind === "extern" && (isDynamic(key) || !cx.isStrict))
      ) {
        cx.reportStrict(target, () => messages.notIndexable(member));
        return undefined;
      }
      continue;
    }
    if (!requireKey(cx, target, object, member, key, indexer.key)) return undefined;
    if (indexer.write === undefined) {
      cx.report(target, () => messages.wrongAccess(object, undefined, "read-only"));
      return undefined;
    }
    widenSlot(cx, member, indexer, value);
    const mayBeNil = withoutNil(value.type) !== value.type;
    if (!isUnchecked(cx, member, indexer, value.type))
      slots.push(mayBeNil ? { read: indexer.read, write: optional(indexer.write) } : indexer);
  }
  return writeSlots(cx, slots, value);
}
