/** The signature of a function literal, as far as its annotations and its context give it. */
import type { FunctionLiteral, Local, VarargParameter } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import { signaturesOf } from "../../types/apply";
import * as make from "../../types/create";
import { ANY, apparentType, presume, presumedOf } from "../../types/dynamic";
import { openVariable, unsolvedType } from "../../types/inference-variables";
import { widen } from "../../types/literals";
import type { Pack, Signature, Type, Variable } from "../../types/model";
import { alternativesOf, baseOf, partsOf, valueAt } from "../../types/query";
import { substitutePack, substituteSignature, substitutionOf, substitutionTo } from "../../types/substitute";
import { declareGenerics } from "../annotations/generics";
import { resolvePack, resolveResults, resolveType } from "../annotations/resolve";
import type { Checker } from "../checker";
import { bindSelf, type Holder } from "../classes/self";
import * as messages from "../diagnostics/messages";
import { declareLocal } from "../statements/locals";
import { recursivePack } from "./recursion";
import { endsInError, owesResults } from "./results";

/** All that a presumed function says of a callback is presumed too. */
function asPresumed({ generics, parameters, returns }: Signature): Signature {
  const erased = substitutionTo(generics, ANY.unsolved);
  const { head, tail } = substitutePack(parameters, erased);
  const rest = tail === undefined || tail.kind === "genericPack" ? ANY.parameter : presume(tail);
  const presumed = (type: Type): Type => (apparentType(type) === unsolvedType ? unsolvedType : presume(widen(type)));
  return make.signature(
    make.pack(head.map(presumed), rest),
    make.pack(
      returns.head.map(() => ANY.inferred),
      ANY.extraValues,
    ),
  );
}

export function expectedSignature(expected: Type, arity: number): Signature | undefined {
  const presumed = presumedOf(expected);
  if (presumed !== undefined) {
    const inner = partsOf(presumed).flatMap((part) => expectedSignature(apparentType(part), arity) ?? [])[0];
    return inner && asPresumed(inner);
  }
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
  if (type === make.anyType) return ANY.parameter;
  return type === undefined || apparentType(type) === unsolvedType || type.kind === "never" ? undefined : type;
}

/** Where the literal declares generics, they take the places of those in its context. */
function withOwnGenerics(context: Signature, declared: readonly Variable[]): Signature {
  if (context.generics.length === 0 || declared.length === 0) return context;
  const args = context.generics.map((variable, index) =>
    make.asArgument(declared[index]?.kind === variable.kind ? declared[index] : variable),
  );
  return substituteSignature(context, substitutionOf(context.generics, args));
}

/** Outside strict mode an unannotated parameter is `any`, and its uses are followed only for mix-ups. */
function openParameter(cx: Checker, local: Local, holder: Holder | undefined): Type {
  const isPresumed = cx.tolerates("unannotatedParameter");
  const variable = openVariable(local.name, cx.frame.variables, isPresumed);
  variable.inference.role = "parameter";
  if (holder !== undefined) bindSelf(cx, variable, holder);
  return isPresumed ? presume(variable, ANY.parameter) : variable;
}

function declareParameter(cx: Checker, local: Local, index: number, { context, holder }: Surroundings): Type {
  const known = local.annotation ? resolveType(cx, local.annotation, cx.scope) : contextualParameter(context, index);
  const isUnfed = context !== undefined && valueAt(context.parameters, index) === undefined;
  if (known === undefined && isUnfed) cx.reportUnless("valueCount", local, () => messages.unfedParameter(local.name));
  const type = known ?? openParameter(cx, local, index === 0 ? holder : undefined);
  declareLocal(cx, local, type);
  // What is later assigned to it widens its declared type, but not the value that it starts with.
  if (local.annotation === undefined && cx.factsOfLocal(local).lastWrite >= 0)
    cx.frame.flow.set(cx.frame.flow.root(local), type);
  return type;
}

function varargsOf(cx: Checker, { annotation }: VarargParameter, context: Signature | undefined, fixed: number): Pack {
  if (annotation !== undefined) return resolvePack(cx, annotation, cx.scope);
  if (context === undefined) {
    const variable = openVariable("...", cx.frame.variables, true);
    variable.inference.role = "varargs";
    return make.pack([], presume(variable, ANY.parameter));
  }
  const tail = context.parameters.head.length <= fixed ? context.parameters.tail : undefined;
  return tail === undefined || tail === unsolvedType ? make.anyPack : make.pack([], tail);
}

function unannotatedResults(
  cx: Checker,
  literal: FunctionLiteral,
  context: Signature | undefined,
  isStatement: boolean,
): Pack {
  const owed = isStatement ? context?.returns : undefined;
  if (cx.factsOfFunction(literal).returnsValues) return recursivePack;
  if (context?.returns.guard?.form === "asserts") return context.returns;
  if (endsInError(literal.body)) return make.neverPack;
  return owed !== undefined && !cx.tolerates("unevenReturns") && owesResults(owed) ? owed : make.emptyPack;
}

export interface Surroundings {
  readonly context: Signature | undefined;
  readonly holder: Holder | undefined;
  readonly isStatement: boolean;
}

/** Runs in the function's own frame and scope, and declares its generics and parameters there. */
export function outlineOf(cx: Checker, literal: FunctionLiteral, surroundings: Surroundings): Signature {
  const { frame, scope } = cx;
  const { context: expected, isStatement } = surroundings;
  const declared = declareGenerics(cx, literal.generics, scope);
  const context = expected && withOwnGenerics(expected, declared);
  const locals = parametersOf(literal);
  const head = locals.map((local, index) => declareParameter(cx, local, index, { ...surroundings, context }));
  if (literal.vararg !== undefined) frame.varargs = varargsOf(cx, literal.vararg, context, locals.length);
  const names = locals.map(({ name }) => name);
  frame.declaredReturns = literal.returns && resolveResults(cx, literal.returns, scope, names);
  frame.expectedReturns = context?.returns;
  // A function statement that should give results and has no `return` is faulted at its end, as an annotated one is.
  const returns = frame.declaredReturns ?? unannotatedResults(cx, literal, context, isStatement);
  const generics = declared.length > 0 ? declared : (context?.generics ?? make.NO_VARIABLES);
  return make.signature(make.pack(head, literal.vararg && frame.varargs.tail), returns, generics, names);
}
