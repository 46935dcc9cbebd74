/** Type names, with or without arguments. */
import { isOperatorFunction } from "../../reduction/operator-functions";
import type { ConditionalNode, Local, Name, Span, TypeReference } from "../../syntax/ast";
import { signaturesOf } from "../../types/apply";
import { problemsOf } from "../../types/computations";
import * as make from "../../types/create";
import type { Argument, Computation, Members, NominalType, Signature, Type } from "../../types/model";
import { collecting, type ReductionProblem } from "../../types/problems";
import { substitute, substituteArguments, substitutionOf, withinDepth } from "../../types/substitute";
import { valueOfDynamic } from "../calls/intrinsics";
import type { Checker } from "../checker";
import type { RequireResult } from "../contract";
import * as messages from "../diagnostics/messages";
import { matchArguments } from "./arguments";
import { mentionedVariables } from "./generics";
import { markNominal } from "./nominals";
import { expandsForEver, recursThroughArguments } from "./recursion";
import { resolveArgument } from "./resolve";
import type { AliasDefinition, FunctionDefinition, TypeDefinition, TypeScope } from "./scope";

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
    const required = node.prefix && importNamed(cx, node.prefix);
    return required?.kind === "dynamic" ? valueOfDynamic(required) : make.errorType;
  }
  cx.facts?.definitions.set(node, definition);
  if ("nominal" in definition && definition.nominal !== undefined)
    cx.facts?.nominalNames.set(node.name, definition.nominal);
  if (definition.kind === "alias") return markNominal(cx, node.name, instantiateAlias(cx, node, definition, scope));
  if (definition.kind === "function") return applyTypeFunction(cx, node, definition, scope);

  const name = node.name.text;
  if (node.args !== undefined && node.args.length > 0) {
    const given = node.args.length;
    cx.reportDeclaration(node, () => messages.typeArgumentCount(name, { least: 0, most: 0 }, given));
  }
  if (definition.kind === "fixed") return definition.type;
  if (definition.variable.kind !== "genericPack") return definition.variable;
  cx.reportDeclaration(node, () => messages.packAsType(name));
  return make.errorType;
}

/** Types have names of their own, so a local that hides a module's local does not hide the module's types. */
function importNamed(cx: Checker, { local, name, start }: Name): RequireResult | undefined {
  if (local === undefined || cx.imports.has(local)) return local && cx.imports.get(local);
  const isInScope = (other: Local): boolean =>
    other.start < start && start < (cx.factsOfLocal(other).owner?.end ?? Infinity);
  return [...cx.imports].findLast(([other]) => other.name === name && isInScope(other))?.[1];
}

export function lookUpType(
  cx: Checker,
  { prefix, name: { text } }: TypeReference,
  scope: TypeScope,
): TypeDefinition | undefined {
  const { environment } = cx.input;
  if (prefix === undefined)
    return scope.lookup(text) ?? (scope.inTypeFunction ? environment.inTypeFunctions : environment)?.type(text);
  const required = importNamed(cx, prefix);
  if (required !== undefined) return required.kind === "module" ? required.exports.types.get(text) : undefined;
  return prefix.name === "Enum" ? environment.type(`Enum${text}`) : undefined;
}

function findDefinition(cx: Checker, node: TypeReference, scope: TypeScope): TypeDefinition | undefined {
  const { prefix, name } = node;
  const { text } = name;
  const found = lookUpType(cx, node, scope);
  if (found !== undefined || text === "") return found;
  const required = prefix && importNamed(cx, prefix);
  if (prefix === undefined) {
    cx.reportDeclaration(name, () => messages.unknownType(text), { kind: "unknown-name", name: text, scope });
  } else if (required === undefined || required.kind === "module") {
    // A module that failed has been reported, and one that cannot be known may export anything.
    const span = { start: prefix.start, end: name.end };
    cx.reportDeclaration(span, () =>
      required ? messages.unknownExport(prefix.name, text) : messages.unknownType(`${prefix.name}.${text}`),
    );
  }
  return undefined;
}

function reportProblems(cx: Checker, span: Span, problems: readonly ReductionProblem[]): void {
  for (const problem of problems) cx.reportDeclaration(span, () => messages.reductionProblem(problem));
}

export function applyComputation(
  cx: Checker,
  node: ConditionalNode | TypeReference,
  computation: Computation,
  args: readonly Argument[],
): Type {
  const problems: ReductionProblem[] = [];
  const result = collecting(problems, () => computation.apply(args));
  reportProblems(cx, node, problems);
  cx.facts?.reductions.set(node, { computation, args, result });
  return result;
}

function applyTypeFunction(
  cx: Checker,
  node: TypeReference,
  { computation, arity }: FunctionDefinition,
  scope: TypeScope,
): Type {
  const args = (node.args ?? []).map((argument) => resolveArgument(cx, argument, scope));
  const name = node.name.text;
  if (node.args === undefined) cx.reportDeclaration(node, () => messages.missingBrackets(name));
  else if (args.some(({ kind }) => kind === "pack")) cx.reportDeclaration(node, () => messages.misplacedPack(name));
  else if (arity === 2 && args.length === 1 && isOperatorFunction(computation))
    return applyComputation(cx, node, computation, [...args, ...args]);
  else if (arity === undefined || args.length === arity) return applyComputation(cx, node, computation, args);
  else cx.reportDeclaration(node, () => messages.typeArgumentCount(name, { least: arity, most: arity }, args.length));
  return make.errorType;
}

function instantiateAlias(cx: Checker, node: TypeReference, definition: AliasDefinition, scope: TypeScope): Type {
  const { parameters } = definition;
  if (parameters.length === 0 && (node.args ?? []).length === 0) return definition.body();
  if (expandsForEver(node, definition, scope)) {
    cx.reportDeclaration(node, () => messages.expandingAlias(node.name.text));
    return make.errorType;
  }
  return recursThroughArguments(node, scope)
    ? instantiateLazily(cx, node, definition, scope)
    : instantiateNow(cx, node, definition, scope);
}

/** In `type Json = string | Array<Json>` the argument is not known yet, but `Array`'s table can wait for it. */
function instantiateLazily(cx: Checker, node: TypeReference, definition: AliasDefinition, scope: TypeScope): Type {
  const generic = definition.body();
  const variables = mentionedVariables(node, scope);
  const resolve = (): Type => instantiateNow(cx, node, definition, scope);
  if (generic.kind !== "table" && generic.kind !== "function") return cx.aliases.indirectly(resolve);
  const content = (): Members => {
    const type = resolve();
    return make.membersOf(type.kind === "table" ? type : make.tableType(make.members()));
  };
  const signature = (): Signature => signaturesOf(resolve())[0] ?? make.CYCLIC_SIGNATURE;
  const type =
    generic.kind === "table"
      ? make.tableType(content, "declared", variables)
      : make.lazyFunctionType(signature, variables);
  cx.postponed.push(() => (type.kind === "table" ? make.membersOf(type) : make.signatureOf(type)));
  return type;
}

function instantiateNow(cx: Checker, node: TypeReference, definition: AliasDefinition, scope: TypeScope): Type {
  const { parameters } = definition;
  const wildcards = cx.wildcards.get(node);
  const substitution = wildcards
    ? substitutionOf(parameters, wildcards)
    : matchArguments(cx, node, node.name.text, node.args, parameters, scope, definition.fallback);
  const body = definition.body();
  if (body.kind === "computed") {
    const problems: ReductionProblem[] = [];
    const args = collecting(problems, () => substituteArguments(body.args, substitution));
    reportProblems(cx, node, problems);
    return applyComputation(cx, node, body.computation, args);
  }
  const generic = (): Type => (body.kind === "nominal" ? make.representationOf(body) : body);
  const type = withinDepth(
    () => substitute(body, substitution),
    (problem) => reportProblems(cx, node, [problem]),
  );
  cx.postponed.push(() => {
    const problems = problemsOf(generic(), substitution);
    reportProblems(cx, node, problems);
    const isCircular =
      type.kind === "nominal" && problems.length === 0 && generic().kind === "computed" && isOwnRepresentation(type);
    if (isCircular) cx.reportDeclaration(node, () => messages.ownRepresentation(node.name.text));
  });
  return type;
}

function isOwnRepresentation(type: NominalType): boolean {
  return make.representationOf(type).kind === "error" && type.args.every(({ kind }) => kind !== "error");
}
