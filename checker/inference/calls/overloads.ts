/** Picks the first overload that takes the arguments. */
import * as make from "../../types/create";
import { unsolvedType } from "../../types/inference-variables";
import { widenPack } from "../../types/literals";
import type { FunctionType, Pack, Type } from "../../types/model";
import { knownValueAt } from "../../types/query";
import { ERASED_ASSIGNMENT } from "../../types/relation/kinds";
import { overlaps } from "../../types/relation/overlap";
import { isSubtype } from "../../types/relation/subtype";
import { substituteSignature } from "../../types/substitute";
import { union } from "../../types/union";
import * as messages from "../diagnostics/messages";
import { converted } from "../roblox/conversions";
import { isBuiltIn } from "../roblox/engine";
import { arityOf, fitsArity } from "./arity";
import type { CallSite } from "./call";
import { passedType } from "./receivers";
import { callFunction, inferrerFor } from "./signature";

/** How many arguments the overload refuses, or undefined if their number is wrong. */
function faultsOf(
  site: CallSite,
  overload: FunctionType,
  fits: (actual: Type, parameter: Type) => boolean = isSubtype,
): number | undefined {
  const { args } = site;
  const generic = make.signatureOf(overload);
  if (generic.parameters.tail?.kind !== "genericPack" && !fitsArity(args, arityOf(generic))) return undefined;
  const signature =
    generic.generics.length === 0
      ? generic
      : substituteSignature(generic, inferrerFor(site, overload, generic).solve(unsolvedType));
  if (!fitsArity(args, arityOf(generic, signature))) return undefined;
  return args.types.filter((type, index) => {
    const parameter = knownValueAt(signature.parameters, index);
    if (parameter === undefined) return false;
    return args.isWaiting(index)
      ? !overlaps(type, parameter, 0)
      : !fits(passedType(args, overload, index, parameter), parameter);
  }).length;
}

export function callOverloads(site: CallSite, overloads: readonly FunctionType[]): Pack {
  const { cx, args } = site;
  const expectedAmong =
    (candidates: readonly FunctionType[]) =>
    (index: number): Type | undefined => {
      const signatures = candidates.map(make.signatureOf).filter(({ generics }) => generics.length === 0);
      const types = signatures.flatMap(({ parameters }) => knownValueAt(parameters, index) ?? []);
      return types.length === 0 ? undefined : union(types);
    };
  args.gather(expectedAmong(overloads));
  const byCount = overloads.filter((overload) => {
    const signature = make.signatureOf(overload);
    return signature.parameters.tail?.kind === "genericPack" || fitsArity(args, arityOf(signature));
  });
  if (byCount.length === 1 && byCount[0] !== undefined) return callFunction(site, byCount[0]);

  let viable = byCount.filter((overload) => faultsOf(site, overload) === 0);
  if (viable.length > 1 && args.types.some((type, index) => type === make.anyTableType && args.isWaiting(index))) {
    args.finish(expectedAmong(viable));
    viable = viable.filter((overload) => faultsOf(site, overload) === 0);
  }
  // An overload that takes every value is better than one that drops some of a call's results.
  const chosen = viable.find((overload) => args.types.length <= arityOf(make.signatureOf(overload)).most) ?? viable[0];
  if (chosen !== undefined) return callFunction(site, chosen);

  // One that fails only at a nominal wall, or only for a `nil`, is the one that was meant.
  const loosely = (actual: Type, parameter: Type): boolean => overlaps(actual, parameter, 0);
  const meant = byCount.filter((overload) => faultsOf(site, overload, loosely) === 0);
  const converting = (actual: Type, parameter: Type): boolean => loosely(converted(cx, actual, parameter), parameter);
  if (meant.length === 0)
    meant.push(...byCount.filter((each) => isBuiltIn(each.location) && faultsOf(site, each, converting) === 0));
  if (meant[0] !== undefined && (meant.length === 1 || cx.tolerates("overlappingType")))
    return callFunction(site, meant[0]);
  const stripped = meant.find(
    (overload) => faultsOf(site, overload, (a, b) => isSubtype(a, b, ERASED_ASSIGNMENT)) === 0,
  );
  const nearest = stripped ?? (byCount.length === 0 ? nearestByCount(args.types.length, overloads) : undefined);
  if (nearest !== undefined) return callFunction(site, nearest);
  const values = widenPack(args.evaluate());
  cx.report(args.call, () => messages.noOverload(values));
  return make.errorPack;
}

function nearestByCount(given: number, overloads: readonly FunctionType[]): FunctionType | undefined {
  const distance = (overload: FunctionType): number =>
    Math.abs(make.signatureOf(overload).parameters.head.length - given);
  return overloads.toSorted((left, right) => distance(left) - distance(right))[0];
}
