/** Explicit type arguments: `f<<T>>`. */
import type { Instantiation, Span, TypeArgument } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { baseOf, isUntyped } from "../../types/query";
import { substituteSignature } from "../../types/substitute";
import { matchArguments } from "../annotations/arguments";
import { resolveArgument } from "../annotations/resolve";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { checkExpression } from "../expressions/expression";

export function checkInstantiation(cx: Checker, node: Instantiation): Type {
  return applyTypeArguments(cx, node, checkExpression(cx, node.target), node.typeArguments);
}

/** Generics that are given no argument stay to be inferred. */
export function applyTypeArguments(cx: Checker, span: Span, callee: Type, nodes: readonly TypeArgument[]): Type {
  const base = baseOf(callee);
  if (base.kind !== "function") {
    for (const node of nodes) resolveArgument(cx, node, cx.scope);
    if (!isUntyped(base)) cx.report(span, () => messages.notGenericFunction(callee));
    return callee;
  }
  const generic = make.signatureOf(base);
  const substitution = matchArguments(cx, span, "This function", nodes, generic.generics, cx.scope);
  const remaining = generic.generics.filter((variable) => !substitution.has(variable));
  return make.functionType(substituteSignature(generic, substitution, remaining), undefined, base.location);
}
