/** How much can be held against a use of a value. */
import type { Index, Member, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { baseOf } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isInstance } from "../instances";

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

/** `{ any }`, as `table.create(size)` gives. */
function isBareArray(type: Type): boolean {
  const members = type.kind === "table" && type.alias === undefined ? make.membersOf(type) : undefined;
  return (
    members?.properties.size === 0 && members.indexer?.key === make.numberType && members.indexer.read === make.anyType
  );
}

/**
 * An instance may have any child or be of a subclass, and an untyped array may have been given fields, so only the user's own
 * annotation rules a member out for them.
 */
export function isCertainlyClosed(cx: Checker, { object }: Member | Index, owner: Type): boolean {
  if (!isInstance(cx, withoutNil(owner)) && !(isBareArray(owner) && object.kind === "Name")) return isDeclared(owner);
  const inner = withoutGroups(object);
  return inner.kind === "Cast" || (inner.kind === "Name" && inner.local?.annotation !== undefined);
}
