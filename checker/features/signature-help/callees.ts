/** The signatures that a call may mean, as its written arguments meet them. */
import type { Call, Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { findMetamethod } from "../../types/lookup";
import type { FunctionType, Signature, Type } from "../../types/model";
import { baseOf, isDynamic, requiredCount, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import type { Analysis } from "../../workspace/analysis";
import { presentable } from "../documentation/display";
import { withoutReceiver } from "../documentation/explain";
import { likelyType, receiverOf } from "../guesses/receivers";

export function callablesIn(type: Type): FunctionType[] {
  const base = baseOf(type);
  if (base.kind === "union" || base.kind === "intersection") return base.members.flatMap(callablesIn);
  return base.kind === "function" ? [base] : [];
}

/** Without the parameters that a method's receiver, or a called table itself, fills. */
export function signaturesOfCallee(analysis: Analysis, callee: Expression): Signature[] {
  const type = receiverOf(presentable(likelyType(analysis, callee)));
  const direct = callablesIn(type).map(make.signatureOf);
  const handler = direct.length === 0 ? findMetamethod(type, "__call") : undefined;
  const signatures = handler ? callablesIn(handler).map(make.signatureOf).map(withoutReceiver) : direct;
  return callee.kind === "Member" && callee.isMethod ? signatures.map(withoutReceiver) : signatures;
}

/** The index of the signature that the arguments so far suit best, given that there will be at least `count`. */
export function bestSignature(analysis: Analysis, call: Call, signatures: readonly Signature[], count: number): number {
  if (signatures.length < 2) return 0;
  const faults = signatures.map(({ parameters }) => {
    const misfits = call.args.map((argument, index): number => {
      const [given, wanted] = [analysis.module.facts?.types.get(argument), valueAt(parameters, index)];
      if (!given || !wanted || isDynamic(given) || wanted.kind === "generic" || isSubtype(given, wanted)) return 0;
      return overlaps(given, wanted) ? 1 : 10;
    });
    const isTooMany = count > 0 && valueAt(parameters, count - 1) === undefined;
    const isTooFew = count < requiredCount(parameters);
    return misfits.reduce((sum, each) => sum + each, (isTooMany ? 100 : 0) + (isTooFew ? 2 : 0));
  });
  return faults.indexOf(Math.min(...faults));
}
