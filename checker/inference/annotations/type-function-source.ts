/** A user's type function as data: its text, and the declarations that it uses. It is parsed when it first runs. */
import type { SandboxAlias, SandboxFunction } from "../../reduction/sandbox/declarations";
import { defineUserFunction } from "../../reduction/user-functions";
import type { FunctionLiteral } from "../../syntax/ast";
import { parse } from "../../syntax/parse";
import * as make from "../../types/create";
import { newIdentity } from "../../types/intern";
import type { Argument, Computation, Location, NominalDeclaration, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { substitute, substituteArguments } from "../../types/substitute";
import { partsOfDefinition } from "../exports/compare";
import type { AliasDefinition, FunctionDefinition, TypeDefinition } from "./scope";

export interface TypeFunctionSource {
  readonly name: string;
  readonly location: Location;
  /** The declaration, from `type` to its `end`. */
  readonly text: string;
  /** Where `text` starts in its file, and on which line, counting from 0. */
  readonly start: number;
  readonly line: number;
  readonly parameterNames: readonly string[];
  /** It has a syntax error, which has been reported. */
  readonly isBroken: boolean;
  /** Whether it may catch an error, which quotes its line, so that moving it can change a result. */
  readonly seesLines: boolean;
  /** The aliases and type functions that its body names. */
  uses: () => ReadonlyMap<string, TypeDefinition>;
}

const sources = new WeakMap<Computation | NominalDeclaration, FunctionDefinition>();

/** The type function that a computation is, or that a distinct type is the result of. */
export function typeFunctionOf(owner: Computation | NominalDeclaration): FunctionDefinition | undefined {
  return sources.get(owner);
}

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

/** The text is put at its old offset and line, so that an error points into the file. */
function parsed({ text, start, line }: TypeFunctionSource): { literal: FunctionLiteral; text: string } {
  const placed = " ".repeat(start - line) + "\n".repeat(line) + text;
  const [node] = parse(placed).body.statements;
  if (node?.kind !== "TypeFunction") throw new Error("A type function's own text is not a type function.");
  return { literal: node.func, text: placed };
}

function forSandbox(source: TypeFunctionSource, wrap: SandboxFunction["wrap"]): SandboxFunction {
  let program: ReturnType<typeof parsed> | undefined;
  return {
    kind: "function",
    name: source.name,
    path: source.location.path,
    get literal() {
      return (program ??= parsed(source)).literal;
    },
    get source() {
      return (program ??= parsed(source)).text;
    },
    lookup(name) {
      const definition = source.uses().get(name);
      if (definition?.kind === "alias") return aliasForSandbox(name, definition);
      return definition?.kind === "function" ? definition.sandboxed : undefined;
    },
    wrap,
  };
}

/** `wrapper` is given for a `distinct type function`. */
export function typeFunctionFrom(
  source: TypeFunctionSource,
  wrapper: Pick<NominalDeclaration, "key" | "seal"> | undefined,
): FunctionDefinition {
  const { name, location } = source;
  const results = new WeakMap<Type, Type>();
  const representation = (args: readonly Argument[]): Type => {
    const known = (): Type | undefined => nominal && results.get(make.nominalType(nominal, args));
    if (known() === undefined) collecting(undefined, () => computation.apply(args));
    return known() ?? make.errorType;
  };
  const nominal: NominalDeclaration | undefined = wrapper && {
    ...newIdentity(),
    ...wrapper,
    isQuantity: false,
    name,
    flavor: "distinct",
    location,
    representation,
    template: undefined,
  };
  const wrap =
    (declaration: NominalDeclaration) =>
    (args: readonly Type[], result: Type): Type => {
      const wrapped = make.nominalType(declaration, args);
      results.set(wrapped, result);
      return wrapped;
    };
  const sandboxed = forSandbox(source, nominal && wrap(nominal));
  const computation = defineUserFunction(sandboxed, source.isBroken, () => {
    const uses = source.uses();
    const text = [JSON.stringify(wrapper), source.seesLines && source.line, ...uses.keys(), source.text].join();
    return { text, parts: [...uses.values()].flatMap(partsOfDefinition) };
  });
  const definition = {
    kind: "function",
    location,
    node: undefined,
    source,
    nominal,
    computation,
    arity: undefined,
    sandboxed,
  } as const;
  for (const owner of nominal ? [computation, nominal] : [computation]) sources.set(owner, definition);
  return definition;
}

export function setUses(source: TypeFunctionSource, uses: ReadonlyMap<string, TypeDefinition>): void {
  source.uses = () => uses;
}
