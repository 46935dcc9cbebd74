/** The signature of a function literal, as far as its annotations and its context give it. */
import type { FunctionLiteral, Local, VarargParameter } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import { signaturesOf } from "../../types/apply";
import * as make from "../../types/create";
import type { Pack, Signature, Type, Variable } from "../../types/model";
import { openVariable, unsolvedType } from "../../types/open-variables";
import { alternativesOf, baseOf, valueAt } from "../../types/query";
import { substituteSignature, substitutionOf } from "../../types/substitute";
import { declareGenerics } from "../annotations/generics";
import { resolvePack, resolveType } from "../annotations/resolve";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { declareLocal } from "../statements/locals";
import { endsInError, owesResults } from "./results";

/** The results of a function whose body has yet to say what they are. */
export const recursivePack = make.pack([], make.recursiveType);

export function expectedSignature(expected: Type, arity: number): Signature | undefined {
  const signatures = alternativesOf(baseOf(expected)).flatMap(signaturesOf);
  return (
    signatures.find(({ parameters }) => parameters.head.length === arity) ??
    signatures.find(({ parameters }) => parameters.head.length > arity) ??
    signatures[0]
  );
}

export function contextualParameter(context: Signature | undefined, index: number): Type | undefined {
  const type = context && valueAt(context.parameters, index);
  if (type?.kind === "unknown" && context?.parameters.head[index] === undefined) return undefined;
  return type === unsolvedType || type?.kind === "never" ? undefined : type;
}

/** Where the literal declares generics, they take the places of those in its context. */
function withOwnGenerics(context: Signature, declared: readonly Variable[]): Signature {
  if (context.generics.length === 0 || declared.length === 0) return context;
  const args = context.generics.map((variable, index) =>
    make.asArgument(declared[index]?.kind === variable.kind ? declared[index] : variable),
  );
  return substituteSignature(context, substitutionOf(context.generics, args));
}

function declareParameter(cx: Checker, local: Local, index: number, context: Signature | undefined): Type {
  const known = local.annotation ? resolveType(cx, local.annotation, cx.scope) : contextualParameter(context, index);
  const isUnfed = context !== undefined && valueAt(context.parameters, index) === undefined;
  if (known === undefined && isUnfed) cx.reportStrict(local, () => messages.unfedParameter(local.name));
  const type = known ?? (cx.isStrict ? openVariable(local.name, cx.frame.variables) : make.anyType);
  declareLocal(cx, local, type);
  return type;
}

function varargsOf(cx: Checker, { annotation }: VarargParameter, context: Signature | undefined, fixed: number): Pack {
  if (annotation !== undefined) return resolvePack(cx, annotation, cx.scope);
  const tail = context !== undefined && context.parameters.head.length <= fixed ? context.parameters.tail : undefined;
  return tail === undefined || tail === unsolvedType ? make.anyPack : make.pack([], tail);
}

function unannotatedResults(cx: Checker, literal: FunctionLiteral, owed: Pack | undefined): Pack {
  if (cx.factsOfFunction(literal).returnsValues) return recursivePack;
  if (endsInError(literal.body)) return make.neverPack;
  return owed !== undefined && cx.isStrict && owesResults(owed) ? owed : make.emptyPack;
}

/** Runs in the function's own frame and scope, and declares its generics and parameters there. */
export function outlineOf(
  cx: Checker,
  literal: FunctionLiteral,
  expected: Signature | undefined,
  isStatement: boolean,
): Signature {
  const { frame, scope } = cx;
  const declared = declareGenerics(cx, literal.generics, scope);
  const context = expected && withOwnGenerics(expected, declared);
  const locals = parametersOf(literal);
  const head = locals.map((local, index) => declareParameter(cx, local, index, context));
  if (literal.vararg !== undefined) frame.varargs = varargsOf(cx, literal.vararg, context, locals.length);
  frame.declaredReturns = literal.returns && resolvePack(cx, literal.returns, scope);
  frame.expectedReturns = context?.returns;
  // A function statement that should give results and has no `return` is faulted at its end, as an annotated one is.
  const returns = frame.declaredReturns ?? unannotatedResults(cx, literal, isStatement ? context?.returns : undefined);
  const generics = declared.length > 0 ? declared : (context?.generics ?? make.NO_VARIABLES);
  const names = locals.map(({ name }) => name);
  return make.signature(make.pack(head, literal.vararg && frame.varargs.tail), returns, generics, names);
}
