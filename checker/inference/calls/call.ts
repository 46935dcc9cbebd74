/** Calls: what is being called, and how. */
import type { Call, Expression } from "../../syntax/ast";
import { applyFunction } from "../../types/apply";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { widen, widenPack } from "../../types/literals";
import { findMetamethod, findProperty } from "../../types/lookup";
import type { FunctionType, Pack, Type } from "../../types/model";
import {
  alternativesOf,
  baseOf,
  dynamicResult,
  isDynamic,
  isOfPrimitive,
  isOpenVariable,
  partsOf,
  valueAt,
} from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import { asReceiver } from "../classes/self";
import * as messages from "../diagnostics/messages";
import { afterFailure, isCertain, usableType } from "../expressions/certainty";
import { checkExpression } from "../expressions/expression";
import { narrowed, readProperty } from "../expressions/members";
import { isDistinct, type Operand } from "../expressions/operands";
import { checkIsDefined } from "../statements/hoisting";
import { Arguments } from "./arguments";
import { intrinsicNamed } from "./intrinsics";
import { callOverloads } from "./overloads";
import { callFunction } from "./signature";
import { applyTypeArguments } from "./type-arguments";
import { callPresumed, checkUntypedArguments, recordCall, withoutReceiver } from "./untyped";

/** A call whose callee has been found. */
export interface CallSite {
  readonly cx: Checker;
  readonly args: Arguments;
  readonly expected: Pack | undefined;
}

export function checkCall(cx: Checker, call: Call, expected: Pack | undefined): Pack {
  return performCall(cx, call, expected).results;
}

/** Gives the arguments too, for the sake of a guard among the results. */
export function performCall(cx: Checker, call: Call, expected: Pack | undefined): { results: Pack; args: Arguments } {
  const { callee } = call;
  let implicit: Operand[] = [];
  let type: Type;
  if (callee.kind === "Member" && callee.isMethod) {
    const receiver = receiverOf(cx, callee.object, callee.name.text);
    type = narrowed(cx, callee, readProperty(cx, callee, receiver, callee.name.text));
    implicit = [{ expression: callee.object, type: asReceiver(receiver, type) }];
    cx.facts?.types.set(callee, type);
  } else type = checkExpression(cx, callee);
  type = usableType(cx, callee, type);
  checkIsDefined(cx, callee, type);
  if (call.typeArguments !== undefined) type = applyTypeArguments(cx, call, type, call.typeArguments);

  const through = callHandlerOf(type);
  if (through !== undefined) implicit = [{ expression: callee, type }, ...implicit];
  const site = { cx, args: new Arguments(cx, call, implicit), expected };
  const results =
    type.kind === "union" && through === undefined ? callUnion(site, type.members) : callOne(site, through ?? type);
  cx.frame.flow.calls++;
  return { results, args: site.args };
}

function receiverOf(cx: Checker, expression: Expression, method: string): Type {
  const type = usableType(cx, expression, checkExpression(cx, expression));
  const walled = alternativesOf(type).find((member) => isDistinct(member) && isOfPrimitive(member, make.stringType));
  if (walled === undefined || findProperty(make.stringType, method) === undefined) return type;
  const alternatives = [[{ expression, actual: type, required: make.stringType }]];
  cx.report(expression, () => messages.nominalOperator(`:${method}`, walled), {
    kind: "operands",
    alternatives,
    scope: cx.scope,
  });
  return make.stringType;
}

export function functionsIn(type: Type): FunctionType[] {
  return partsOf(baseOf(type)).flatMap((part) =>
    part.kind === "nominal" ? functionsIn(part) : part.kind === "function" ? part : [],
  );
}

function callHandlerOf(type: Type): Type | undefined {
  return type.kind === "function" || functionsIn(type).length > 0 ? undefined : findMetamethod(type, "__call");
}

function callOne(site: CallSite, callee: Type): Pack {
  const { cx, args } = site;
  const overloads = callee.kind === "function" ? [callee] : functionsIn(callee);
  const [first] = overloads;
  if (first !== undefined) {
    const standard = (): Pack => (overloads.length === 1 ? callFunction(site, first) : callOverloads(site, overloads));
    const intrinsic = first.intrinsic === undefined ? undefined : intrinsicNamed(first.intrinsic);
    return intrinsic === undefined ? standard() : intrinsic(site, standard);
  }
  const base = baseOf(callee);
  if (base.kind === "union") return callUnion(site, base.members);
  if (callee.kind === "any" && callee.presumed !== undefined) return callPresumed(site, callee.presumed);
  checkUntypedArguments(args);
  if (isOpenVariable(callee))
    return make.pack([recordCall(site, callee, withoutReceiver(args), false)], ANY.extraValues);
  if (callee.kind === "never") return make.neverPack;
  if (base === make.anyFunctionType) cx.reportUnless("unnarrowedValue", args.call.callee, messages.impreciseFunction);
  if (isDynamic(base) || partsOf(base).some((part) => part === make.anyFunctionType || isDynamic(part))) {
    return make.pack([], dynamicResult(base));
  }
  if (!isCertain(cx, args.call.callee, callee)) return make.pack([], ANY.doubtful);
  // A metatable may yet gain `__call`.
  cx.report(args.call.callee, () =>
    findMetamethod(callee, "__call") === undefined ? messages.notCallable(widen(callee)) : undefined,
  );
  return make.pack([], afterFailure(callee));
}

/** A table with `__call` in a union is given itself first, which the other members are not. */
function callTableInUnion({ cx, args }: CallSite, table: Type, handler: Type): Pack {
  const values = args.evaluate();
  const isOpenEnded = values.tail !== undefined;
  const results = applyFunction(handler, [table, ...values.head]);
  if (results === undefined && !isOpenEnded)
    cx.reportUnless("partOfUnion", args.call, () => messages.noOverload(widenPack(values)));
  return results ?? make.pack([], ANY.doubtful);
}

/** The arguments must suit every function that the callee may be. */
function callUnion(site: CallSite, members: readonly Type[]): Pack {
  const { cx } = site;
  site.args.canBeCast = false;
  const found = cx.frame.findings.length;
  const results: Pack[] = [];
  const ends: number[] = [];
  const isFunction = (member: Type): boolean => runtimeKindOf(member) === "function";
  const callable = cx.tolerates("partOfUnion")
    ? members.filter((member) => isFunction(member) || callHandlerOf(member))
    : members;
  // Functions come first, since they say what the literals among the arguments are meant to be.
  for (const member of (callable.length > 0 ? callable : members).toSorted(
    (a, b) => Number(isFunction(b)) - Number(isFunction(a)),
  )) {
    const handler = callHandlerOf(member);

    results.push(handler === undefined ? callOne(site, member) : callTableInUnion(site, member, handler));
    ends.push(cx.frame.findings.length);
  }
  cx.frame.keepFirstThatReports(found, ends);
  const length = Math.max(...results.map(({ head }) => head.length));
  const head = Array.from({ length }, (_, index) =>
    union(results.map((values) => valueAt(values, index) ?? make.nilType)),
  );
  return make.pack(head, results.find(({ tail }) => tail !== undefined)?.tail);
}
