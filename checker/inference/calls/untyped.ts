/** Calls of values that are only presumed to be functions, and of unannotated parameters. */
import { instantiateFor } from "../../types/apply";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { Inferrer } from "../../types/generics/inferrer";
import { openVariable, unsolvedType } from "../../types/inference-variables";
import { widen } from "../../types/literals";
import type { FunctionType, Inference, InferenceVariable, Pack, Type } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, isOpenVariable, knownValueAt, withVarargsSpread } from "../../types/query";
import { substitute } from "../../types/substitute";
import { union } from "../../types/union";
import { expectedSignature } from "../functions/outline";
import { followValue, inheritRequirements, recordUse } from "../mix-ups";
import { followIntoStore, noteReading } from "../stores/setters";
import type { Arguments } from "./arguments";
import { arityOf, fitsArity } from "./arity";
import { type CallSite, functionsIn } from "./call";

const untypedCallback = make.functionType(
  make.signature(make.pack([], ANY.parameter), make.anyPack),
  make.NO_VARIABLES,
);

/** A callback given to something untyped is untyped too, so its parameters are not inferred from their uses. */
export function checkUntypedArguments(args: Arguments): void {
  args.finish((index) => (args.types[index] === make.anyFunctionType ? untypedCallback : undefined));
}

/**
 * A wrapper calls a parameter of the function around it with its own. Its signature is done first, so each of its own is
 * tied to a new variable of that outer function, which the wrapped function then decides.
 */
function asOuterArgument({ cx, args }: CallSite, callee: Inference, value: Type): Type {
  const own = apparentType(value);
  const { variables } = cx.frame;
  if (!isOpenVariable(own) || own.inference.siblings !== variables || callee.siblings === variables) return value;
  const outer = openVariable(own.name, callee.siblings, true);
  recordUse(cx, own, { required: outer, span: args.call, role: "value", isPresumed: true });
  return presume(outer);
}

/** Gives the variable for the call's result. */
export function recordCall(
  site: CallSite,
  { inference }: InferenceVariable,
  given: Pack,
  isPresumed: boolean,
): InferenceVariable {
  const result = openVariable("result", inference.siblings, isPresumed || inference.isPresumed);
  const { head, tail } = withVarargsSpread(given);
  const args = make.pack(
    head.map((type) => asOuterArgument(site, inference, type)),
    tail,
  );
  inference.calls.push({ span: site.args.call, args, result, isPresumed: result.inference.isPresumed });
  return result;
}

/** A method takes whatever it is a method of, so its receiver adds nothing to check. */
export function withoutReceiver({ types, implicit, tail }: Arguments): Pack {
  return make.pack(
    types.map((type, index) => (index < implicit.length ? ANY.inferred : type)),
    tail,
  );
}

/** The one overload that could take this many arguments. */
function overloadFor({ args }: CallSite, callee: Type): FunctionType | undefined {
  const overloads = functionsIn(callee);
  if (overloads.length <= 1) return overloads[0];
  const fitting = overloads.filter((overload) => fitsArity(args, arityOf(make.signatureOf(overload))));
  return fitting.length === 1 ? fitting[0] : undefined;
}

function checkArgumentsFor({ args }: CallSite, callee: FunctionType | undefined): void {
  if (callee === undefined) return checkUntypedArguments(args);
  const { generics, parameters } = make.signatureOf(callee);
  args.finish((index) => {
    if (args.types[index] !== make.anyFunctionType) return undefined;
    const parameter = apparentType(knownValueAt(parameters, index) ?? make.unknownType);
    if (expectedSignature(parameter, 0) === undefined) return untypedCallback;
    const inferrer = new Inferrer(generics);
    inferrer.inferPacks(
      make.pack(args.types.map((type, place) => (args.isWaiting(place) ? unsolvedType : type))),
      parameters,
    );
    return presume(collecting(undefined, () => substitute(parameter, inferrer.solve(unsolvedType))));
  });
}

function followArguments({ cx, args }: CallSite, callee: FunctionType): Pack {
  const { parameters, returns } = collecting(undefined, () => instantiateFor(make.signatureOf(callee), args.values));
  const { values } = args;
  inheritRequirements(cx, callee);
  for (let index = 0; index < Math.max(values.head.length, parameters.head.length); index++) {
    const parameter = knownValueAt(parameters, index);
    const value = knownValueAt(values, index);
    if (parameter === undefined || value === undefined) continue;
    const to = { span: args.spanAt(index), expression: args.castableAt(index), callee };
    noteReading(cx, to.expression, value, parameter);
    followIntoStore(cx, to, index, value);
    followValue(cx, to, value, parameter);
  }
  return returns;
}

/** The arguments are followed into each function that the callee may be. Nothing else about the call is checked. */
export function callPresumed(site: CallSite, callee: Type): Pack {
  const { args } = site;
  const members = alternativesOf(callee);
  args.gather(() => undefined);
  const functions = members.flatMap((member) => overloadFor(site, member) ?? []);
  checkArgumentsFor(site, functions.length === 1 ? functions[0] : undefined);
  const results = [
    ...functions.map((each) => followArguments(site, each)),
    ...members
      .filter(isOpenVariable)
      .map((variable) => make.pack([recordCall(site, variable, withoutReceiver(args), true)])),
  ];
  const length = Math.max(0, ...results.map(({ head }) => head.length));
  const at = (index: number): Type =>
    presume(widen(union(results.flatMap((values) => knownValueAt(values, index) ?? []))));
  return make.pack(
    Array.from({ length }, (_, index) => presume(apparentType(at(index)))),
    presume(length === 0 ? at(0) : make.unknownType),
  );
}
