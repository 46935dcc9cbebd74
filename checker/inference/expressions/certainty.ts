/** How much can be held against a use of a value. */
import type { LocalFacts } from "../../binding/bindings";
import type { Expression, Index, Local, Member, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { representativesOf } from "../../types/large-unions";
import { rawField } from "../../types/lookup";
import type { Type } from "../../types/model";
import { baseOf, ownTableOf } from "../../types/query";
import { hasClashingTags } from "../../types/relation/overlap";
import { runtimeKindOf } from "../../types/runtime-kind";
import { asTested, mapUnion, withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isInstance } from "../instances";

/** Reports a value that may be `nil` or is `unknown`, and gives the type with which to go on. */
export function usableType(cx: Checker, span: Span, type: Type): Type {
  if (type.kind === "computed") return usableType(cx, span, type.computation.bound(type.args));
  if (type.kind === "unknown") {
    cx.reportUnless("unnarrowedValue", span, messages.unnarrowed);
    return cx.tolerates("unnarrowedValue") ? ANY.unknownValue : make.errorType;
  }
  if (type.kind !== "union") return asTested(type);
  const hasParts = representativesOf(type).some(({ kind }) => kind === "intersection");
  const possible = hasParts
    ? mapUnion(type, (member) => (hasClashingTags(member) ? make.neverType : asTested(member)))
    : type;
  if (!type.members.includes(make.nilType)) return possible;
  cx.reportUnless("unnarrowedValue", span, () => messages.possiblyNil(type));
  return withoutNil(possible);
}

/** What a use that is reported gives. The report is dropped if a table that is still open gains what it lacked. */
export function afterFailure(...types: readonly Type[]): Type {
  const mayGrow = (type: Type): boolean => {
    if (type.kind === "union" || type.kind === "intersection") return representativesOf(type).some(mayGrow);
    if (type.kind !== "metatable") return type.kind === "table" && type.state === "open";
    return (
      mayGrow(type.table) ||
      ownTableOf(type.metatable)?.state === "open" ||
      ownTableOf(rawField(type.metatable, "__index") ?? type.table)?.state === "open"
    );
  };
  return types.some(mayGrow) ? ANY.missingField : make.errorType;
}

/** A chain of locals and fields is followed back this far. */
const MOST_TRACED = 20;

/** Whether the mode lets a use of this value pass because other code may have replaced what it was read from. */
export function restsOnInference(cx: Checker, value: Span | Expression): boolean {
  if (!cx.tolerates("againstInference") || !("kind" in value)) return false;
  let step: Expression | undefined = value;
  for (let count = 0; step !== undefined && count < MOST_TRACED; count++) {
    if (cx.inferredReads.has(step)) return true;
    if (step.kind === "Name" && step.local !== undefined && step.local.annotation === undefined) {
      const { initializer, lastWrite, owner }: LocalFacts = cx.factsOfLocal(step.local);
      if (cx.inferredReads.has(step.local) || (lastWrite >= 0 && owner !== cx.frame.literal)) return true;
      step = initializer;
    } else
      step =
        step.kind === "Group" ? step.inner : step.kind === "Member" || step.kind === "Index" ? step.object : undefined;
  }
  return false;
}

/** Takes note of a value that is read from a table whose type nobody wrote. */
export function noteRead(cx: Checker, read: Expression | Local, table: Type): void {
  const isInferred = (member: Type): boolean => ownTableOf(member) !== undefined && !isDeclared(member);
  if (cx.tolerates("againstInference") && (table.kind === "union" ? table.members.some(isInferred) : isInferred(table)))
    cx.inferredReads.add(read);
}

/** Whether a use that the value's type does not allow is to be reported. */
export function isCertain(cx: Checker, value: Span, type: Type): boolean {
  return !cx.tolerates("unlistedMember") || (isDeclared(type) && !restsOnInference(cx, value));
}

/** Whether the type's members were written down, so that a missing one is certainly a mistake. */
export function isDeclared(type: Type): boolean {
  const base = baseOf(type);
  if (base !== type || base.kind === "extern") return true;
  if (base.kind === "union" || base.kind === "intersection") return base.members.every(isDeclared);
  if (base.kind === "metatable") return base.alias !== undefined && isDeclared(base.table);
  // A list that a built-in function gives is the caller's own, to fill with whatever it likes.
  return base.kind === "table"
    ? base.state === "declared" && !(base.isBuiltIn && make.membersOf(base).properties.size === 0)
    : base !== make.nilType && base !== make.anyTableType && runtimeKindOf(base) !== "boolean";
}

/** An instance may have any child or be of a subclass, so only the user's own annotation rules a member out for it. */
export function isCertainlyClosed(cx: Checker, { object }: Member | Index, owner: Type): boolean {
  if (!isInstance(cx, withoutNil(owner))) return isDeclared(owner) && !restsOnInference(cx, object);
  const inner = withoutGroups(object);
  return inner.kind === "Cast" || (inner.kind === "Name" && inner.local?.annotation !== undefined);
}
