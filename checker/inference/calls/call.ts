/** Calls: what is being called, and how. */
import type { Call, Expression } from "../../syntax/ast";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import { findMetamethod, findProperty } from "../../types/lookup";
import type { FunctionType, Pack, Type } from "../../types/model";
import { openVariable } from "../../types/open-variables";
import {
  alternativesOf,
  baseOf,
  dynamicResult,
  isDynamic,
  isOfPrimitive,
  isOpenVariable,
  type OpenVariable,
  partsOf,
  valueAt,
} from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union } from "../../types/union";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isDeclared, usableType } from "../expressions/certainty";
import { checkExpression } from "../expressions/expression";
import { narrowed, readProperty } from "../expressions/members";
import { isDistinct, type Operand } from "../expressions/operands";
import { Arguments } from "./arguments";
import { intrinsicNamed } from "./intrinsics";
import { callOverloads } from "./overloads";
import { callFunction } from "./signature";
import { applyTypeArguments } from "./type-arguments";

/** A call whose callee has been found. */
export interface CallSite {
  readonly cx: Checker;
  readonly args: Arguments;
  readonly expected: Pack | undefined;
}

export function checkCall(cx: Checker, call: Call, expected: Pack | undefined): Pack {
  const { callee } = call;
  let implicit: Operand[] = [];
  let type: Type;
  if (callee.kind === "Member" && callee.isMethod) {
    const receiver = receiverOf(cx, callee.object, callee.name.text);
    implicit = [{ expression: callee.object, type: receiver }];
    type = narrowed(cx, callee, readProperty(cx, callee, receiver, callee.name.text));
    cx.facts?.types.set(callee, type);
  } else type = checkExpression(cx, callee);
  type = usableType(cx, callee, type);
  if (call.typeArguments !== undefined) type = applyTypeArguments(cx, call, type, call.typeArguments);

  const through = callHandlerOf(type);
  if (through !== undefined) implicit = [{ expression: callee, type }, ...implicit];
  const site = { cx, args: new Arguments(cx, call, implicit), expected };
  return type.kind === "union" && through === undefined
    ? callUnion(site, type.members)
    : callOne(site, through ?? type);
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

function functionsIn(type: Type): FunctionType[] {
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
  // A callback given to something untyped is untyped too, so its parameters are not inferred from their uses.
  args.finish((index) => (args.types[index] === make.anyFunctionType ? untypedCallback : undefined));
  if (isOpenVariable(callee)) return recordCall(callee, args);
  if (callee.kind === "never") return make.neverPack;
  if (base === make.anyFunctionType) cx.reportStrict(args.call.callee, () => messages.impreciseValue("function"));
  if (isDynamic(base) || partsOf(base).some((part) => part === make.anyFunctionType || isDynamic(part))) {
    return make.pack([], dynamicResult(base));
  }
  if (cx.isStrict || isDeclared(callee)) {
    // A metatable may yet gain `__call`.
    cx.report(args.call.callee, () =>
      findMetamethod(callee, "__call") === undefined ? messages.notCallable(widen(callee)) : undefined,
    );
  }
  return make.errorPack;
}

const untypedCallback = make.functionType(make.signature(make.anyPack, make.anyPack), make.NO_VARIABLES);

function recordCall({ inference }: OpenVariable, args: Arguments): Pack {
  const result = openVariable("result", inference.family);
  // A method takes whatever it is a method of, so its receiver adds nothing to check.
  const head = args.types.map((type, index) => (index < args.implicit.length ? make.anyType : type));
  inference.calls.push({ span: args.call, args: make.pack(head, args.tail), result });
  return make.pack([result], make.anyType);
}

/** The arguments must suit every function that the callee may be. */
function callUnion(site: CallSite, members: readonly Type[]): Pack {
  const { cx } = site;
  site.args.canBeCast = false;
  const found = cx.frame.findings.length;
  const results: Pack[] = [];
  // Outside strict mode it is enough that the value may be a function.
  const callable = cx.isStrict
    ? members
    : members.filter((member) => runtimeKindOf(member) === "function" || callHandlerOf(member));
  for (const member of callable.length > 0 ? callable : members) {
    if (callHandlerOf(member) !== undefined) return callOne(site, make.anyType);
    const forget = cx.frame.findings.length > found ? cx.frame.findings.length : undefined;
    results.push(callOne(site, member));
    if (forget !== undefined) cx.frame.findings.length = forget;
  }
  const length = Math.max(...results.map(({ head }) => head.length));
  const head = Array.from({ length }, (_, index) =>
    union(results.map((values) => valueAt(values, index) ?? make.nilType)),
  );
  return make.pack(head, results.find(({ tail }) => tail !== undefined)?.tail);
}
