/** What the variables of `for … in` get. */
import type { GenericFor, Span } from "../../syntax/ast";
import { applyFunction, instantiateFor, signaturesOf } from "../../types/apply";
import * as make from "../../types/create";
import { findIndexer, findMetamethod } from "../../types/lookup";
import type { Pack, Type } from "../../types/model";
import { elementVariable } from "../../types/open-variables";
import {
  alternativesOf,
  asType,
  baseOf,
  dynamicResult,
  isDynamic,
  isOpenVariable,
  ownTableOf,
  valueAt,
} from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { union, withoutNil } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { isDeclared, usableType } from "../expressions/certainty";
import { checkList } from "../expressions/lists";

export function checkIteration(cx: Checker, node: GenericFor): Pack {
  const values = checkList(cx, node.values, () => undefined);
  const span = node.values[0] ?? node;
  const subject = usableType(cx, span, asType(values));
  if (subject.kind === "never") return make.neverPack;
  const rounds = alternativesOf(subject).map((member) => roundOf(cx, span, member, values));
  const known = rounds.filter((round) => round !== undefined);
  if (known.length <= 1) return known[0] ?? make.anyPack;
  return make.pack(node.locals.map((_, index) => union(known.map((round) => valueAt(round, index) ?? make.nilType))));
}

/** Undefined for a table that says nothing of what it holds. */
function roundOf(cx: Checker, span: Span, subject: Type, values: Pack): Pack | undefined {
  if (isDynamic(subject)) return make.pack([], dynamicResult(subject));
  if (isOpenVariable(subject))
    return values.head.length > 1 ? make.anyPack : make.pack([make.anyType, elementVariable(subject)]);
  const base = baseOf(subject);
  if (base.kind === "union") return roundOf(cx, span, base.members[0] ?? make.anyType, values);
  if (runtimeKindOf(base) === "function") return callIterator(cx, span, base, values);

  const custom = findMetamethod(base, "__iter");
  if (custom !== undefined) {
    const made = applyFunction(custom, [subject]) ?? applyFunction(custom, [base]) ?? make.anyPack;
    const iterator = asType(made);
    return runtimeKindOf(iterator) === "function" || isDynamic(iterator)
      ? callIterator(cx, span, iterator, made)
      : refuse(cx, span, subject);
  }
  const callable = findMetamethod(base, "__call");
  if (callable !== undefined)
    return callIterator(cx, span, callable, make.pack([callable, subject, ...values.head.slice(1)]));
  if (runtimeKindOf(base) !== "table") return refuse(cx, span, subject);
  if (base === make.anyTableType) return make.pack([], cx.isStrict ? make.unknownType : make.anyType);

  const indexer = findIndexer(base.kind === "metatable" ? base.table : base);
  if (indexer !== undefined) return make.pack([indexer.key, withoutNil(indexer.read ?? make.unknownType)]);
  const own = ownTableOf(base);
  return own !== undefined && make.membersOf(own).properties.size > 0
    ? make.pack([make.stringType, make.anyType])
    : undefined;
}

function refuse(cx: Checker, span: Span, subject: Type): Pack {
  if (cx.isStrict || isDeclared(subject)) cx.report(span, () => messages.notIterable(subject));
  return make.errorPack;
}

function callIterator(cx: Checker, span: Span, iterator: Type, values: Pack): Pack {
  const [generic] = signaturesOf(iterator);
  if (generic === undefined) return make.anyPack;
  const args = make.pack(values.head.slice(1), values.tail);
  const { parameters, returns } = instantiateFor(generic, args);
  args.head.slice(0, 2).forEach((given, index) => {
    const wanted = parameters.head[index];
    if (wanted !== undefined && given !== make.nilType) requireType(cx, span, undefined, baseOf(given), baseOf(wanted));
  });
  // The loop ends at the first `nil`, so the body never sees one there.
  const [first, ...others] = returns.head;
  if (first === undefined && returns.tail === undefined) {
    cx.reportStrict(span, messages.silentIterator);
    return make.errorPack;
  }
  return first === undefined ? returns : make.pack([withoutNil(first), ...others], returns.tail);
}
