/** Runs a user's type function. */
import { fromByteString } from "../../syntax/bytes";
import type { Location, Type } from "../../types/model";
import { type Budget, isFullGrant } from "./budget";
import type { SandboxFunction } from "./declarations";
import { builtIns } from "./globals";
import { Linker } from "./linker";
import { exportResult } from "./reflection/exporter";
import { importType } from "./reflection/importer";
import { TypeValue } from "./reflection/type-value";
import { locateFault } from "./runtime/blame";
import { Fault, LimitExceeded } from "./runtime/failures";
import { Machine } from "./runtime/machine";
import { metamethodOf } from "./runtime/metatables";
import { Meter } from "./runtime/meter";
import { display } from "./runtime/strings";
import { Native, typeNameOf, type Value } from "./runtime/values";
import { Output } from "./standard/print";

export type { SandboxFunction } from "./declarations";

type Verdict =
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "error"; readonly message: string; readonly location: Location | undefined }
  | { readonly kind: "limit"; readonly message: string; readonly location: Location };

export type Evaluation = { readonly prints: readonly string[] } & Verdict;

/** In bytes. A program can make a message of many megabytes. */
const LONGEST_MESSAGE = 4000;

/** The way through the checker to an inner evaluation takes about as much of the host's stack as this many calls. */
const NESTED_DEPTH = 4;

/**
 * The evaluation in progress. Through an alias or a lazy type the checker may start another inside it, whose work and
 * depth count against it too.
 */
let running: Machine | undefined;

function readable(bytes: string): string {
  return bytes.length > LONGEST_MESSAGE ? `${fromByteString(bytes.slice(0, LONGEST_MESSAGE))}…` : fromByteString(bytes);
}

function errorText(machine: Machine, value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || metamethodOf(machine, value, "__tostring") !== undefined) {
    const outcome = machine.protectedCall(new Native("tostring", () => display(machine, value)), []);
    if (outcome.succeeded) return String(outcome.results[0]);
  }
  return `raised an error whose value is ${value === undefined ? "nil" : `a ${typeNameOf(value)}`}, not a message`;
}

/** The function's head, for a failure that no one line of it raised. */
function placeOf({ path, literal }: SandboxFunction): Location {
  return { path, start: literal.start, end: literal.parametersEnd };
}

function reduce(machine: Machine, func: SandboxFunction, args: readonly Type[]): Verdict {
  try {
    const values = args.map((arg) => importType(machine, arg));
    const results = machine.call(machine.state(Linker).closureOf(func), values);
    const [result] = results;
    if (result instanceof TypeValue) {
      const type = exportResult(machine, result);
      return { kind: "type", type: func.wrap === undefined ? type : func.wrap(args, type) };
    }
    const found = result === undefined ? "nil" : `a ${typeNameOf(result)}`;
    const reason = results.length === 0 ? " with no return values" : `: it returned ${found}, not a type`;
    return { kind: "error", message: `Failed to reduce ${func.name} type function${reason}`, location: placeOf(func) };
  } catch (failure) {
    if (!(failure instanceof Fault)) throw failure;
    const location = locateFault(failure, machine.frame);
    return { kind: "error", message: readable(errorText(machine, failure.value)), location };
  }
}

/** The limits keep the sandbox's own use of the stack small, but the checker may have left it little. */
function limitOf(failure: unknown): LimitExceeded {
  if (failure instanceof LimitExceeded) return failure;
  if (failure instanceof RangeError && failure.message.includes("call stack"))
    return new LimitExceeded("nested too deeply");
  throw failure;
}

function limitMessage(name: string, limit: LimitExceeded, meter: Meter): string {
  const wasCutShort = meter.stepsLeft < 0 && !isFullGrant(meter.granted);
  const note = wasCutShort ? " It was allowed fewer than usual, because other uses in this module took so many." : "";
  return `The type function '${name}' ${limit.excess}.${note}`;
}

export function evaluateTypeFunction(func: SandboxFunction, args: readonly Type[], budget: Budget): Evaluation {
  const outer = running;
  const meter = new Meter(budget.grant(func.literal));
  const machine = new Machine(meter, builtIns().metatables, outer === undefined ? 0 : outer.hostDepth + NESTED_DEPTH);
  let verdict: Verdict | undefined;
  running = machine;
  try {
    verdict = reduce(machine, func, args);
  } catch (failure) {
    const limit = limitOf(failure);
    if (outer !== undefined) outer.state(Linker).innerLimit = limit;
    verdict = { kind: "limit", message: limitMessage(func.name, limit, meter), location: placeOf(func) };
  } finally {
    running = outer;
    if (outer !== undefined) outer.meter.stepsLeft -= meter.stepsUsed;
    budget.settle(func.literal, meter.granted, meter.stepsUsed, verdict?.kind === "limit");
  }
  return { ...verdict, prints: machine.state(Output).lines.map(readable) };
}
