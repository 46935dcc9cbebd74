/**
 * The functions of a top-level table are declared along with the table, so that a body which is checked early, for a
 * call or a `typeof`, sees the same table as one that is checked last.
 */
import type { Expression, Local } from "../../syntax/ast";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import type { Type } from "../../types/model";
import { ownTableOf } from "../../types/query";
import type { Checker } from "../checker";
import { holderFor } from "../classes/self";
import * as messages from "../diagnostics/messages";
import { declareFunction } from "../functions/literal";

export function hoistMethods(cx: Checker, local: Local): void {
  const { methods, lastWrite, owner } = cx.factsOfLocal(local);
  const type = cx.localTypes[local.index];
  const table = type && ownTableOf(apparentType(type));
  if (methods === undefined || type === undefined || table?.state !== "open") return;
  if (lastWrite >= 0 || owner !== undefined || cx.frame.flow.depth > 0 || local.annotation !== undefined) return;
  const { properties } = make.membersOf(table);
  const topLevel = (cx.topLevelStatements ??= new Set(cx.input.source.body.statements));
  for (const statement of methods) {
    const { target, func } = statement;
    if (
      target.kind !== "Member" ||
      target.name.text === "" ||
      properties.has(target.name.text) ||
      !topLevel.has(statement)
    )
      continue;
    const body = declareFunction(cx, func, { holder: holderFor(cx, target.object, type), isStatement: true });
    cx.hoisted.set(func, body);
    properties.set(target.name.text, make.property(body.type, body.type, cx.locate(target.name)));
  }
}

/** A call at the top level runs at once, when a function further down is not there yet. */
export function checkIsDefined(cx: Checker, callee: Expression, type: Type): void {
  if (cx.frame !== cx.top || callee.kind !== "Member" || type.kind !== "function" || cx.aliases.indirection > 0) return;
  const { location } = type;
  const isBelow = location?.path === cx.input.path && location.start > callee.start && cx.frame.flow.depth === 0;
  if (isBelow) cx.reportUnless("unlistedMember", callee.name, () => messages.usedBeforeDefinition(callee.name.text));
}
