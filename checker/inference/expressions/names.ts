/** Reads of locals and globals. */
import type { Expression, FunctionLiteral, Local, Name } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { resolveType } from "../annotations/resolve";
import { typeFunctionGlobal } from "../annotations/type-functions";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { instanceGlobal } from "../instances";
import { checkExpression } from "./expression";

export function checkName(cx: Checker, node: Name): Type {
  const reference = cx.frame.flow.roots.get(node.local ?? node.name);
  const declared = node.local === undefined ? readGlobal(cx, node) : declaredTypeOf(cx, node.local);
  return reference === undefined ? declared : reference.read(declared);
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
  return assigned.kind === "never" ? make.anyType : assigned;
}

function checkEnclosing(cx: Checker, literal: FunctionLiteral): void {
  const { parent } = cx.factsOfFunction(literal);
  if (parent !== undefined && !cx.bodies.has(literal)) checkEnclosing(cx, parent);
  cx.bodies.get(literal)?.check();
}

/** A type alias can be used before the local that its `typeof` mentions is reached. */
function typeBeforeDeclaration(cx: Checker, local: Local): Type {
  if (local.annotation !== undefined) {
    cx.localTypes[local.index] = make.errorType;
    return (cx.localTypes[local.index] = resolveType(cx, local.annotation, cx.scope));
  }
  const { initializer, owner } = cx.factsOfLocal(local);
  return initializer === undefined || owner !== undefined ? make.errorType : checkEarly(cx, initializer);
}

function checkEarly(cx: Checker, expression: Expression): Type {
  let type = cx.earlyValues.get(expression);
  if (type === undefined) {
    cx.earlyValues.set(expression, make.errorType);
    type = cx.inside(cx.asideFrame(undefined), cx.topScope, () => checkExpression(cx, expression));
    cx.earlyValues.set(expression, type);
  }
  return type;
}

export function builtInGlobal(cx: Checker, name: string): Type | undefined {
  if (cx.scope.inTypeFunction) return typeFunctionGlobal(cx, name);
  if (cx.input.globals.includes(name)) return make.anyType;
  return instanceGlobal(cx, name) ?? cx.input.environment.global(name);
}

function readGlobal(cx: Checker, node: Name): Type {
  const { name } = node;
  const known = (cx.scope.inTypeFunction ? undefined : cx.globalTypes.get(name)) ?? builtInGlobal(cx, name);
  if (known !== undefined) return known;
  if (cx.input.bindings.assignedGlobals.has(name)) return make.anyType;
  cx.report(node, () => messages.unknownGlobal(name), { kind: "unknown-name", name, scope: cx.scope });
  return make.errorType;
}
