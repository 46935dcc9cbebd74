/** Declares a type function, and checks its body against the `types` API. */
import type { SandboxAlias, SandboxFunction } from "../../reduction/sandbox/declarations";
import { defineUserFunction } from "../../reduction/user-functions";
import type { Node, TypeFunction } from "../../syntax/ast";
import { LineMap } from "../../syntax/lines";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import type { Argument, NominalDeclaration, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { substitute, substituteArguments } from "../../types/substitute";
import type { Checker } from "../checker";
import { partsOfDefinition } from "../exports";
import { checkFunction } from "../functions/literal";
import { defineNominal } from "./nominals";
import { type AliasDefinition, type FunctionDefinition, type TypeDefinition, TypeScope } from "./scope";

function aliasForSandbox(name: string, definition: AliasDefinition): SandboxAlias {
  const { parameters } = definition;
  const instantiate = (args: readonly Type[]): Type | string => {
    const takesRest = parameters.some(({ kind }) => kind === "genericPack");
    if (args.length > parameters.length && !takesRest) return `too many arguments for the type '${name}'`;
    const substitution = new Map<Variable, Argument>();
    let next = 0;
    for (const [index, parameter] of parameters.entries()) {
      const given =
        parameter.kind === "generic" ? args[next++] : make.pack(args.slice(next, (next = Math.max(next, args.length))));
      const preset = definition.fallback(index);
      const argument = given ?? (preset && substituteArguments([preset], substitution)[0]);
      if (argument === undefined) return `not enough arguments for the type '${name}'`;
      substitution.set(parameter, argument);
    }
    return substitute(definition.body(), substitution);
  };
  return { kind: "alias", isGeneric: parameters.length > 0, instantiate };
}

function lookUpForSandbox(scope: TypeScope, name: string): SandboxFunction | SandboxAlias | undefined {
  const definition = scope.lookup(name);
  if (definition?.kind === "alias") return aliasForSandbox(name, definition);
  return definition?.kind === "function" ? definition.sandboxed : undefined;
}

export function defineTypeFunction(cx: Checker, node: TypeFunction, scope: TypeScope): FunctionDefinition {
  const { source, path } = cx.input;
  const results = new WeakMap<Type, Type>();
  const representation = (args: readonly Argument[]): Type => {
    const known = (): Type | undefined => nominal && results.get(make.nominalType(nominal, args));
    if (known() === undefined) collecting(undefined, () => computation.apply(args));
    return known() ?? make.errorType;
  };
  const nominal: NominalDeclaration | undefined = node.nominal && defineNominal(cx, node, scope, representation);
  const wrap =
    (declaration: NominalDeclaration) =>
    (args: readonly Type[], result: Type): Type => {
      const wrapped = make.nominalType(declaration, args);
      results.set(wrapped, result);
      return wrapped;
    };
  const sandboxed: SandboxFunction = {
    kind: "function",
    name: node.name.text,
    path,
    literal: node.func,
    source: source.text,
    lookup: (name) => lookUpForSandbox(scope, name),
    wrap: nominal && wrap(nominal),
  };
  const isBroken = source.problems.some(({ start }) => node.start <= start && start <= node.end);
  const computation = defineUserFunction(sandboxed, isBroken, () => definitionOf(cx, node, scope));
  cx.postponed.push(() => checkBody(cx, node, scope));
  return { kind: "function", location: cx.locate(node.name), node, nominal, computation, arity: undefined, sandboxed };
}

/** A caught error quotes its line, so where errors are caught, moving a function can change a result. */
function lineIfVisible(cx: Checker, node: TypeFunction, scope: TypeScope): number | undefined {
  const { text } = cx.input.source;
  const catches = (each: TypeDefinition): boolean =>
    each.kind === "function" && each.node !== undefined && text.slice(each.node.start, each.node.end).includes("pcall");
  return [...scope.definitions.values()].some(catches) ? new LineMap(text).positionAt(node.func.start).line : undefined;
}

function definitionOf(
  cx: Checker,
  node: TypeFunction,
  scope: TypeScope,
): { text: string; parts: (Argument | Variable)[] } {
  const used = new Map<string, TypeDefinition>();
  const visit = (child: Node): void => {
    const definition = child.kind === "Name" && child.local === undefined ? scope.lookup(child.name) : undefined;
    if (child.kind === "Name" && definition !== undefined) used.set(child.name, definition);
    forEachChild(child, visit);
  };
  visit(node.func);
  const text = [
    node.name.text,
    node.nominal?.flavor,
    lineIfVisible(cx, node, scope),
    ...used.keys(),
    cx.input.source.text.slice(node.func.start, node.func.end),
  ].join();
  return { text, parts: [...used.values()].flatMap(partsOfDefinition) };
}

function checkBody(cx: Checker, { func }: TypeFunction, outer: TypeScope): void {
  const type = typeOfTypes(cx);
  const scope = new TypeScope(outer);
  scope.inTypeFunction = true;
  // The type of an unannotated parameter is our assumption, so code that rests on it is held only to what is certain.
  scope.isLenient = func.parameters.some(({ annotation }) => annotation === undefined);
  const expected = make.functionType(make.signature(make.pack([], type), make.pack([type])));
  cx.inside(cx.detachedFrame(undefined), scope, () => checkFunction(cx, func, { expected }));
}

function typeOfTypes(cx: Checker): Type {
  const definition = cx.input.environment.inTypeFunctions?.type("type");
  return definition?.kind === "fixed" ? definition.type : ANY.parameter;
}

/** In a type function's body, the other type functions and the aliases in scope are values. */
export function typeFunctionGlobal(cx: Checker, name: string): Type | undefined {
  const standard = cx.input.environment.inTypeFunctions?.global(name);
  const definition = cx.scope.lookup(name);
  if (standard !== undefined || definition === undefined) return standard;
  if (definition.kind === "alias" && definition.parameters.length === 0) return typeOfTypes(cx);
  if (definition.kind !== "alias" && definition.kind !== "function") return undefined;
  return make.functionType(
    make.signature(make.anyPack, definition.kind === "alias" ? make.pack([typeOfTypes(cx)]) : make.anyPack),
  );
}
