/** Checks a call against one signature, inferring its generics. */
import { problemsOf } from "../../types/computations";
import * as make from "../../types/create";
import { Inferrer } from "../../types/infer";
import { insideOf } from "../../types/intersection";
import type { FunctionType, Pack, Signature, Type } from "../../types/model";
import { unsolvedType } from "../../types/open-variables";
import { collecting, type ReductionProblem } from "../../types/problems";
import { alternativesOf, hasNominal, isDynamic, isOptional, requiredCount } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { substitute, substituteSignature } from "../../types/substitute";
import { mapUnion } from "../../types/union";
import { variablesOf } from "../../types/variables";
import { requireType } from "../assignability";
import { isImpossible, requireTail } from "../expressions/lists";
import * as messages from "../messages";
import type { Arguments } from "./arguments";
import type { CallSite } from "./call";
import { planFor } from "./generic-plan";

/** The built-in pieces whose functions work on a nominal table as on its representation. */
const TABLE_LIBRARIES = new Set(
  ["table", "pairs", "ipairs", "next", "unpack", "rawget", "rawset", "rawlen"].map((name) => `@luau/${name}`),
);

export function parameterAt({ head, tail }: Pack, index: number): Type | undefined {
  return head[index] ?? (tail?.kind === "genericPack" ? undefined : tail);
}

/** The type under which an argument is passed. A nominal receiver passes as itself or as its representation. */
export function passedType(args: Arguments, callee: FunctionType, index: number, parameter: Type | undefined): Type {
  const type = args.types[index] ?? make.nilType;
  if (parameter === undefined || !hasNominal(type)) return type;
  const isTableArgument =
    TABLE_LIBRARIES.has(callee.location?.path ?? "") &&
    mapUnion(parameter, (member) => (member.kind === "table" ? member : make.neverType)).kind !== "never" &&
    isWrittenAsTable(callee, index);
  if (!isTableArgument && index >= args.implicit.length) return type;
  return mapUnion(type, (member) => {
    let layer = member;
    while (layer.kind === "nominal" && (isTableArgument || !takes(parameter, layer)))
      layer = make.representationOf(layer);
    const isNarrowed = layer.kind === "intersection" && hasNominal(layer) && !takes(parameter, layer);
    const inside = isNarrowed ? insideOf(layer) : layer;
    return runtimeKindOf(inside) === "table" || runtimeKindOf(inside) === "userdata" || index < args.implicit.length
      ? inside
      : member;
  });
}

function isWrittenAsTable(callee: FunctionType, index: number): boolean {
  return make.signatureOf(callee).parameters.head[index]?.kind !== "generic";
}

function takes(parameter: Type, type: Type): boolean {
  return parameter.kind === "generic" || hasNominal(parameter) || isSubtype(type, parameter);
}

/** Infers the generics from the arguments that have been checked. */
export function inferrerFor(
  { args, expected }: CallSite,
  callee: FunctionType,
  { generics, parameters, returns }: Signature,
): Inferrer {
  const inferrer = new Inferrer(generics);
  if (expected !== undefined) inferrer.inferFromExpectedResults(expected, returns);
  const known = args.types.map((_, index) =>
    args.isWaiting(index) ? unsolvedType : passedType(args, callee, index, parameterAt(parameters, index)),
  );
  inferrer.inferPacks(make.pack(known, args.tail), parameters);
  return inferrer;
}

export function callFunction(site: CallSite, callee: FunctionType): Pack {
  const generic = make.signatureOf(callee);
  const signature =
    generic.generics.length === 0 ? generic : (planFor(generic).plain ?? instantiate(site, callee, generic));
  site.args.finish((index) => parameterAt(signature.parameters, index));
  if (checkCount(site, callee, generic, signature)) checkArguments(site, callee, signature.parameters);
  if (generic.returns.head[0]?.kind !== "never") return signature.returns;
  site.cx.divergingCall = site.args.call;
  return make.neverPack;
}

function instantiate(site: CallSite, callee: FunctionType, generic: Signature): Signature {
  const { cx, args } = site;
  const { literal, computes } = planFor(generic);
  let inferrer: Inferrer | undefined;
  const expectedAt = (index: number): Type | undefined => {
    const parameter = parameterAt(generic.parameters, index);
    const expression = args.expressions[index];
    // Reading a name or a field takes no hint from its context, so none is worked out.
    if (parameter === undefined || expression?.kind === "Name" || expression?.kind === "Member") return undefined;
    if (expression?.kind === "Number" && parameter.kind === "generic" && literal.includes(parameter))
      return make.singleton(expression.value);
    if (variablesOf(parameter).length === 0) return parameter;
    return collecting(undefined, () => substitute(parameter, (inferrer ??= infer()).solve(unsolvedType)));
  };
  const infer = (): Inferrer => {
    const fresh = inferrerFor(site, callee, generic);
    fresh.keepLiterals(literal);
    return fresh;
  };
  const forget = (): undefined => (inferrer = undefined);
  args.gather(expectedAt);
  forget();
  args.finish(expectedAt, forget);

  let solution = infer().solve();
  if (!computes) return substituteSignature(generic, solution);
  let problems = problemsOf(generic, solution);
  if (literal.length > 0 && problems.some(isFailure)) {
    const widened = inferrerFor(site, callee, generic).solve();
    const retried = problemsOf(generic, widened);
    if (!retried.some(isFailure)) [solution, problems] = [widened, retried];
  }
  for (const problem of problems) cx.report(args.call, () => messages.reductionProblem(problem));
  return collecting(undefined, () => substituteSignature(generic, solution));
}

function isFailure({ code }: ReductionProblem): boolean {
  return code === "type-function-error";
}

/** A generic parameter may be left out only where the other arguments have made it one that takes `nil`. */
export function arityOf(generic: Signature, { parameters }: Signature): messages.Arity {
  const isRequired = (type: Type, index: number): boolean =>
    !isOptional(generic.parameters.head[index] ?? type) && !alternativesOf(type).includes(make.nilType);
  return {
    least: parameters.head.findLastIndex(isRequired) + 1,
    most: parameters.tail === undefined ? parameters.head.length : Infinity,
  };
}

/** Values beyond the parameters are a mistake only if they were written as arguments of their own. */
export function fitsArity(args: Arguments, { least, most }: messages.Arity): boolean {
  const isOpenEnded = args.tail !== undefined || isImpossible(args.values);
  const last = args.expressions.at(-1);
  const written =
    last?.kind === "Varargs" ||
    (last?.kind === "Call" && (args.tail !== undefined || args.types.length < args.expressions.length))
      ? args.expressions.length - 1
      : args.expressions.length;
  return (args.types.length >= least || isOpenEnded) && written <= most;
}

function checkCount({ cx, args }: CallSite, callee: FunctionType, generic: Signature, signature: Signature): boolean {
  const arity = arityOf(generic, signature);
  if (fitsArity(args, arity)) return true;
  const given = args.types.length;
  // A function with no parameters has no use for the receiver that `:` gives it, and comes to no harm.
  if (arity.most === 0 && args.call.args.length === 0) return true;
  if (!cx.isStrict && (given > arity.most || given >= requiredCount(signature.parameters))) return true;
  const { call } = args;
  const name =
    call.callee.kind === "Name" ? call.callee.name : call.callee.kind === "Member" ? call.callee.name.text : undefined;
  const isMethod = call.callee.kind === "Member" && call.callee.isMethod;
  const wantsSelf = generic.names[0] === "self";
  const hint =
    isMethod && !wantsSelf && given === arity.most + 1
      ? "dot"
      : !isMethod && wantsSelf && given === arity.least - 1
        ? "colon"
        : undefined;
  const hidden = hint === undefined ? Math.min(args.implicit.length, arity.most) : 0;
  const shown = { least: Math.max(0, arity.least - hidden), most: arity.most - hidden };
  cx.report(call, () => messages.argumentCount(name, shown, given - hidden, hint, callee.location));
  return false;
}

function checkArguments({ cx, args }: CallSite, callee: FunctionType, parameters: Pack): void {
  const { tail } = args;
  const length =
    tail === undefined || tail.kind === "genericPack" || isDynamic(tail)
      ? args.types.length
      : Math.max(args.types.length, parameters.head.length);
  for (let index = 0; index < length; index++) {
    const parameter = parameterAt(parameters, index);
    if (parameter === undefined) {
      if (parameters.tail !== undefined)
        cx.reportStrict(args.spanAt(index), () => messages.packMismatch(args.values, parameters));
      return;
    }
    const type =
      index < args.types.length
        ? passedType(args, callee, index, parameter)
        : (parameterAt(args.values, index) ?? make.nilType);
    if (type !== parameter && !isDynamic(parameter))
      requireType(cx, args.spanAt(index), args.castableAt(index), type, parameter);
  }
  if (parameters.tail !== undefined) requireTail(cx, args.spanAt(length), args.values, parameters);
}
