/** Requires a value to fit a type, and blames the smallest piece of source when it does not. */
import type { Expression, FunctionLiteral, Span, TableEntry, TableLiteral } from "../syntax/ast";
import { isMultiValued, nameOfEntry, withoutGroups } from "../syntax/queries";
import * as make from "../types/create";
import { isSealedFor } from "../types/creations";
import { findIndexer, findProperty } from "../types/lookup";
import type { FunctionType, Type } from "../types/model";
import { alternativesOf, hasNominal, nominalOf, valueAt } from "../types/query";
import { ASSIGNMENT, READING } from "../types/relation/kinds";
import type { Mismatch } from "../types/relation/mismatch";
import { findMixUp } from "../types/relation/mix-ups";
import { overlaps } from "../types/relation/overlap";
import { type Effect, type Effort, isFollowed, Relation } from "../types/relation/relation";
import { explainMismatch, isSubtype, plainlyFits } from "../types/relation/subtype";
import { runtimeKindOf } from "../types/runtime-kind";
import { withoutNil } from "../types/union";
import type { Checker } from "./checker";
import type { Cause } from "./diagnostics/diagnostic";
import * as messages from "./diagnostics/messages";
import { restsOnInference } from "./expressions/certainty";
import { expectedTable } from "./expressions/expected-table";
import { settledResult } from "./functions/recursion";
import { mayProveToBe } from "./instances";
import { type Destination, learnFromFlow, recordUse, withRequirement, wordMixUp } from "./mix-ups";
import { checkUnchecked } from "./sealing";
import { noteReading } from "./stores/setters";

function commit(cx: Checker, effects: readonly Effect[], span: Span): void {
  for (const effect of effects) {
    if (effect.kind === "use")
      recordUse(cx, effect.variable, { required: effect.required, span, role: "value", isPresumed: false });
    else if (effect.kind === "flow") learnFromFlow(cx, span, effect.from, effect.to);
    else if (effect.kind === "indexer") make.membersOf(effect.table).indexer ??= { ...effect.indexer };
    else make.membersOf(effect.table).properties.set(effect.name, make.property(effect.type, effect.type));
  }
}

/** If the value fits, types still being inferred learn from it. */
export function tryAssign(cx: Checker, actual: Type, expected: Type, span: Span, effort?: Effort): boolean {
  if (plainlyFits(actual, expected)) return true;
  const relation = new Relation(ASSIGNMENT, effort);
  const fits = relation.relate(actual, expected);
  if (fits) commit(cx, relation.effects, span);
  return fits;
}

/** Like `tryAssign`, and where a part fits only by being presumed, that part is searched for a mix-up. */
function assign(cx: Checker, to: Destination, actual: Type, expected: Type): boolean {
  const relation = new Relation();
  if (!relation.relate(actual, expected)) return false;
  const { effects } = relation;
  if (effects.length === 0) return true;
  // Nothing else refers to a literal, so it has no use for the optional fields that it leaves out.
  const isLiteral = to.expression?.kind === "Table";
  commit(
    cx,
    isLiteral ? effects.filter((effect) => effect.kind !== "property" || effect.table !== actual) : effects,
    to.span,
  );
  const flows = effects.filter((effect) => effect.kind === "flow");
  const { scope } = cx;
  if (flows.length > 0 && !cx.isPlain) {
    cx.report(to.span, () => {
      const flow = flows.find(({ from, to: place }) => findMixUp(from, place) !== undefined);
      return (
        flow &&
        (wordMixUp(actual, expected, to, scope) ??
          wordMixUp(flow.from, flow.to, { ...to, expression: undefined }, scope))
      );
    });
  }
  return true;
}

/** `expression` is the one that could be cast to mend a mismatch, if there is one. */
export function requireType(
  cx: Checker,
  span: Span,
  expression: Expression | undefined,
  actual: Type,
  expected: Type,
  callee?: FunctionType,
): boolean {
  const pending = actual.kind === "any" ? cx.pendingResults.get(actual) : undefined;
  if (pending !== undefined) requireLater(cx, { span, expression, callee }, pending, expected);
  noteReading(cx, expression, actual, expected);
  const to = { span, expression, callee };
  if ((plainlyFits(actual, expected) && !isFollowed(actual, expected)) || assign(cx, to, actual, expected)) {
    if (actual !== expected) checkUnchecked(cx, span, actual, expected);
    return true;
  }
  if (mayProveToBe(cx, actual, expected)) return true;
  const inner = expression && withoutGroups(expression);
  if (inner?.kind === "Table" && blameEntries(cx, inner, expected, callee)) return false;
  if (inner?.kind === "Function" && blameReturns(cx, inner, expected)) return false;
  const cause: Cause | undefined = expression && {
    kind: "operands",
    alternatives: [[{ expression, actual, required: expected }]],
    scope: cx.scope,
  };
  const { scope } = cx;
  const mayOverlap = cx.tolerates("overlappingType");
  const isUncertain = restsOnInference(cx, span);
  if (mayOverlap) learnFromFlow(cx, span, actual, expected);
  const wording = (): messages.Message | undefined => {
    const mismatch = reportedMismatch(actual, expected, mayOverlap, isUncertain);
    if (mismatch === undefined) return cx.isPlain ? undefined : wordMixUp(actual, expected, to, scope);
    const sealed = alternativesOf(mismatch.expected)
      .map(nominalOf)
      .find((each) => each && isSealedFor(each, cx.input.path));
    const isPlain = sealed !== undefined && !hasNominal(mismatch.actual) && mismatch.actual !== make.nilType;
    const message = isPlain
      ? messages.sealedMismatch(actual, expected, sealed)
      : messages.mismatch(actual, expected, mismatch);
    return withRequirement(message, mismatch, callee);
  };
  cx.report(span, wording, cause);
  return false;
}

function requireLater(cx: Checker, to: Destination, pending: FunctionType, expected: Type): void {
  const { scope } = cx;
  const mayOverlap = cx.tolerates("overlappingType");
  cx.report(to.span, () => {
    const actual = settledResult(pending, to.span);
    const mismatch = reportedMismatch(actual, expected, mayOverlap, mayOverlap);
    if (mismatch === undefined) return wordMixUp(actual, expected, to, scope);
    const alternatives = to.expression && [[{ expression: to.expression, actual, required: expected }]];
    return {
      ...messages.mismatch(actual, expected, mismatch),
      cause: alternatives && { kind: "operands", alternatives, scope },
    };
  });
}

export function requireValue(cx: Checker, expression: Expression, actual: Type, expected: Type): boolean {
  return requireType(cx, expression, expression, actual, expected);
}

/** Where the mode lets the rest pass, a nominal wall still counts. */
function reportedMismatch(
  actual: Type,
  expected: Type,
  mayOverlap: boolean,
  isUncertain: boolean,
): Mismatch | undefined {
  // A table may since have gained the field that it lacked.
  const mismatch = explainMismatch(actual, expected);
  if (mismatch === undefined || !mayOverlap) return mismatch;
  if (!overlaps(actual, expected) && actual.kind !== "never" && (!isUncertain || messages.isNominalMismatch(mismatch)))
    return mismatch;
  for (const member of alternativesOf(withoutNil(actual))) {
    const inner = explainMismatch(member, expected, READING);
    const isVague = inner === undefined || inner.actual === make.nilType || inner.actual.kind === "unknown";
    if (!isVague && messages.isNominalMismatch(inner)) return inner;
  }
  return undefined;
}

function blameEntries(cx: Checker, literal: TableLiteral, expected: Type, callee: FunctionType | undefined): boolean {
  const types = cx.entryTypes.get(literal);
  const tables = alternativesOf(expected).filter((member) => runtimeKindOf(member) === "table");
  const target = expectedTable(literal, expected);
  if (types === undefined || target === undefined || tables.some(hasNominal)) return false;
  let isBlamed = false;
  literal.entries.forEach((entry, index) => {
    const key = types[2 * index];
    const value = types[2 * index + 1];
    const isLast = entry === literal.entries.at(-1);
    if (key !== undefined && value !== undefined && !checkEntry(cx, { entry, key, value, isLast }, target, callee))
      isBlamed = true;
  });
  return isBlamed;
}

interface CheckedEntry {
  readonly entry: TableEntry;
  readonly key: Type;
  readonly value: Type;
  readonly isLast: boolean;
}

function checkEntry(
  cx: Checker,
  { entry, key, value, isLast }: CheckedEntry,
  target: Type,
  callee: FunctionType | undefined,
): boolean {
  const name = nameOfEntry(entry);
  const indexer = findIndexer(target);
  const wanted = name === undefined ? indexer?.read : findProperty(target, name)?.read;
  const isKeyed = name === undefined && entry.key !== undefined && entry.key.kind !== "Identifier";
  const keyFits = !isKeyed || indexer === undefined || requireValue(cx, entry.key, key, indexer.key);
  const passesMore =
    isLast && entry.key === undefined && isMultiValued(entry.value) && !cx.singleValued.has(entry.value);
  return (
    (wanted === undefined ||
      requireType(cx, entry.value, passesMore ? undefined : entry.value, value, wanted, callee)) &&
    keyFits
  );
}

function blameReturns(cx: Checker, literal: FunctionLiteral, expected: Type): boolean {
  const wanted = withoutNil(expected);
  if (wanted.kind !== "function" || literal.returns !== undefined) return false;
  const { returns, generics } = make.signatureOf(wanted);
  let isBlamed = false;
  for (const { expressions, values } of generics.length > 0 ? [] : (cx.bodies.get(literal)?.frame?.returns ?? [])) {
    expressions.forEach((expression, index) => {
      const actual = values.head[index];
      const required = valueAt(returns, index);
      if (actual === undefined || required === undefined || isSubtype(actual, required)) return;
      const passesMore =
        index === expressions.length - 1 && (values.head.length > expressions.length || values.tail !== undefined);
      requireType(cx, expression, passesMore ? undefined : expression, actual, required);
      isBlamed = true;
    });
  }
  return isBlamed;
}
