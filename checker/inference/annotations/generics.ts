import type { GenericParameter, Node } from "../../syntax/ast";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import type { Variable } from "../../types/model";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import type { TypeScope } from "./scope";

export function declareGenerics(
  cx: Checker,
  parameters: readonly GenericParameter[],
  scope: TypeScope,
): readonly Variable[] {
  if (parameters.length === 0) return make.NO_VARIABLES;
  const variables = parameters.map(({ name, isPack }) => {
    const variable = isPack ? make.genericPack(name.text) : make.genericType(name.text);
    const earlier = scope.definitions.get(name.text);
    if (earlier !== undefined) cx.reportDeclaration(name, () => messages.duplicateName(name.text, earlier.location));
    const definition = { kind: "variable", location: cx.locate(name), variable } as const;
    scope.definitions.set(name.text, definition);
    cx.facts?.definitions.set(name, definition);
    return variable;
  });
  scope.variables = [...scope.variables, ...variables];
  return variables;
}

/** The type variables in scope that an annotation may mention, found without resolving it. */
export function mentionedVariables(root: Node, scope: TypeScope): readonly Variable[] {
  if (scope.variables.length === 0 || scope.isPattern) return scope.variables;
  const found = new Set<Variable>();
  /** The generics of the function types around the node, which hide those in scope. */
  const hiding: string[] = [];
  const visit = (node: Node): void => {
    if (node.kind === "Typeof") {
      for (const variable of scope.variables) found.add(variable);
      return;
    }
    const isName = node.kind === "GenericPack" || (node.kind === "TypeReference" && node.prefix === undefined);
    if (isName && !hiding.includes(node.name.text)) {
      const home = scope.declaring(node.name.text);
      const definition = home?.definitions.get(node.name.text);
      if (definition?.kind === "variable") found.add(definition.variable);
      // An alias that is declared inside a generic function may use that function's generics.
      else for (const variable of home?.variables ?? []) found.add(variable);
    }
    const { length } = hiding;
    if (node.kind === "FunctionType") for (const { name } of node.generics) hiding.push(name.text);
    forEachChild(node, visit);
    hiding.length = length;
  };
  visit(root);
  return found.size === 0 ? make.NO_VARIABLES : [...found];
}
