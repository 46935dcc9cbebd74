/**
 * A call inside the function that it calls, directly or through others, is made before that function's result is known.
 * It gives `any`, and what is required of it is checked once the result is known.
 */
import type { Expression, Span } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY, presume } from "../../types/dynamic";
import { newIdentity } from "../../types/intern";
import type { FunctionType, Pack, Type } from "../../types/model";
import { collecting } from "../../types/problems";
import { asType } from "../../types/query";
import { substitute, substitutionTo } from "../../types/substitute";
import type { Checker } from "../checker";

/** The results of a function whose body has yet to say what they are. */
export const recursivePack = make.pack([], ANY.recursive);

export function isPending(type: Type | undefined): boolean {
  return type?.kind === "any" && type.reason === ANY.recursive.reason;
}

export function pendingResults(cx: Checker, callee: FunctionType): Pack {
  const result = { ...ANY.recursive, ...newIdentity() };
  cx.pendingResults.set(result, callee);
  return make.pack([result], ANY.recursive);
}

/** What a pending result turned out to be. Only the call itself is sure not to have been tested for `nil` since. */
export function settledResult(callee: FunctionType, value: Span | Expression): Type {
  const { generics, returns } = make.signatureOf(callee);
  const result = collecting(undefined, () => substitute(asType(returns), substitutionTo(generics, ANY.recursive)));
  return "kind" in value && value.kind === "Call" ? result : presume(result);
}
