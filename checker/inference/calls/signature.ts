/** Checks a call against one signature, inferring its generics. */
import { problemsOf } from "../../types/computations";
import * as make from "../../types/create";
import { apparentType, presumedOf } from "../../types/dynamic";
import { Inferrer } from "../../types/generics/inferrer";
import { unsolvedType } from "../../types/inference-variables";
import { intersection } from "../../types/intersection";
import type { FunctionType, Pack, Signature, Type } from "../../types/model";
import { collecting, type ReductionProblem } from "../../types/problems";
import { isDynamic, isTypeVariable, knownValueAt, withVarargsGathered } from "../../types/query";
import { substitute, substituteSignature, withinDepth } from "../../types/substitute";
import { variablesOf } from "../../types/variables";
import * as messages from "../diagnostics/messages";
import { requireTail } from "../expressions/lists";
import { pendingResults, recursivePack } from "../functions/recursion";
import { inheritRequirements } from "../mix-ups";
import { requireArgument } from "../roblox/arguments";
import { checkSwappedIds } from "../roblox/swapped-ids";
import { followIntoStore } from "../stores/setters";
import { checkCount } from "./arity";
import type { CallSite } from "./call";
import { planFor } from "./generic-plan";
import { passedType } from "./receivers";

/** Each literal argument guides those after it, which takes inferring again. Beyond this many they no longer do. */
const MOST_GUIDING_LITERALS = 32;

/** Infers the generics from the arguments that have been checked. */
export function inferrerFor(
  { args, expected }: CallSite,
  callee: FunctionType,
  { generics, parameters, returns }: Signature,
): Inferrer {
  const inferrer = new Inferrer(generics);
  if (expected !== undefined) inferrer.inferFromExpectedResults(expected, returns);
  const known = args.types.map((_, index) =>
    args.isWaiting(index) ? unsolvedType : passedType(args, callee, index, knownValueAt(parameters, index)),
  );
  inferrer.inferPacks(make.pack(known, args.tail), parameters);
  return inferrer;
}

export function callFunction(site: CallSite, callee: FunctionType): Pack {
  const generic = make.signatureOf(callee);
  const signature =
    generic.generics.length === 0 ? generic : (planFor(generic).plain ?? instantiate(site, callee, generic));
  site.args.finish((index) => knownValueAt(signature.parameters, index));
  if (checkCount(site, callee, generic, signature)) checkArguments(site, callee, generic, signature.parameters);
  checkSwappedIds(site, callee);
  if (generic.returns === recursivePack && typeof callee.signature === "function")
    return pendingResults(site.cx, callee);
  return generic.returns.head[0]?.kind === "never" ? make.divergingPack : signature.returns;
}

function instantiate(site: CallSite, callee: FunctionType, generic: Signature): Signature {
  const { cx, args } = site;
  const { literal, computes } = planFor(generic);
  let inferrer: Inferrer | undefined;
  const expectedAt = (index: number): Type | undefined => {
    const parameter = knownValueAt(generic.parameters, index);
    const expression = args.expressions[index];
    // Reading a name or a field takes no hint from its context, so none is worked out.
    if (parameter === undefined || expression?.kind === "Name" || expression?.kind === "Member") return undefined;
    if (expression?.kind === "Number" && isTypeVariable(parameter) && literal.includes(parameter))
      return make.singleton(expression.value);
    if (variablesOf(parameter).length === 0) return parameter;
    return collecting(undefined, () => substitute(parameter, (inferrer ??= infer()).solve(unsolvedType)));
  };
  const infer = (): Inferrer => {
    const fresh = inferrerFor(site, callee, generic);
    fresh.keepLiterals(literal);
    return fresh;
  };
  args.gather(expectedAt);
  inferrer = undefined;
  args.finish(expectedAt, (checked) => {
    if (checked <= MOST_GUIDING_LITERALS) inferrer = undefined;
  });

  let solution = infer().solve();
  const report = (problem: ReductionProblem): void => cx.report(args.call, () => messages.reductionProblem(problem));
  let problems = computes ? problemsOf(generic, solution) : [];
  if (literal.length > 0 && problems.some(isFailure)) {
    const widened = inferrerFor(site, callee, generic).solve();
    const retried = problemsOf(generic, widened);
    if (!retried.some(isFailure)) [solution, problems] = [widened, retried];
  }
  problems.forEach(report);
  return withinDepth(() => substituteSignature(generic, solution), report);
}

function isFailure({ code }: ReductionProblem): boolean {
  return code === "type-function-error";
}

/** An argument that is outside the bound of `T & string` makes that `never`, which would tell the reader nothing. */
function boundOf(written: Type | undefined, parameter: Type): Type {
  if (parameter.kind !== "never" || written?.kind !== "intersection") return parameter;
  const bound = written.members.filter((part) => variablesOf(part).length === 0);
  return bound.length === 0 ? parameter : intersection(bound);
}

function checkArguments(site: CallSite, callee: FunctionType, generic: Signature, parameters: Pack): void {
  const { cx, args } = site;
  const { tail } = args;
  inheritRequirements(cx, callee);
  const length =
    tail === undefined || tail.kind === "genericPack" || (isDynamic(tail) && presumedOf(tail) === undefined)
      ? args.types.length
      : Math.max(args.types.length, parameters.head.length);
  for (let index = 0; index < length; index++) {
    const parameter = knownValueAt(parameters, index);
    if (parameter === undefined) {
      if (parameters.tail !== undefined && index < withVarargsGathered(args.values).head.length)
        cx.reportUnless("valueCount", args.spanAt(index), () => messages.packMismatch(args.values, parameters));
      return;
    }
    const type =
      index < args.types.length
        ? passedType(args, callee, index, parameter)
        : (knownValueAt(args.values, index) ?? make.nilType);
    if (!cx.isPlain)
      followIntoStore(cx, { span: args.spanAt(index), expression: args.castableAt(index), callee }, index, type);
    if (type !== parameter && !isDynamic(apparentType(parameter))) {
      const required = boundOf(generic.parameters.head[index], parameter);
      requireArgument(site, callee, index, type, required);
    }
  }
  if (parameters.tail !== undefined) requireTail(cx, args.spanAt(length), args.values, parameters);
}
