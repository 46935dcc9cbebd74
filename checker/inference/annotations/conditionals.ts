/** `A is B ? X : Y` as written. */
import { type Conditional, defineConditional, setBranches } from "../../reduction/conditional";
import type { ConditionalNode, InferNode, Node, TypeNode } from "../../syntax/ast";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import type { AliasName, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { standIn } from "../../types/provisional";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { mentionedVariables } from "./generics";
import { applyComputation, lookUpType } from "./references";
import { resolveType } from "./resolve";
import { TypeScope } from "./scope";

/** The pattern's tables are resolved lazily, so its variables are all made beforehand. */
function declarePattern(
  cx: Checker,
  pattern: TypeNode,
  scope: TypeScope,
): { inferred: Variable[]; wildcards: Variable[] } {
  const inferred: Variable[] = [];
  const wildcards: Variable[] = [];
  const visit = (node: Node): void => {
    const isInfer = node.kind === "InferType" || (node.kind === "GenericPack" && node.isInferred);
    if (isInfer && !scope.definitions.has(node.name.text)) {
      const variable = (node.kind === "InferType" ? make.genericType : make.genericPack)(node.name.text);
      scope.definitions.set(node.name.text, { kind: "variable", location: cx.locate(node.name), variable });
      inferred.push(variable);
    } else if (node.kind === "TypeReference" && node.args === undefined) {
      const definition = lookUpType(cx, node, scope);
      if (definition?.kind !== "alias" || definition.parameters.length === 0) return;
      const fresh = definition.parameters.map(({ kind, name }) =>
        kind === "generic" ? make.genericType(name) : make.genericPack(name),
      );
      cx.wildcards.set(node, fresh.map(make.asArgument));
      wildcards.push(...fresh);
    } else if (node.kind !== "ConditionalType") forEachChild(node, visit);
  };
  visit(pattern);
  scope.variables = [...scope.variables, ...inferred, ...wildcards];
  return { inferred, wildcards };
}

function lazyBranch(cx: Checker, node: TypeNode, scope: TypeScope, name: string): () => Type {
  let type: Type | undefined = undefined;
  let isResolving: boolean = false;
  const resolve = (): Type => {
    if (type !== undefined) return type;
    if (isResolving) {
      cx.reportDeclaration(node, () => messages.endlessConditional(name));
      return standIn(make.errorType);
    }
    isResolving = true;
    return (type = collecting(undefined, () =>
      node.kind === "ConditionalType"
        ? resolveConditional(cx, node, scope, undefined, name)
        : resolveType(cx, node, scope),
    ));
  };
  cx.postponed.push(resolve);
  return resolve;
}

function testsSameName({ subject, whenFalse }: ConditionalNode): boolean {
  const nameOf = (node: TypeNode): string | undefined =>
    node.kind === "TypeReference" && node.prefix === undefined && node.args === undefined ? node.name.text : undefined;
  return (
    whenFalse.kind === "ConditionalType" &&
    nameOf(subject) !== undefined &&
    nameOf(subject) === nameOf(whenFalse.subject)
  );
}

/** `parent` names the conditional of which this is a branch. */
export function resolveConditional(
  cx: Checker,
  node: ConditionalNode,
  outer: TypeScope,
  alias: AliasName | undefined,
  parent?: string,
): Type {
  const name = parent ?? alias?.name ?? "This conditional type";
  const subject = resolveType(cx, node.subject, outer);
  // A branch may use its own alias with any arguments, since the test is what ends the recursion.
  const matched = new TypeScope(outer);
  // A chain of false branches shares one scope, so that a name is found as quickly at its end.
  const unmatched = parent === undefined ? new TypeScope(outer) : outer;
  matched.alias = unmatched.alias = undefined;
  matched.isPattern = true;
  cx.facts?.scopes.set(node.whenTrue, matched);
  const { inferred, wildcards } = declarePattern(cx, node.pattern, matched);
  const captured = mentionedVariables(node, outer);
  const conditional: Conditional = {
    name,
    isBranch: parent !== undefined,
    captured,
    distributed: subject.kind === "generic" ? subject : undefined,
    isContinued: subject.kind === "generic" && testsSameName(node),
    pattern: resolveType(cx, node.pattern, matched),
    inferred,
    wildcards,

    whenTrue: lazyBranch(cx, node.whenTrue, new TypeScope(matched), name),
    whenFalse: lazyBranch(cx, node.whenFalse, unmatched, name),
  };
  const computation = defineConditional(conditional);
  cx.finishers.set(computation, () => {
    const [whenTrue, whenFalse] = [conditional.whenTrue(), conditional.whenFalse()];
    setBranches(conditional, whenTrue, whenFalse);
    return [conditional.pattern, whenTrue, whenFalse];
  });
  const type = applyComputation(cx, node, computation, [subject, ...captured.map(make.asArgument)]);
  cx.facts?.types.set(node, type);
  return type;
}

export function resolveInfer(cx: Checker, node: InferNode, scope: TypeScope): Type {
  const home = scope.declaring(node.name.text);
  const definition = home?.isPattern === true ? home.definitions.get(node.name.text) : undefined;
  if (definition?.kind !== "variable" || definition.variable.kind !== "generic") return make.errorType;
  cx.facts?.definitions.set(node.name, definition);
  return definition.variable;
}
