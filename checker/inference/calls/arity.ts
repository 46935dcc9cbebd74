/** How many arguments a call must have. */
import * as make from "../../types/create";
import type { FunctionType, Signature, Type } from "../../types/model";
import { alternativesOf, isOptional, requiredCount } from "../../types/query";
import * as messages from "../diagnostics/messages";
import { isImpossible } from "../expressions/lists";
import type { Arguments } from "./arguments";
import type { CallSite } from "./call";

/** A generic parameter may be left out only where the other arguments have made it one that takes `nil`. */
export function arityOf(generic: Signature, { parameters }: Signature = generic): messages.Arity {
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

export function checkCount(
  { cx, args }: CallSite,
  callee: FunctionType,
  generic: Signature,
  signature: Signature,
): boolean {
  const arity = arityOf(generic, signature);
  if (fitsArity(args, arity)) return true;
  const given = args.types.length;
  // A function with no parameters has no use for the receiver that `:` gives it, and comes to no harm.
  if (arity.most === 0 && args.call.args.length === 0 && cx.tolerates("unusedReceiver")) return true;
  if (cx.tolerates("valueCount") && (given > arity.most || given >= requiredCount(signature.parameters))) return true;
  const { call } = args;
  const name =
    call.callee.kind === "Name" ? call.callee.name : call.callee.kind === "Member" ? call.callee.name.text : undefined;
  const isMethod = call.callee.kind === "Member" && call.callee.isMethod;
  // A table that is called is its handler's `self`, whichever way it is called.
  const wantsSelf = generic.names[0] === "self" && args.implicit[0]?.expression !== call.callee;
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
