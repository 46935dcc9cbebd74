/** The type declarations of a block, which are in force throughout it. */
import type { Block, Identifier, TypeAlias } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { newIdentity } from "../../types/intern";
import { representativesOf } from "../../types/large-unions";
import type { Argument, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { standIn } from "../../types/provisional";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { declareGenerics } from "./generics";
import { checkedRepresentation, checkQuantityMark, defineNominal, finishNominal, markNominal } from "./nominals";
import { PRIMITIVE_TYPES } from "./references";
import { resolveArgument, resolveType } from "./resolve";
import { type AliasDefinition, type TypeDefinition, TypeScope } from "./scope";
import { defineTypeFunction } from "./type-functions";

/** A longer chain of aliases that each are the next is refused, before the stack runs out. */
const MOST_ALIAS_DEPTH = 2500;
/** Aliases that each use the next twice, on a cycle, would double the work at each step if none were ever kept. */
const MOST_PROVISIONAL_ANSWERS = 50;
/** How many intersections and waiting computations an alias may stand for. Aliases can double them at each step. */
const MOST_BREADTH = 20_000;

export function declareTypes(cx: Checker, block: Block, scope: TypeScope): void {
  for (const node of block.statements) {
    if (node.kind === "TypeAlias") addDefinition(cx, scope, node.name, defineAlias(cx, node, scope));
    else if (node.kind === "TypeFunction") addDefinition(cx, scope, node.name, defineTypeFunction(cx, node, scope));
  }
}

export function addDefinition(cx: Checker, scope: TypeScope, name: Identifier, definition: TypeDefinition): void {
  const { text } = name;
  if (text === "") return;
  cx.facts?.definitions.set(name, definition);
  const earlier = scope.definitions.get(text);
  if (earlier !== undefined) cx.reportDeclaration(name, () => messages.duplicateName(text, earlier.location));
  else if ((PRIMITIVE_TYPES.has(text) && scope === cx.topScope) || text === "typeof")
    cx.reportDeclaration(name, () => messages.reservedTypeName(text));
  else scope.definitions.set(text, definition);
}

/** Resolves a declaration once. `onCycle` is given the alias that leads back to it. */
function once(cx: Checker, name: Identifier, resolve: () => Type, onCycle: (closing: Identifier) => void): () => Type {
  const { aliases } = cx;
  const { stack } = aliases;
  let result: Type | undefined;
  let started: { indirection: number; place: number } | undefined;
  let isCyclic = false;
  let attempts = 0;
  const answer = (): Type => {
    started = { indirection: aliases.indirection, place: stack.length };
    stack.push(name);
    try {
      return collecting(undefined, resolve);
    } finally {
      stack.pop();
      started = undefined;
    }
  };
  return () => {
    if (result !== undefined) return result;
    if (started !== undefined) {
      if (started.indirection !== aliases.indirection) return aliases.provisional(started.place);
      isCyclic = true;
      onCycle(stack.at(-1) ?? name);
      return standIn(make.errorType);
    }
    if (stack.length > MOST_ALIAS_DEPTH) {
      cx.reportDeclaration(name, () => messages.aliasTooDeep(name.text, MOST_ALIAS_DEPTH));
      return make.errorType;
    }
    const { result: type, isProvisional } = aliases.attempt(answer);
    if (isProvisional && !isCyclic && ++attempts <= MOST_PROVISIONAL_ANSWERS) return type;
    result = isCyclic ? make.errorType : type;
    aliases.settle();
    return result;
  };
}

function withinBreadth(cx: Checker, name: Identifier, type: Type): Type {
  let breadth = 0;
  const fits = (part: Type): boolean => {
    if ((part.kind === "intersection" || part.kind === "computed") && ++breadth > MOST_BREADTH) return false;
    if (part.kind === "metatable") return fits(part.table);
    return (part.kind !== "union" && part.kind !== "intersection") || representativesOf(part).every(fits);
  };
  if (fits(type)) return type;
  cx.reportDeclaration(name, () => messages.aliasTooBroad(name.text, MOST_BREADTH));
  return make.errorType;
}

function defineAlias(cx: Checker, node: TypeAlias, outer: TypeScope): AliasDefinition {
  const { name } = node;
  const scope = new TypeScope(outer, outer.owner, node);
  cx.facts?.scopes.set(node, scope);
  const parameters = declareGenerics(cx, node.generics, scope);
  const location = cx.locate(name);
  const args = parameters.map(make.asArgument);
  const alias =
    node.nominal === undefined ? { declaration: newIdentity(), name: name.text, args, location } : undefined;
  const reportCycle = (at: Identifier = name): void =>
    cx.reportDeclaration(at, () => (alias ? messages.circularAlias(at.text) : messages.ownRepresentation(at.text)));
  const value = once(cx, name, () => withinBreadth(cx, name, resolveType(cx, node.value, scope, alias)), reportCycle);
  const nominal =
    node.nominal && defineNominal(cx, node, outer, checkedRepresentation(cx, name, value, parameters, reportCycle));
  const fallbacks: (Argument | undefined)[] = [];
  const fallback = (index: number): Argument | undefined => {
    const written = node.generics[index]?.fallback;
    if (written === undefined || fallbacks[index] !== undefined) return fallbacks[index];
    // A default may name its own alias with no arguments, and so need itself.
    fallbacks[index] = node.generics[index]?.isPack === true ? make.pack([], ANY.recursive) : ANY.recursive;
    const found = resolveArgument(cx, written, scopeBefore(scope, parameters, index));
    return (fallbacks[index] =
      node.generics[index]?.isPack === true && found.kind !== "pack" ? make.pack([found]) : found);
  };
  checkQuantityMark(cx, node, value);
  if (nominal !== undefined) cx.finishers.set(nominal, () => finishNominal(nominal, parameters));
  cx.postponed.push(() => [
    nominal?.representation(args) ?? markNominal(cx, name, value()),
    ...parameters.map((_, index) => fallback(index)),
  ]);
  return {
    kind: "alias",
    name: name.text,
    scope,
    location,
    node,
    parameters,
    nominal,
    fallback,
    body: nominal ? () => make.nominalType(nominal, args) : value,
  };
}

/** A default may mention only the parameters before its own. */
function scopeBefore(scope: TypeScope, parameters: readonly Variable[], index: number): TypeScope {
  const partial = new TypeScope(scope.parent);
  const earlier = parameters.slice(0, index);
  for (const [name, definition] of scope.definitions) {
    if (definition.kind === "variable" && earlier.includes(definition.variable))
      partial.definitions.set(name, definition);
  }
  partial.variables = [...partial.variables, ...earlier];
  return partial;
}
