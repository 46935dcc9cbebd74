/** Turns annotations into types. Tables and functions are resolved lazily, which is what lets types recur. */
import type * as Ast from "../../syntax/ast";
import { isInMeaning } from "../../syntax/between-tokens";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { AliasName, Argument, FunctionType, Members, Pack, Signature, Type, Variable } from "../../types/model";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { checkExpression } from "../expressions/expression";
import { resolveConditional, resolveInfer } from "./conditionals";
import { declareGenerics, mentionedVariables } from "./generics";
import { resolveIntersection } from "./intersections";
import { resolveMembers } from "./members";
import { resolveReference } from "./references";
import { TypeScope } from "./scope";
import { noteWrittenNames } from "./written-names";

/** `alias` is the name that the type is being declared under. */
export function resolveType(cx: Checker, node: Ast.TypeNode, scope: TypeScope, alias?: AliasName): Type {
  const type = typeFor(cx, node, scope, alias);
  cx.facts?.types.set(node, type);
  return type;
}

function typeFor(cx: Checker, node: Ast.TypeNode, scope: TypeScope, alias: AliasName | undefined): Type {
  switch (node.kind) {
    case "TypeReference":
      return named(resolveReference(cx, node, scope), alias);
    case "SingletonType":
      return make.singleton(node.value);
    case "TableType":
      return resolveTable(cx, node, scope, alias);
    case "FunctionType":
      return resolveFunction(cx, node, scope, alias);
    case "OptionalType":
      return union([resolveType(cx, node.inner, scope), make.nilType], alias);
    case "UnionType":
      return union(
        node.members.map((member) => resolveType(cx, member, scope)),
        alias,
      );
    case "IntersectionType":
      return resolveIntersection(cx, node, scope, alias);
    case "TypeGroup":
      noteWrittenNames(cx, node.written, scope);
      return resolveType(cx, node.inner, scope, alias);
    case "Typeof":
      return resolveTypeof(cx, node, scope, alias);
    case "ConditionalType":
      return resolveConditional(cx, node, scope, alias);
    case "InferType":
      return resolveInfer(cx, node, scope);
    case "ErrorType":
      return make.errorType;
  }
}

/** An alias's own parameters count as mentioned, so that each instance keeps its arguments for its name. */
function variablesFor(node: Ast.TypeNode, scope: TypeScope, alias: AliasName | undefined): readonly Variable[] {
  return alias !== undefined && alias.args.length > 0 ? scope.variables : mentionedVariables(node, scope);
}

function resolveTable(cx: Checker, node: Ast.TableTypeNode, scope: TypeScope, alias: AliasName | undefined): Type {
  const resolve = (): Members => resolveMembers(cx, node, scope);
  const table = make.tableType(resolve, "declared", variablesFor(node, scope, alias));
  table.alias = alias;
  table.isBuiltIn = cx.input.path.startsWith("@");
  cx.postponed.push(() => make.membersOf(table));
  return table;
}

/** `self` is the implicit first parameter of a method of an extern type. */
export function resolveFunction(
  cx: Checker,
  node: Ast.FunctionTypeNode,
  outer: TypeScope,
  alias?: AliasName,
  self?: Type,
): FunctionType {
  const resolve = (): Signature => {
    const scope = node.generics.length === 0 ? outer : new TypeScope(outer);
    cx.facts?.scopes.set(node, scope);
    const generics = declareGenerics(cx, node.generics, scope);
    const { head, tail } = resolvePack(cx, node.parameters, scope);
    const names = node.names.map((name) => name?.text);
    const parameters = make.pack(self ? [self, ...head] : head, tail);
    const allNames = self ? ["self", ...names] : names;
    return make.signature(parameters, resolveResults(cx, node.returns, scope, allNames), generics, allNames);
  };
  const type: FunctionType = make.lazyFunctionType(
    () => cx.aliases.part(resolve, (final) => (type.signature = final)),
    variablesFor(node, outer, alias),
    cx.locate(node),
  );
  type.alias = alias;
  for (const { name, args } of node.attributes) {
    if (name === "deprecated") type.isDeprecated = true;
    else if (name === "intrinsic" && args[0]?.kind === "String") type.intrinsic = args[0].value;
  }
  cx.postponed.push(() => make.signatureOf(type));
  return type;
}

function resolveTypeof(cx: Checker, node: Ast.TypeofNode, scope: TypeScope, alias: AliasName | undefined): Type {
  // An alias may be resolved at any time, so only an annotation in the code being checked sees its narrowings.
  const isInPlace = scope === cx.scope && scope.owner === cx.frame.literal;
  const frame = isInPlace ? cx.frame : cx.detachedFrame(scope.owner);
  cx.typeofDepth++;
  const type = cx.aliases.indirectly(() => cx.inside(frame, scope, () => checkExpression(cx, node.expression)));
  cx.typeofDepth--;
  if (!isInPlace) frame.sealTables();
  return named(widen(type), alias);
}

/** A class has no name of its own, so it takes that of its alias. */
function named(type: Type, alias: AliasName | undefined): Type {
  const isNameless = type.kind === "metatable" && type.alias === undefined && alias !== undefined;
  return isNameless ? make.metatableType(type.table, type.metatable, alias) : type;
}

export function resolvePack(cx: Checker, node: Ast.PackNode, scope: TypeScope): Pack {
  if (node.kind !== "PackList") return make.pack([], resolveTail(cx, node, scope));
  noteWrittenNames(cx, node.written, scope);
  const head = node.types.map((type) => resolveType(cx, type, scope));
  return make.pack(head, node.tail && resolveTail(cx, node.tail, scope));
}

/** `names` are those of the parameters, which a guard refers to. */
export function resolveResults(cx: Checker, node: Ast.PackNode, scope: TypeScope, names: Signature["names"]): Pack {
  const guard = node.kind === "PackList" ? node.guard : undefined;
  if (guard === undefined) return resolvePack(cx, node, scope);
  const { form, parameter } = guard;
  const index = names.lastIndexOf(parameter.text);
  const type = resolveType(cx, guard.type, scope);
  if (index < 0) cx.reportDeclaration(parameter, () => messages.noSuchParameter(parameter.text));
  return make.pack(
    form === "asserts" ? [] : [make.booleanType],
    undefined,
    index < 0 ? undefined : { form, index, type, isInferred: false },
  );
}

function resolveTail(cx: Checker, node: Ast.PackTailNode, scope: TypeScope): Pack["tail"] {
  const written = node.kind === "GenericPack" ? node : node.element;
  const isName = written.kind === "GenericPack" || (written.kind === "TypeReference" && written.prefix === undefined);
  const definition = isName ? scope.lookup(written.name.text) : undefined;
  if (definition?.kind === "variable" && definition.variable.kind === "genericPack") {
    // `...T` names a pack only where the pack was declared in that form, which Luau does not have.
    if (node.kind === "GenericPack" || cx.input.source.hasOwnSyntax || isInMeaning(cx.input.source, node.start)) {
      cx.facts?.definitions.set(written, definition);
      return definition.variable;
    }
  }
  if (node.kind === "VariadicPack") return resolveType(cx, node.element, scope);
  const { text } = node.name;
  cx.reportDeclaration(node, () =>
    definition === undefined ? messages.unknownType(`${text}...`) : messages.typeAsPack(text),
  );
  return make.errorType;
}

function isPackNode(node: Ast.TypeArgument): node is Ast.PackNode {
  return node.kind === "PackList" || node.kind === "VariadicPack" || node.kind === "GenericPack";
}

export function resolveArgument(cx: Checker, node: Ast.TypeArgument, scope: TypeScope): Argument {
  return isPackNode(node) ? resolvePack(cx, node, scope) : resolveType(cx, node, scope);
}
