/**
 * What an unannotated local or table holds depends on the functions that write to it. So those are checked before it is
 * read, wherever they are written. A function that is one of them waits only for those above it.
 */
import type { FunctionLiteral, Index, Local, Member, Span } from "../../syntax/ast";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import { classOfInstance, findNamed, holdsPlaceholder } from "../../types/lookup";
import type { Type } from "../../types/model";
import { isDynamic, ownTableOf } from "../../types/query";
import type { Checker } from "../checker";

export function checkEnclosing(cx: Checker, literal: FunctionLiteral): void {
  const { parent } = cx.factsOfFunction(literal);
  if (parent !== undefined && !cx.bodies.has(literal)) checkEnclosing(cx, parent);
  cx.bodies.get(literal)?.check();
}

/** Checks those of `writers` that start before `limit`. */
export function awaitWriters(cx: Checker, writers: readonly FunctionLiteral[] | undefined, limit = Infinity): void {
  if (writers === undefined || cx.awaitedWriters.get(writers) === writers.length) return;
  const { literal } = cx.frame;
  const end = literal !== undefined && writers.includes(literal) ? Math.min(limit, literal.start) : limit;
  for (;;) {
    const next = cx.awaitedWriters.get(writers) ?? 0;
    const writer = writers[next];
    if (writer === undefined || writer.start >= end || !isDeclaredYet(cx, writer)) return;
    cx.awaitedWriters.set(writers, next + 1);
    checkEnclosing(cx, writer);
  }
}

function isDeclaredYet(cx: Checker, literal: FunctionLiteral): boolean {
  const { parent } = cx.factsOfFunction(literal);
  return (
    cx.bodies.has(literal) ||
    (parent !== undefined && cx.bodies.get(parent)?.frame === undefined && isDeclaredYet(cx, parent))
  );
}

/** The function that declares a local runs in order, so only the writers above a read there can have run. */
export function limitFor(cx: Checker, local: Local, read: Span): number {
  return cx.factsOfLocal(local).owner === cx.frame.literal ? read.start : Infinity;
}

function isSettled(type: Type | undefined): boolean {
  return type !== undefined && !isDynamic(type) && type !== make.nilType && ownTableOf(type)?.state !== "open";
}

/** Runs before `object.name` is read. */
export function awaitFieldWriters(cx: Checker, node: Member | Index, object: Type, name: string): void {
  const local = node.object.kind === "Name" ? node.object.local : undefined;
  const mutators = local && cx.factsOfLocal(local).mutators?.get(name);
  const methods = cx.input.bindings.selfWriters.get(name);
  if (mutators === undefined && methods === undefined) return;
  const apparent = apparentType(object);
  const owner = apparent.kind === "variable" ? apparent.inference.self : apparent;
  const table = owner && ownTableOf(owner);
  if (owner === undefined || table === undefined || table.state === "declared") return;
  const found = findNamed(owner, name);
  const isOwnField =
    found !== undefined && (found === make.membersOf(table).properties.get(name) || cx.classes.constructed.has(found));
  if (isOwnField && !holdsPlaceholder(found) && isSettled(found.read && apparentType(found.read))) return;
  if (local !== undefined) awaitWriters(cx, mutators, limitFor(cx, local, node));
  const hasClass = table.class !== undefined || (owner.kind === "metatable" && classOfInstance(owner) !== undefined);
  if (hasClass && found?.read?.kind !== "function")
    awaitWriters(cx, methods, cx.frame === cx.top ? node.start : Infinity);
}
