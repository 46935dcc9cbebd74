/** The signatures that a call may mean, as its written arguments meet them. */
import type { Call, Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { findMetamethod } from "../../types/lookup";
import type { FunctionType, Signature, Type } from "../../types/model";
import { baseOf, isDynamic, isTypeVariable, requiredCount, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import type { Analysis } from "../../workspace/analysis";
import { presentable } from "../documentation/display";
import { withoutReceiver } from "../documentation/explain";
import { likelyType, receiverOf } from "../guesses/receivers";
import { remembered } from "../remembered";

export function callablesIn(type: Type): FunctionType[] {
  const base = baseOf(type);
  if (base.kind === "union" || base.kind === "intersection") return base.members.flatMap(callablesIn);
  return base.kind === "function" ? [base] : [];
}

const signaturesOfType = remembered((callee: Type): readonly Signature[] => {
  const type = receiverOf(presentable(callee));
  const direct = callablesIn(type).map(make.signatureOf);
  const handler = direct.length === 0 ? findMetamethod(type, "__call") : undefined;
  return handler ? callablesIn(handler).map(make.signatureOf).map(withoutReceiver) : direct;
});

const signaturesOfMethod = remembered((callee: Type) => signaturesOfType(callee).map(withoutReceiver));

/** Without the parameters that a method's receiver, or a called table itself, fills. */
export function signaturesOf(type: Type, isMethod: boolean): readonly Signature[] {
  return isMethod ? signaturesOfMethod(type) : signaturesOfType(type);
}

export function signaturesOfCallee(analysis: Analysis, callee: Expression): readonly Signature[] {
  return signaturesOf(likelyType(analysis, callee), callee.kind === "Member" && callee.isMethod);
}

/** The index of the signature that the arguments so far suit best, given that there will be at least `count`. */
export function bestSignature(analysis: Analysis, call: Call, signatures: readonly Signature[], count: number): number {
  if (signatures.length < 2) return 0;
  const faultsOf = ({ parameters }: Signature): number => {
    const misfits = call.args.map((argument, index): number => {
      const [given, wanted] = [analysis.module.facts?.types.get(argument), valueAt(parameters, index)];
      if (!given || !wanted || isDynamic(given) || isTypeVariable(wanted) || isSubtype(given, wanted)) return 0;
      return overlaps(given, wanted) ? 1 : 10;
    });
    const isTooMany = count > 0 && valueAt(parameters, count - 1) === undefined;
    const isTooFew = count < requiredCount(parameters);
    return misfits.reduce((sum, each) => sum + each, (isTooMany ? 100 : 0) + (isTooFew ? 2 : 0));
  };
  let [best, least] = [0, Infinity];
  for (const [index, signature] of signatures.entries()) {
    const faults = faultsOf(signature);
    if (faults === 0) return index;
    if (faults < least) [best, least] = [index, faults];
  }
  return best;
}
