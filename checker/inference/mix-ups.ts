/** Follows values through code with no annotations, where only a mix-up is reported. */
import type { Expression, Span } from "../syntax/ast";
import { apparentType } from "../types/dynamic";
import type { FunctionType, InferenceVariable, Location, Type, Use } from "../types/model";
import { alternativesOf, hasNominal, mayCarryNominal, nominalOf } from "../types/query";
import type { Mismatch } from "../types/relation/mismatch";
import { findMixUp } from "../types/relation/mix-ups";
import { variablesOf } from "../types/variables";
import type { TypeScope } from "./annotations/scope";
import type { Checker } from "./checker";
import type { ModuleInput, RequireResult } from "./contract";
import * as messages from "./diagnostics/messages";

export function seesNoNominal({ hasPlainEnvironment, bindings, requires }: ModuleInput): boolean {
  const isPlain = (result: RequireResult): boolean => result.kind !== "module" || result.exports.isPlain === true;
  return hasPlainEnvironment === true && !bindings.declaresNominal && [...requires.values()].every(isPlain);
}

/** Where a value goes. */
export interface Destination {
  readonly span: Span;
  /** The expression that could be cast. */
  readonly expression?: Expression | undefined;
  /** The function that it is an argument of. */
  readonly callee?: FunctionType | undefined;
}

/** Records what the function that is being inferred asks of one of its unannotated values. */
export function recordUse(
  cx: Checker,
  { inference }: InferenceVariable,
  { required, span, role, isPresumed }: Omit<Use, "isUnconditional">,
): void {
  const { frame } = cx;
  const isOwn = frame.variables === inference.siblings;
  const isUnconditional = isOwn && frame.flow.depth === 1 && frame.returns.length === 0;
  inference.uses.push({ required, span, role, isPresumed: isPresumed || inference.isPresumed, isUnconditional });
  if (hasNominal(required))
    for (const member of alternativesOf(required))
      noteRequirement(cx, nominalOf(member)?.declaration.key, cx.locate(span));
}

function noteRequirement(cx: Checker, key: string | undefined, location: Location): void {
  const requirements = (cx.frame.requirements ??= new Map<string, Location>());
  if (key !== undefined && !requirements.has(key)) requirements.set(key, location);
}

function requirementsOf(callee: FunctionType | undefined): FunctionType["requirements"] {
  return (callee?.instance?.origin ?? callee)?.requirements;
}

/** A function that hands its parameters on asks of them what its callee does, and for the callee's reasons. */
export function inheritRequirements(cx: Checker, callee: FunctionType): void {
  for (const [key, location] of requirementsOf(callee) ?? []) noteRequirement(cx, key, location);
}

/** Adds the place in an unannotated callee that requires the type which a value failed to have. */
export function withRequirement(
  message: messages.Message,
  { expected }: Mismatch,
  callee: FunctionType | undefined,
): messages.Message {
  const wanted = alternativesOf(expected).flatMap((member) => nominalOf(member)?.declaration ?? []);
  const places = wanted.flatMap(({ key, name }) => {
    const location = requirementsOf(callee)?.get(key);
    return location === undefined ? [] : [messages.requiredHere(name, location)];
  });
  return places.length === 0 ? message : { ...message, related: [...places, ...(message.related ?? [])] };
}

/** Lets the unannotated values inside `value` learn that they flow into `place`. */
export function learnFromFlow(cx: Checker, span: Span, value: Type, place: Type): void {
  if (cx.bodyDepth === 0 || apparentType(value).kind === "extern") return;
  // A plain module can still hand a caller's nominal value on, but only by way of a variable.
  if (cx.isPlain && variablesOf(place).length === 0) return;
  findMixUp(value, place, {
    onVariable: (variable, required) => recordUse(cx, variable, { required, span, role: "value", isPresumed: true }),
  });
}

export function wordMixUp(
  value: Type,
  place: Type,
  { expression, callee }: Destination,
  scope: TypeScope,
): messages.Message | undefined {
  const found = findMixUp(value, place);
  if (found === undefined) return undefined;
  const message = withRequirement(messages.mixUp(found), found, callee);
  if (expression === undefined || found.path.length > 0) return message;
  const offender = { expression, actual: apparentType(value), required: found.expected };
  return { ...message, cause: { kind: "operands", alternatives: [[offender]], scope } };
}

/** The search is made again when the module is done, since tables may by then hold more. */
export function followValue(cx: Checker, to: Destination, value: Type, place: Type): void {
  if (!mayCarryNominal(value) || !mayCarryNominal(place)) return;
  learnFromFlow(cx, to.span, value, place);
  const { scope } = cx;
  if (!cx.isPlain) cx.report(to.span, () => wordMixUp(value, place, to, scope));
}
