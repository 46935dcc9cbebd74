/** Reads of locals and globals. */
import { ELEMENTS } from "../../binding/bindings";
import type { Call, Expression, Local, Name } from "../../syntax/ast";
import { withoutCasts } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { widen } from "../../types/literals";
import { findIndexer } from "../../types/lookup";
import type { Type } from "../../types/model";
import { hasNominal, ownTableOf } from "../../types/query";
import { isMixUp } from "../../types/relation/mix-ups";
import { join } from "../../types/union";
import { resolveType } from "../annotations/resolve";
import { typeFunctionGlobal } from "../annotations/type-functions";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { instanceGlobal } from "../instances";
import { checkExpression } from "./expression";
import { awaitWriters, checkEnclosing, limitFor } from "./writers";

export function checkName(cx: Checker, node: Name): Type {
  const reference = cx.frame.flow.roots.get(node.local ?? node.name);
  const declared = node.local === undefined ? readGlobal(cx, node) : readLocal(cx, node, node.local);
  if (reference === undefined) return declared;
  const type = reference.read(declared);
  const elsewhere = node.local && cx.assignedElsewhere.size > 0 ? cx.assignedElsewhere.get(node.local) : undefined;
  // Any call may have run the function that assigns another nominal type to it.
  const mayHaveChanged = elsewhere !== undefined && reference.callsAtAssignment < cx.frame.flow.calls;
  return mayHaveChanged && isMixUp(elsewhere, apparentType(type)) ? (reference.seen = join(type, elsewhere)) : type;
}

function readLocal(cx: Checker, node: Name, local: Local): Type {
  const { writers, mutators } = cx.factsOfLocal(local);
  if (local.annotation === undefined && (writers !== undefined || mutators !== undefined)) {
    const limit = limitFor(cx, local, node);
    const held = apparentType(cx.localTypes[local.index] ?? make.neverType);
    // In its own function, assignments say what a plain local holds.
    if (limit === Infinity || hasNominal(held)) awaitWriters(cx, writers, limit);
    if (ownTableOf(held)?.state === "open" && (limit === Infinity || findIndexer(held) === undefined))
      awaitWriters(cx, mutators?.get(ELEMENTS), limit);
  }
  return declaredTypeOf(cx, local);
}

/** The type of a local where nothing has narrowed it. */
export function declaredTypeOf(cx: Checker, local: Local): Type {
  const known = cx.localTypes[local.index];
  if (known === undefined) return typeBeforeDeclaration(cx, local);
  if (known.kind !== "never" || local.annotation !== undefined) return known;
  // A local that starts as `nil` has the types that are assigned to it, which other functions may do.
  const { writers, lastWrite } = cx.factsOfLocal(local);
  if (lastWrite < 0) return known;
  for (const writer of writers ?? []) checkEnclosing(cx, writer);
  const assigned = cx.localTypes[local.index] ?? known;
  return assigned.kind === "never" ? ANY.unassigned : assigned;
}

/** A type alias can be used before the local that its `typeof` mentions is reached. */
function typeBeforeDeclaration(cx: Checker, local: Local): Type {
  if (local.annotation !== undefined) {
    const { annotation } = local;
    const scope = cx.factsOfLocal(local).owner === undefined && cx.frame.literal !== undefined ? cx.topScope : cx.scope;
    cx.localTypes[local.index] = ANY.recursive;
    const { result, isProvisional } = cx.aliases.attempt(() => resolveType(cx, annotation, scope));
    cx.localTypes[local.index] = isProvisional ? undefined : result;
    return result;
  }
  const { initializer, owner, lastWrite } = cx.factsOfLocal(local);
  if (initializer === undefined || owner !== undefined) return ANY.unassigned;
  const first = checkEarly(cx, initializer);
  return lastWrite < 0 ? first : presume(widen(first));
}

function checkEarly(cx: Checker, expression: Expression): Type {
  let type = cx.earlyValues.get(expression);
  if (type === undefined) {
    cx.earlyValues.set(expression, ANY.recursive);
    type = cx.inside(cx.detachedFrame(undefined), cx.topScope, () => checkExpression(cx, expression));
    cx.earlyValues.set(expression, type);
  }
  return type;
}

export function builtInGlobal(cx: Checker, name: string): Type | undefined {
  if (cx.scope.inTypeFunction) return typeFunctionGlobal(cx, name);
  if (cx.input.globals.includes(name)) return ANY.global;
  return instanceGlobal(cx, name) ?? cx.input.environment.global(name);
}

function readGlobal(cx: Checker, node: Name): Type {
  const { name } = node;
  const known = (cx.scope.inTypeFunction ? undefined : cx.globalTypes.get(name)) ?? builtInGlobal(cx, name);
  if (known !== undefined) return known;
  if (cx.input.bindings.assignedGlobals.has(name)) return ANY.global;
  cx.report(node, () => messages.unknownGlobal(name), { kind: "unknown-name", name, scope: cx.scope });
  return make.errorType;
}

/** The name of the global that a call calls, directly or through a local that holds it, as in `local type = type`. */
export function builtInCalled(cx: Checker, { callee }: Call): string | undefined {
  if (callee.kind !== "Name") return undefined;
  const { initializer, lastWrite } =
    callee.local === undefined ? { initializer: callee, lastWrite: -1 } : cx.factsOfLocal(callee.local);
  const global = initializer && lastWrite < 0 ? withoutCasts(initializer) : undefined;
  return global?.kind === "Name" && global.local === undefined ? global.name : undefined;
}
