/** What a call of a guard shows of its argument. */
import type { Call } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Guard, Type } from "../../types/model";
import { asType, isUntyped } from "../../types/query";
import type { Arguments } from "../calls/arguments";
import { performCall } from "../calls/call";
import type { Checker } from "../checker";
import { checkExpression } from "../expressions/expression";
import { branchFor, markTested, testBranches } from "./branches";
import type { Condition } from "./conditions";
import { type Branch, type Reference, UNCHANGED } from "./flow";
import { dropGuarded, keepGuarded } from "./guarded";

/** Calls a function that may be a guard on one of its arguments, as `IsA` is on its receiver. */
export function checkGuardCall(cx: Checker, call: Call, expected: Type | undefined): Condition {
  const { flow } = cx.frame;
  const { callee } = call;
  // A test narrows what a field was read from too, which must be tracked before it is read.
  if (callee.kind === "Member" && callee.isMethod) flow.referenceOf(callee.object, true);
  for (const argument of call.args) flow.referenceOf(argument, true);
  const { results, args } = performCall(cx, call, expected && make.pack([expected]));
  const type = asType(results);
  const { guard } = results;
  const subject = guard && args.expressions[guard.index];
  const reference = subject && flow.referenceOf(subject, false);
  if (guard === undefined || reference?.seen === undefined) return { type, whenTrue: UNCHANGED, whenFalse: UNCHANGED };
  const [kept, dropped] = guardBranches(cx, reference, guard);
  return { type, whenTrue: kept, whenFalse: guard.form === "is" ? dropped : UNCHANGED };
}

function guardBranches(cx: Checker, reference: Reference, { type, isInferred }: Guard): [Branch, Branch] {
  const seen = reference.seen ?? make.unknownType;
  if (type.kind === "extern" && !(isInferred && isUntyped(seen))) return testBranches(cx, reference, type);
  if (!isInferred) markTested(seen, type);
  return [
    branchFor(cx, reference, (each) => keepGuarded(each, type, isInferred)),
    branchFor(cx, reference, (each) => dropGuarded(each, type)),
  ];
}

/** What is known after a call of an `asserts` guard. */
export function assertedBy(cx: Checker, guard: Guard, args: Arguments): Branch {
  const subject = args.expressions[guard.index];
  const reference = subject && cx.frame.flow.referenceOf(subject, true);
  if (subject === undefined || reference === undefined) return UNCHANGED;
  cx.tentatively(() => checkExpression(cx, subject));
  return guardBranches(cx, reference, guard)[0];
}
