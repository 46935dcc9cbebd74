/** Built-in functions whose rules a signature cannot express, by the names that their declarations give them. */
import { isMultiValued, withoutGroups } from "../../syntax/queries";
import { instantiateFor, signaturesOf } from "../../types/apply";
import * as make from "../../types/create";
import { ANY, anyBecause, apparentType, presume } from "../../types/dynamic";
import { widen } from "../../types/literals";
import type { Pack, Type } from "../../types/model";
import { isOpenVariable, typesIn, withVarargsSpread } from "../../types/query";
import { union } from "../../types/union";
import { requireValue } from "../assignability";
import type { RequireResult } from "../contract";
import * as messages from "../diagnostics/messages";
import { checkExpression } from "../expressions/expression";
import { checkList } from "../expressions/lists";
import { MATH_INTRINSICS } from "../expressions/quantities";
import { checkCondition } from "../narrowing/conditions";
import { truthy } from "../narrowing/narrow";
import { requireConverted } from "../roblox/conversions";
import type { CallSite } from "./call";
import { INSTANCE_INTRINSICS } from "./instance-intrinsics";
import { STRING_INTRINSICS } from "./string-intrinsics";
import { TABLE_INTRINSICS } from "./table-intrinsics";
import { recordCall } from "./untyped";

/** `standard` checks the call against the declared signature and gives its results. */
export type Intrinsic = (site: CallSite, standard: () => Pack) => Pack;

const checkAssert: Intrinsic = ({ cx, args }, standard) => {
  const [subject, ...others] = args.call.args;
  if (subject === undefined || args.implicit.length > 0) return standard();
  const { type, whenTrue } = checkCondition(cx, subject);
  const [message] = others;
  // The message is evaluated whether or not the assertion holds.
  const rest = checkList(cx, others, () => undefined);
  if (message !== undefined && rest.head[0] !== undefined) {
    requireConverted(cx, message, message, rest.head[0], union([make.stringType, make.nilType]));
  }
  const inner = withoutGroups(subject);
  if (inner.kind === "Nil" || (inner.kind === "Boolean" && !inner.value)) return make.divergingPack;
  cx.frame.flow.take(whenTrue);
  const passesMore = others.length === 0 && isMultiValued(subject);
  return make.pack([truthy(type), ...rest.head], passesMore ? ANY.extraValues : rest.tail);
};

export function valueOfDynamic({ reason }: RequireResult & { kind: "dynamic" }): Type {
  return reason === undefined ? ANY.dynamicRequire : anyBecause(reason);
}

const checkRequire: Intrinsic = ({ cx, args }, standard) => {
  const { call } = args;
  const result = cx.input.requires.get(call);
  const [target] = call.args;
  if (result === undefined || target === undefined) return standard();
  // A path that fails is reported once, as a module that is missing.
  const forget = cx.frame.checkpoint();
  checkExpression(cx, target);
  if (result.kind === "dynamic") return make.pack([valueOfDynamic(result)]);
  forget();
  if (result.kind === "module") {
    if (result.exports.returnsNothing === true) cx.report(target, messages.returnsNothing);
    return make.pack([result.exports.value]);
  }
  cx.report(target, () => ({ code: result.code, text: result.message }));
  return make.pack([make.errorBecause(result.message)]);
};

const checkSelect: Intrinsic = ({ cx, args }, standard) => {
  const [selector] = args.call.args;
  if (selector?.kind !== "String" && selector?.kind !== "Number") {
    standard();
    return make.pack([], presume(widen(union(typesIn(args.values).slice(1)))));
  }
  const { head, tail } = withVarargsSpread(args.evaluate());
  if (selector.kind === "String") {
    if (selector.value !== "#")
      requireValue(cx, selector, make.freshSingleton(selector.value), union([make.numberType, make.singleton("#")]));
    return make.pack([make.numberType]);
  }
  if (selector.value < 1 || (tail === undefined && selector.value > head.length))
    cx.reportUnless("valueCount", selector, messages.selectOutOfRange);
  return make.pack(
    head.slice(selector.value),
    tail?.kind === "genericPack" && selector.value > head.length ? ANY.extraValues : tail,
  );
};

/** On failure the second result is the error, even for a function that returns nothing. */
function checkProtectedCall(site: CallSite, standard: () => Pack, firstArgument: number): Pack {
  const { cx, args } = site;
  const [callback] = args.call.args;
  if (callback?.kind === "Function") cx.calledAtOnce.add(callback);
  const results = standard();
  const called = apparentType(args.types[0] ?? make.neverType);
  if (isOpenVariable(called)) recordCall(site, called, make.pack(args.types.slice(firstArgument), args.tail), true);
  if (results.head[1]?.kind === "never") return make.pack([make.booleanType], ANY.thrown);
  return make.pack(results.head, results.tail ?? (results.head.length === 1 ? ANY.thrown : undefined));
}

/** Only the first call of the result gives the body its arguments, and only the last its results, so both are only presumed. */
const checkWrap: Intrinsic = ({ args }, standard) => {
  const results = standard();
  const [body] = signaturesOf(apparentType(args.types[0] ?? make.neverType));
  if (body === undefined || body.generics.some(({ kind }) => kind !== "variable")) return results;
  const { parameters, returns } = instantiateFor(body, make.emptyPack);
  const presumed = ({ head }: Pack): Pack =>
    make.pack(
      head.map((type) => presume(type)),
      ANY.extraValues,
    );
  return make.pack([
    make.functionType(make.signature(presumed(parameters), presumed(returns), make.NO_VARIABLES, body.names)),
  ]);
};

const checkPack: Intrinsic = ({ args }) => {
  const element = widen(union(typesIn(args.evaluate())));
  const count = new Map([["n", make.property(make.numberType, make.numberType)]]);
  return make.pack([
    make.tableType(
      make.members(count, make.indexer(make.numberType, element.kind === "never" ? ANY.empty : element)),
      "inferred",
    ),
  ]);
};

let intrinsics: ReadonlyMap<string, Intrinsic> | undefined;

export function intrinsicNamed(name: string): Intrinsic | undefined {
  intrinsics ??= new Map(
    Object.entries({
      assert: checkAssert,
      require: checkRequire,
      select: checkSelect,
      pcall: (site, standard) => checkProtectedCall(site, standard, 1),
      xpcall: (site, standard) => checkProtectedCall(site, standard, 2),
      "table.pack": checkPack,
      "coroutine.wrap": checkWrap,
      ...TABLE_INTRINSICS,
      ...STRING_INTRINSICS,
      ...MATH_INTRINSICS,
      ...INSTANCE_INTRINSICS,
    }),
  );
  return intrinsics.get(name);
}
