/** Declaring locals and assigning to them. */
import type { Expression, Local, LocalFunction, LocalStatement, Span } from "../../syntax/ast";
import { isMultiValued } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { hasMember } from "../../types/large-unions";
import { widen } from "../../types/literals";
import { findNamed } from "../../types/lookup";
import type { Pack, Type } from "../../types/model";
import {
  alternativesOf,
  isDynamic,
  isLiteralTable,
  isOpenVariable,
  isUntyped,
  nominalOf,
  ownTableOf,
  valueAt,
} from "../../types/query";
import type { Mismatch } from "../../types/relation/mismatch";
import { findMixUp } from "../../types/relation/mix-ups";
import { isCoveredBy, isSubtype } from "../../types/relation/subtype";
import { runtimeKindOf } from "../../types/runtime-kind";
import { mapUnion, union, withoutNil } from "../../types/union";
import { resolveType } from "../annotations/resolve";
import { requireType } from "../assignability";
import { reopened } from "../calls/table-intrinsics";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { checkList, isImpossible } from "../expressions/lists";
import { builtInCalled } from "../expressions/names";
import { openTable } from "../expressions/tables";
import { checkFunction } from "../functions/literal";
import { noteStoredTest } from "../narrowing/stored-tests";
import { hoistMethods } from "./hoisting";
import { grownBy, isLiteralObject, isSummary } from "./widening";

export function declareLocal(cx: Checker, local: Local, type: Type): void {
  cx.localTypes[local.index] = type;
  cx.facts?.types.set(local, widen(type));
  // In a loop the declaration runs again, and makes a new variable.
  const reference = cx.frame.flow.roots.get(local);
  if (reference !== undefined) cx.frame.flow.assign(reference, undefined);
}

/** Declares an unannotated local with its first value. */
export function initializeLocal(cx: Checker, local: Local, value: Type): void {
  const { lastWrite, writers, methods } = cx.factsOfLocal(local);
  if (lastWrite < 0) {
    declareLocal(cx, local, methods === undefined ? value : readyForMethods(cx, value));
    return hoistMethods(cx, local);
  }
  const isNil = value === make.nilType;
  declareLocal(cx, local, isNil ? make.neverType : widen(value));
  cx.facts?.types.set(local, widen(value));
  if (!isNil || writers === undefined) cx.frame.flow.assign(cx.frame.flow.root(local), asVariable(value));
}

/** A value that a class library or a framework gives is about to gain methods, which can be followed even so. */
function readyForMethods(cx: Checker, value: Type): Type {
  const apparent = apparentType(value);
  const isSealed = ownTableOf(apparent)?.state === "inferred";
  if (!isDynamic(value) && !(isSealed && cx.tolerates("unlistedMember"))) return value;
  if (value.kind === "error" || ownTableOf(apparent)?.state === "open") return value;
  if (!isSealed) return presume(openTable(cx, make.members()));
  const table = reopened(cx, apparent);
  const whole = apparent.kind === "metatable" ? make.metatableType(table, apparent.metatable, apparent.alias) : table;
  return presume(whole);
}

/** A flag that is assigned is a `boolean` at once, which spares loops a second pass. */
function asVariable(value: Type): Type {
  return value === make.freshTrue || value === make.freshFalse ? make.booleanType : value;
}

/** The value that the target at `index` gets. */
export function valueFor(expressions: readonly Expression[], values: Pack, index: number, needed: number): Type {
  if (isImpossible(values) && (values.head.length < needed || index >= values.head.indexOf(make.neverType)))
    return make.neverType;
  return valueAt(values, index) ?? (expressions.at(-1)?.kind === "Call" ? ANY.extraValues : make.nilType);
}

function checkValueCount(cx: Checker, expressions: readonly Expression[], values: Pack, needed: number): void {
  const last = expressions.at(-1);
  if (last?.kind !== "Call" || valueAt(values, needed - 1) !== undefined || isImpossible(values)) return;
  const before = expressions.length - 1;
  cx.reportUnless("valueCount", last, () => messages.valueCount(values.head.length - before, needed - before));
}

export function linkProtectedResult(
  cx: Checker,
  [status, result]: readonly (Local | undefined)[],
  [value]: readonly Expression[],
): void {
  const callee = value?.kind === "Call" ? builtInCalled(cx, value) : undefined;
  const isProtected = callee === "pcall" || callee === "xpcall";
  if (isProtected && status !== undefined && result !== undefined && result.annotation === undefined)
    cx.protectedResults.set(status, result);
}

/** Values beyond the targets are dropped anyway, so only a call that feeds several targets cannot be cast. */
export function castableValue(
  expressions: readonly Expression[],
  index: number,
  targets: number,
): Expression | undefined {
  const expression = expressions[index];
  const feedsOthers = index === expressions.length - 1 && targets > expressions.length;
  return feedsOthers && expression !== undefined && isMultiValued(expression) ? undefined : expression;
}

/** An inferred table fits a type with wider fields, but not under a second name through which one of them is assigned. */
function checkAlias(cx: Checker, span: Span, local: Local, table: Type, annotation: Type): void {
  const names = isLiteralTable(table) ? cx.factsOfLocal(local).assignedFields : undefined;
  for (const name of names ?? []) {
    const [own, wider] = [findNamed(table, name)?.write, findNamed(annotation, name)?.write];
    if (own === undefined || wider === undefined || own === make.nilType || isSubtype(withoutNil(wider), own)) continue;
    const cause: Mismatch = {
      actual: own,
      expected: wider,
      reason: { kind: "invariant" },
      path: [{ kind: "property", name }],
    };
    const isCertain = findMixUp(wider, own) !== undefined;
    const isReplaced = runtimeKindOf(own) === "table" && !cx.tolerates("againstInference");
    if (isCertain || isReplaced) return cx.report(span, () => messages.mismatch(table, annotation, cause));
  }
}

export function checkLocalStatement(cx: Checker, node: LocalStatement): void {
  const { locals, values: expressions } = node;
  const annotations = locals.map(({ annotation }) => annotation && resolveType(cx, annotation, cx.scope));
  const values = checkList(cx, expressions, (index) => annotations[index]);
  linkProtectedResult(cx, locals, expressions);
  checkValueCount(cx, expressions, values, locals.length);
  locals.forEach((local, index) => {
    const value = valueFor(expressions, values, index, locals.length);
    const annotation = annotations[index];
    noteStoredTest(cx, local, value);
    if (annotation === undefined) return initializeLocal(cx, local, value);
    if (
      valueAt(values, index) !== undefined &&
      (!cx.tolerates("nilInitializer") || expressions[index]?.kind !== "Nil")
    ) {
      const span = expressions[index] ?? expressions.at(-1) ?? local;
      const fits = requireType(cx, span, castableValue(expressions, index, locals.length), value, annotation);
      if (fits && expressions[index]?.kind === "Name") checkAlias(cx, span, local, value, annotation);
    }
    declareLocal(cx, local, annotation);
  });
}

export function checkLocalFunction(cx: Checker, { local, func }: LocalFunction): void {
  const type = cx.earlyValues.get(func) ?? checkFunction(cx, func, {});
  cx.facts?.types.set(func, type);
  declareLocal(cx, local, type);
}

/** What is known of a place of type `declared` once it has been given a value that fits. */
export function narrowByAssignment(declared: Type, value: Type): Type | undefined {
  if (declared.kind === "unknown") return isUntyped(value) ? undefined : widen(value);
  if (declared.kind !== "union") return undefined;
  if (isUntyped(value)) return withoutNil(declared);
  const values = alternativesOf(value);
  const isListed = values.every((each) => hasMember(declared, each));
  const narrowed = mapUnion(declared, (member) => {
    // Tables that earlier literals gave say nothing more of one that is there itself.
    const isLiteral = isLiteralObject(member);
    const fits = isLiteral ? isCoveredBy : isSubtype;
    const isPossible =
      isLiteral && isListed ? values.includes(member) : values.some((each) => fits(each, member) || fits(member, each));
    if (!isPossible) return make.neverType;
    return isSummary(member) ? widen(value) : member;
  });
  if (narrowed.kind !== "never") return narrowed;
  return isLiteralObject(value) ? withoutNil(declared) : undefined;
}

export function assignLocal(
  cx: Checker,
  local: Local,
  span: Span,
  expression: Expression | undefined,
  value: Type,
): void {
  const { flow } = cx.frame;
  const declared = cx.localTypes[local.index] ?? ANY.unassigned;
  if (local.annotation !== undefined) {
    const fits = requireType(cx, span, expression, value, declared);
    return flow.assign(flow.root(local), fits ? narrowByAssignment(declared, value) : undefined);
  }
  // An unannotated local takes any value, and has that value's type from then on.
  const isOwn = cx.factsOfLocal(local).owner === cx.frame.literal;
  const nominal = isOwn ? undefined : nominalOf(apparentType(value));
  if (nominal !== undefined) cx.assignedElsewhere.set(local, nominal);
  if (isDynamic(declared)) {
    const presumed = declared.kind === "error" ? declared : presume(widen(value));
    cx.localTypes[local.index] = union([declared, presumed]);
    return flow.assign(flow.root(local), presumed);
  }
  const isLoose = isUntyped(value);
  const isKnown =
    declared.kind !== "never" && !alternativesOf(declared).some(isOpenVariable) && isCoveredBy(value, declared);
  const { initializer } = cx.factsOfLocal(local);
  const isReleased = value === make.nilType && !isOwn && initializer?.kind === "Cast" && cx.tolerates("releasedLocal");
  if (!isKnown && !isReleased) cx.localTypes[local.index] = grownBy(cx, span, declared, value);
  const keepsDeclared = isKnown && !isLoose && !["singleton", "extern", "function", "never"].includes(value.kind);
  flow.assign(flow.root(local), keepsDeclared ? (narrowByAssignment(declared, value) ?? declared) : asVariable(value));
}
