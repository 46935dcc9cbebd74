/** Writes to values that are only presumed to be tables. Nothing but a mix-up is reported, and what they add is presumed. */
import type { Expression, Span } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { fieldVariable } from "../../types/inference-variables";
import { widen } from "../../types/literals";
import { findIndexer, findProperty } from "../../types/lookup";
import type { InferenceVariable, Slot, TableType, Type } from "../../types/model";
import {
  alternativesOf,
  hasNominal,
  isInferredVariable,
  isLiteralTable,
  isOpenVariable,
  mayCarryNominal,
  ownTableOf,
} from "../../types/query";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import { assignField, isUninformative } from "../classes/fields";
import { writeToSelf } from "../classes/self";
import { indexVariable } from "../expressions/indexing";
import { followValue } from "../mix-ups";
import type { Written } from "./writes";

/** Adds to what a slot of type `any` is presumed to hold. */
export function growPresumed(slot: Slot, value: Type): void {
  if (slot.write === undefined || slot.write === make.anyType || value === make.nilType) return;
  const known = apparentType(slot.write) === make.nilType ? ANY.inferred : presume(slot.write);
  slot.read = slot.write = union([known, presume(widen(value))]);
}

/** A table that was empty when its function ended can still be presumed to hold what the module puts in it. */
export function takesElements(cx: Checker, table: TableType | undefined): table is TableType {
  if (table?.state !== "inferred") return table?.state === "open";
  const isOwn = table.id > cx.firstId && table.instance === undefined && !cx.hasExported;
  return (
    isOwn &&
    make.membersOf(table).properties.size === 0 &&
    (make.membersOf(table).indexer?.key ?? ANY.inferred).kind === "any"
  );
}

function writeSlot(cx: Checker, table: Type, slot: Slot, value: Written): void {
  if (slot.write?.kind === "any" && takesElements(cx, ownTableOf(table))) growPresumed(slot, value.type);
  else if (slot.write !== undefined) followValue(cx, value, value.type, slot.write);
}

/** What a function asks of a field after it has overwritten it says nothing of what the caller must give. */
function writeVariable({ inference }: InferenceVariable, value: Type): void {
  inference.isPresumed = true;
  if (mayCarryNominal(value) && !isLiteralTable(value) && value.kind !== "function")
    inference.written.push(widen(value));
}

export function writePresumedField(cx: Checker, object: Type, name: string, at: Span, value: Written): void {
  for (const member of alternativesOf(object)) {
    const own = ownTableOf(member);
    const slot = isOpenVariable(member) ? undefined : findProperty(member, name);
    const owner = own?.state === "open" ? cx.classes.ofInstance.get(own) : undefined;
    if (owner !== undefined) assignField(cx, owner, name, value.type, cx.locate(at), true);
    if (isOpenVariable(member)) {
      const isSelf = member.inference.self !== undefined;
      if (isSelf) writeToSelf(cx, member, name, at, value);
      writeVariable(fieldVariable(member, name), isSelf && !hasNominal(value.type) ? make.nilType : value.type);
    } else if (own?.state === "open" && !make.membersOf(own).properties.has(name) && findIndexer(own) === undefined) {
      const stored = presume(widen(value.type));
      make.membersOf(own).properties.set(name, make.property(stored, stored, cx.locate(at)));
    } else if (slot !== undefined) writeSlot(cx, member, slot, value);
  }
}

/** `written` is the key as it is written, if it is. */
export function writePresumedElement(
  cx: Checker,
  object: Type,
  written: Expression | undefined,
  key: Type,
  value: Written,
): void {
  for (const member of alternativesOf(object)) {
    const own = ownTableOf(member);
    const indexer = findIndexer(member);
    if (isOpenVariable(member)) {
      const element = indexVariable(member, key, true);
      if (hasNominal(value.type) || isInferredVariable(apparentType(value.type)))
        element.inference.written.push(widen(value.type));
    } else if (indexer !== undefined) {
      if (written !== undefined) followValue(cx, { span: written, expression: written }, key, indexer.key);
      if (own?.state === "open" && isUninformative(indexer.key)) indexer.key = presume(widen(key));
      writeSlot(cx, member, indexer, value);
    } else if (takesElements(cx, own) && value.type !== make.nilType) {
      make.membersOf(own).indexer = make.indexer(presume(widen(key)), presume(widen(value.type)));
    }
  }
}
