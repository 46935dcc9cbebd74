/** Requires a value to fit a type, and blames the smallest piece of source when it does not. */
import type { Expression, FunctionLiteral, Span, TableEntry, TableLiteral } from "../syntax/ast";
import { isMultiValued, nameOfEntry, withoutGroups } from "../syntax/queries";
import * as make from "../types/create";
import { findIndexer, findProperty } from "../types/lookup";
import type { Type } from "../types/model";
import { alternativesOf, hasNominal, valueAt } from "../types/query";
import { overlaps } from "../types/relation/overlap";
import { type Effect, Relation, type RelationOptions } from "../types/relation/relation";
import { explainMismatch, isSubtype, plainlyFits } from "../types/relation/subtype";
import { runtimeKindOf } from "../types/runtime-kind";
import { withoutNil } from "../types/union";
import type { Checker } from "./checker";
import type { Cause } from "./diagnostics/diagnostic";
import * as messages from "./diagnostics/messages";
import { expectedTable } from "./expressions/expected-table";

function commit(effects: readonly Effect[], span: Span): void {
  for (const effect of effects) {
    if (effect.kind === "use") {
      effect.variable.inference?.uses.push({ required: effect.required, span, role: "value" });
      continue;
    }
    const content = make.membersOf(effect.table);
    if (effect.kind === "indexer") content.indexer ??= { ...effect.indexer };
    else content.properties.set(effect.name, make.property(effect.type, effect.type));
  }
}

/** If the value fits, types still being inferred learn from it. */
export function tryAssign(
  actual: Type,
  expected: Type,
  span: Span,
  isLiteral = false,
  options?: RelationOptions,
): boolean {
  if (plainlyFits(actual, expected)) return true;
  const relation = new Relation(options);
  if (!relation.relate(actual, expected)) return false;
  // Nothing else refers to a literal, so it has no use for the optional fields that it leaves out.
  commit(
    isLiteral
      ? relation.effects.filter((effect) => effect.kind !== "property" || effect.table !== actual)
      : relation.effects,
    span,
  );
  return true;
}

/** `expression` is the one that could be cast to mend a mismatch, if there is one. */
export function requireType(
  cx: Checker,
  span: Span,
  expression: Expression | undefined,
  actual: Type,
  expected: Type,
): boolean {
  if (tryAssign(actual, expected, span, expression?.kind === "Table")) return true;
  const inner = expression && withoutGroups(expression);
  if (inner?.kind === "Table" && blameEntries(cx, inner, expected)) return false;
  if (inner?.kind === "Function" && blameReturns(cx, inner, expected)) return false;
  const cause: Cause | undefined = expression && {
    kind: "operands",
    alternatives: [[{ expression, actual, required: expected }]],
    scope: cx.scope,
  };
  const { isStrict } = cx;
  cx.report(span, () => wordMismatch(isStrict, actual, expected), cause);
  return false;
}

export function requireValue(cx: Checker, expression: Expression, actual: Type, expected: Type): boolean {
  return requireType(cx, expression, expression, actual, expected);
}

function wordMismatch(isStrict: boolean, actual: Type, expected: Type): messages.Message | undefined {
  // A table may since have gained the field that it lacked.
  const mismatch = explainMismatch(actual, expected);
  if (mismatch === undefined) return undefined;
  if (isStrict || (!overlaps(actual, expected) && actual.kind !== "never"))
    return messages.mismatch(actual, expected, mismatch);
  for (const member of alternativesOf(withoutNil(actual))) {
    const inner = explainMismatch(member, expected, { isCovariant: true });
    const isUncertain = inner === undefined || inner.actual === make.nilType || inner.actual.kind === "unknown";
    if (!isUncertain && messages.isNominalMismatch(inner)) return messages.mismatch(actual, expected, inner);
  }
  return undefined;
}

function blameEntries(cx: Checker, literal: TableLiteral, expected: Type): boolean {
  const types = cx.entryTypes.get(literal);
  const tables = alternativesOf(expected).filter((member) => runtimeKindOf(member) === "table");
  const target = expectedTable(literal, expected);
  if (types === undefined || target === undefined || tables.some(hasNominal)) return false;
  let isBlamed = false;
  literal.entries.forEach((entry, index) => {
    const key = types[2 * index];
    const value = types[2 * index + 1];
    if (
      key !== undefined &&
      value !== undefined &&
      !checkEntry(cx, entry, key, value, target, entry === literal.entries.at(-1))
    )
      isBlamed = true;
  });
  return isBlamed;
}

function checkEntry(cx: Checker, entry: TableEntry, key: Type, value: Type, target: Type, isLast: boolean): boolean {
  const name = nameOfEntry(entry);
  const indexer = findIndexer(target);
  const wanted = name === undefined ? indexer?.read : findProperty(target, name)?.read;
  const isKeyed = name === undefined && entry.key !== undefined && entry.key.kind !== "Identifier";
  const keyFits = !isKeyed || indexer === undefined || requireValue(cx, entry.key, key, indexer.key);
  const passesMore =
    isLast && entry.key === undefined && isMultiValued(entry.value) && !cx.singleValued.has(entry.value);
  return (
    (wanted === undefined || requireType(cx, entry.value, passesMore ? undefined : entry.value, value, wanted)) &&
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
