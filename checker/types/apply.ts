/** Calls a function type with values of given types, reporting nothing. */
import * as make from "./create";
import { Inferrer } from "./generics/inferrer";
import type { Pack, Signature, Type } from "./model";
import { baseOf, dynamicResult, isDynamic, isTypeVariable, partsOf, requiredCount, valueAt } from "./query";
import { isSubtype } from "./relation/subtype";
import { substituteSignature } from "./substitute";

export function instantiateFor(signature: Signature, args: Pack): Signature {
  if (signature.generics.length === 0) return signature;
  const inferrer = new Inferrer(signature.generics);
  inferrer.inferPacks(args, signature.parameters);
  return substituteSignature(signature, inferrer.solve());
}

export function signaturesOf(callee: Type): Signature[] {
  return partsOf(baseOf(callee)).flatMap((part) => (part.kind === "function" ? make.signatureOf(part) : []));
}

/** The results of the first overload that takes the values. Values beyond its parameters are dropped. */
export function applyFunction(callee: Type, args: readonly Type[]): Pack | undefined {
  if (isDynamic(callee) || isTypeVariable(callee)) return make.pack([], dynamicResult(callee));
  for (const generic of signaturesOf(callee)) {
    const { parameters, returns } = instantiateFor(generic, make.pack(args));
    if (args.length < requiredCount(parameters)) continue;
    if (args.every((arg, index) => isSubtype(arg, valueAt(parameters, index) ?? make.unknownType))) return returns;
  }
  return undefined;
}
