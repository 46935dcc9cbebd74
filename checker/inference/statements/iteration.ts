/** What the variables of `for … in` get. */
import type { GenericFor, Span } from "../../syntax/ast";
import { applyFunction, instantiateFor, signaturesOf } from "../../types/apply";
import * as make from "../../types/create";
import { ANY, presume, presumedOf } from "../../types/dynamic";
import { elementVariable, openVariable } from "../../types/inference-variables";
import { findIndexer, findMetamethod, valuesOfRecord } from "../../types/lookup";
import type { InferenceVariable, Pack, Type } from "../../types/model";
import {
  alternativesOf,
  asType,
  baseOf,
  dynamicResult,
  isDynamic,
  isOpenVariable,
  isTestedTable,
  ownTableOf,
  valueAt,
} from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union, withoutNil } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isCertain, noteRead, usableType } from "../expressions/certainty";
import { checkList } from "../expressions/lists";
import { recordUse } from "../mix-ups";

/** As in `for _, child in ipairs(part:GetChildren())`, where no other code has had the list to change it. */
function isNewList({ values: [value] }: GenericFor, list: Type): boolean {
  const source = value?.kind === "Call" && value.callee.kind === "Name" ? value.args[0] : value;
  const isFromMethod = source?.kind === "Call" && source.callee.kind === "Member" && source.callee.isMethod;
  return isFromMethod && list.kind === "table" && list.isBuiltIn;
}

export function checkIteration(cx: Checker, node: GenericFor): Pack {
  const values = checkList(cx, node.values, () => undefined);
  const span = node.values[0] ?? node;
  const subject = usableType(cx, span, asType(values));
  if (subject.kind === "never") return make.neverPack;
  const list = isTableIterator(values) ? (values.head[1] ?? subject) : subject;
  if (!isNewList(node, list)) for (const local of node.locals) noteRead(cx, local, list);
  const members = alternativesOf(subject).flatMap((member) =>
    baseOf(member).kind === "union" ? alternativesOf(baseOf(member)) : member,
  );
  const rounds = members.map((member) => roundOf(cx, span, member, values, node.locals[0]?.name !== "_"));
  const known = rounds.filter((round) => round !== undefined);
  if (known.length <= 1) return known[0] ?? make.pack([], ANY.computedKey);
  return make.pack(node.locals.map((_, index) => union(known.map((round) => valueAt(round, index) ?? make.nilType))));
}

/** What `pairs` and `ipairs` give: a function, and the table that it goes over. */
function isTableIterator({ head }: Pack): boolean {
  return head[0]?.kind === "function" && head[1]?.kind === "table";
}

/** The keys of an unannotated table, which are followed as those that `pairs` gives are. */
function keysOf(cx: Checker, span: Span, table: InferenceVariable): Type {
  const key = openVariable("key", table.inference.siblings, true);
  const required = make.mapType(presume(key), ANY.inferred);
  recordUse(cx, table, { required, span, role: "value", isPresumed: true });
  return key;
}

function roundOfPresumed(cx: Checker, span: Span, subject: Type, namesKey: boolean): Pack {
  const entries = alternativesOf(subject).map((member): readonly Type[] => {
    if (isOpenVariable(member))
      return [namesKey ? keysOf(cx, span, member) : make.neverType, elementVariable(member, true)];
    const indexer = findIndexer(member);
    const values = indexer?.read ?? valuesOfRecord(member);
    return [indexer?.key ?? (values ? make.stringType : make.neverType), withoutNil(values ?? make.neverType)];
  });
  return make.pack(
    [0, 1].map((place) => presume(union(entries.flatMap((entry) => entry[place] ?? [])))),
    ANY.extraValues,
  );
}

/** Undefined for a table that says nothing of what it holds. */
function roundOf(cx: Checker, span: Span, subject: Type, values: Pack, namesKey: boolean): Pack | undefined {
  const presumed = presumedOf(subject);
  if (presumed !== undefined && values.head.length <= 1) return roundOfPresumed(cx, span, presumed, namesKey);
  if (isDynamic(subject)) return make.pack([], dynamicResult(subject));
  if (isOpenVariable(subject))
    return values.head.length > 1
      ? make.anyPack
      : make.pack([namesKey ? presume(keysOf(cx, span, subject)) : ANY.inferred, elementVariable(subject, false)]);
  const base = baseOf(subject);

  if (runtimeKindOf(base) === "function") return callIterator(cx, span, base, values);

  const custom = findMetamethod(base, "__iter");
  if (custom !== undefined) {
    const made = applyFunction(custom, [subject]) ?? applyFunction(custom, [base]) ?? make.anyPack;
    const iterator = asType(made);
    return runtimeKindOf(iterator) === "function" || isDynamic(iterator)
      ? callIterator(cx, span, iterator, made, false)
      : refuse(cx, span, subject);
  }
  const callable = findMetamethod(base, "__call");
  if (callable !== undefined)
    return callIterator(cx, span, callable, make.pack([callable, subject, ...values.head.slice(1)]));
  if (runtimeKindOf(base) !== "table") return refuse(cx, span, subject);
  if (isTestedTable(base)) return make.pack([], cx.tolerates("unnarrowedValue") ? ANY.tested : make.unknownType);

  const indexer = findIndexer(base.kind === "metatable" ? base.table : base);
  if (indexer !== undefined) return make.pack([indexer.key, withoutNil(indexer.read ?? make.unknownType)]);
  const own = ownTableOf(base);
  return own !== undefined && make.membersOf(own).properties.size > 0
    ? make.pack([make.stringType, presume(valuesOfRecord(own) ?? make.unknownType)])
    : undefined;
}

function refuse(cx: Checker, span: Span, subject: Type): Pack {
  if (!isCertain(cx, span, subject)) return make.pack([], ANY.doubtful);
  cx.report(span, () => messages.notIterable(subject));
  return make.errorPack;
}

/** As in Luau, only a state that is written in the loop is held to the iterator's parameters. */
function callIterator(cx: Checker, span: Span, iterator: Type, values: Pack, isWritten = true): Pack {
  const [generic] = signaturesOf(iterator);
  if (generic === undefined) return make.anyPack;
  const args = make.pack(values.head.slice(1), values.tail);
  const { parameters, returns } = instantiateFor(generic, args);
  args.head.slice(0, isWritten ? 2 : 0).forEach((given, index) => {
    const wanted = parameters.head[index];
    if (wanted !== undefined && given !== make.nilType) requireType(cx, span, undefined, baseOf(given), baseOf(wanted));
  });
  // The loop ends at the first `nil`, so the body never sees one there.
  const [first, ...others] = returns.head;
  if (first === undefined && returns.tail === undefined) {
    cx.reportUnless("valueCount", span, messages.silentIterator);
    return make.pack([], ANY.doubtful);
  }
  return first === undefined ? returns : make.pack([withoutNil(first), ...others], returns.tail);
}
