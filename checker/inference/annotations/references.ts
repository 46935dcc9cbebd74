/** Type names, with or without arguments. */
import type { Span, TypeArgument, TypeReference } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Argument, Type, Variable } from "../../types/model";
import { substitute, substituteArguments } from "../../types/substitute";
import { variablesOf } from "../../types/variables";
import type { Checker } from "../checker";
import * as messages from "../messages";
import { resolveArgument } from "./resolve";
import type { AliasDefinition, TypeDefinition, TypeScope } from "./scope";

export const PRIMITIVE_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["nil", make.nilType],
  ["boolean", make.booleanType],
  ["number", make.numberType],
  ["integer", make.integerType],
  ["string", make.stringType],
  ["thread", make.threadType],
  ["buffer", make.bufferType],
  ["any", make.anyType],
  ["unknown", make.unknownType],
  ["never", make.neverType],
]);

export function resolveReference(cx: Checker, node: TypeReference, scope: TypeScope): Type {
  const definition = findDefinition(cx, node, scope);
  if (definition === undefined) {
    for (const argument of node.args ?? []) resolveArgument(cx, argument, scope);
    return make.errorType;
  }
  cx.facts?.definitions.set(node, definition);
  if ("nominal" in definition && definition.nominal !== undefined)
    cx.facts?.nominalNames.set(node.name, definition.nominal);
  if (definition.kind === "alias") return instantiateAlias(cx, node, definition, scope);
  if (definition.kind === "function") return make.errorType;
  if (definition.kind === "fixed" && definition.type.kind === "error") return definition.type;
  const name = node.name.text;
  if (node.args !== undefined && node.args.length > 0) {
    const given = node.args.length;
    cx.reportDeclaration(node, () => messages.typeArgumentCount(name, { least: 0, most: 0 }, given));
  }
  if (definition.kind === "fixed") return definition.type;
  if (definition.variable.kind === "generic") return definition.variable;
  cx.reportDeclaration(node, () => messages.packAsType(name));
  return make.errorType;
}

function findDefinition(cx: Checker, { prefix, name }: TypeReference, scope: TypeScope): TypeDefinition | undefined {
  const { text } = name;
  const { environment } = cx.input;
  if (text === "") return undefined;
  if (prefix === undefined) {
    const found = scope.lookup(text) ?? environment.type(text);
    if (found === undefined)
      cx.reportDeclaration(name, () => messages.unknownType(text), { kind: "unknown-name", name: text, scope });
    return found;
  }
  const required = prefix.local && cx.imports.get(prefix.local);
  // A module that failed has been reported, and one that cannot be known may export anything.
  if (required !== undefined && required.kind !== "module") return undefined;
  const isEnum = required === undefined && prefix.name === "Enum";
  const found = isEnum ? environment.type(`Enum${text}`) : required?.exports.types.get(text);
  if (found === undefined) {
    const span = { start: prefix.start, end: name.end };
    cx.reportDeclaration(span, () =>
      required ? messages.unknownExport(prefix.name, text) : messages.unknownType(`${prefix.name}.${text}`),
    );
  }
  return found;
}

function instantiateAlias(cx: Checker, node: TypeReference, definition: AliasDefinition, scope: TypeScope): Type {
  const { parameters } = definition;
  if (parameters.length === 0 && (node.args ?? []).length === 0) return definition.body();
  const substitution = matchArguments(cx, node, node.name.text, node.args, parameters, scope, definition.fallback);
  const isRecursive = scope.alias === definition.node && definition.nominal === undefined;
  if (isRecursive && parameters.some((parameter) => grows(parameter, substitution.get(parameter), parameters))) {
    cx.reportDeclaration(node, () => messages.expandingAlias(node.name.text));
    return make.errorType;
  }
  return substitute(definition.body(), substitution);
}

/** Whether an argument wraps one of the alias's own parameters in more type, as `{ T }` does. */
function grows(parameter: Variable, argument: Argument | undefined, parameters: readonly Variable[]): boolean {
  if (argument === undefined || argument === parameter || argument.kind === "generic") return false;
  if (argument.kind === "pack" && argument.head.length === 0) return false;
  return variablesOf(argument).some((variable) => parameters.includes(variable));
}

/**
 * Pairs written type arguments with parameters. Types beyond the plain parameters go to the first pack. Where there is
 * no `fallback`, as for `f<<T>>`, arguments may be left out.
 */
export function matchArguments(
  cx: Checker,
  span: Span,
  name: string,
  nodes: readonly TypeArgument[] | undefined,
  parameters: readonly Variable[],
  scope: TypeScope,
  fallback?: (index: number) => Argument | undefined,
): Map<Variable, Argument> {
  const given = (nodes ?? []).map((node) => resolveArgument(cx, node, scope));
  const substitution = new Map<Variable, Argument>();
  let [next, isShort, isMisplaced] = [0, false, false];
  parameters.forEach((parameter, index) => {
    let argument = given[next];
    if (argument === undefined) {
      const preset = fallback?.(index);
      const isEmptyPack =
        parameter.kind === "genericPack" && nodes !== undefined && parameters[index - 1]?.kind !== "genericPack";
      argument = preset
        ? substituteArguments([preset], substitution)[0]
        : fallback && isEmptyPack
          ? make.emptyPack
          : undefined;
      isShort ||= argument === undefined && fallback !== undefined;
    } else if (parameter.kind === "generic" && argument.kind === "pack") {
      isMisplaced = true;
      argument = undefined;
      next++;
    } else if (parameter.kind === "genericPack" && argument.kind !== "pack") {
      const loose: Type[] = [];
      for (let item = given[next]; item !== undefined && item.kind !== "pack"; item = given[++next]) {
        loose.push(item);
        if (
          nodes?.[next]?.kind === "TypeGroup" &&
          parameters[index + 1] !== undefined &&
          loose.length === 1 &&
          ++next > 0
        )
          break;
      }
      const rest = parameters[index + 1] === undefined ? given[next] : undefined;
      const continues = rest?.kind === "pack" && rest.head.length === 0 && rest.tail !== undefined;
      if (continues) next++;
      argument = make.pack(loose, continues ? rest.tail : undefined);
    } else next++;
    if (argument !== undefined || fallback !== undefined) substitution.set(parameter, argument ?? make.errorType);
  });
  if (isMisplaced) cx.reportDeclaration(span, () => messages.misplacedPack(name));
  else if (isShort || next < given.length) {
    const least = fallback === undefined ? 0 : parameters.filter((_, index) => fallback(index) === undefined).length;
    cx.reportDeclaration(span, () =>
      messages.typeArgumentCount(name, { least, most: parameters.length }, given.length),
    );
  }
  return substitution;
}
