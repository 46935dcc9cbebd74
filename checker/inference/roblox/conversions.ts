/** The values that the engine and the libraries convert, which only strict mode holds to their declared types. */
import type { Expression, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { findNamed } from "../../types/lookup";
import type { Property, Slot, TableType, Type } from "../../types/model";
import { alternativesOf, baseOf, hasNominal, isLiteralTable, isOfPrimitive } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { withoutNil } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/engine-messages";
import { isBuiltIn, itemNamesOf } from "./engine";
import { refusesOtherNominal } from "./id-parameters";

/** What `tonumber` reads. */
const NUMERAL = /^\s*[-+]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)\s*$/i;

function textOf(type: Type): string | undefined {
  const base = baseOf(type);
  return base.kind === "singleton" && typeof base.value === "string" ? base.value : undefined;
}

function becomes(cx: Checker, value: Type, wanted: Type): boolean {
  // A distinct type is no number or string until it is cast.
  const isPlain = (primitive: Type): boolean => isOfPrimitive(value, primitive) && isSubtype(value, primitive);
  if (wanted === make.stringType) return isPlain(make.numberType);
  const text = textOf(value);
  if (wanted === make.numberType) return isPlain(make.stringType) && (text === undefined || NUMERAL.test(text));
  if (wanted.kind !== "extern" || wanted.parent?.name !== "EnumItem") return false;
  if (text === undefined) return isPlain(make.numberType) || isPlain(make.stringType);
  return isPlain(make.stringType) && itemNamesOf(cx.input.environment, wanted)?.includes(text) === true;
}

/** A table of options, with each field as the function reads it. */
function withConvertedFields(cx: Checker, table: TableType, wanted: Type): Type {
  const { properties, indexer } = make.membersOf(table);
  const changed = new Map<string, Property>();
  for (const [name, { read, literal }] of properties) {
    const field = findNamed(wanted, name)?.read;
    const given = literal ?? read;
    const value = given && field && convertedValue(cx, given, field);
    if (value !== undefined) changed.set(name, make.property(value, value));
  }
  if (changed.size === 0) return table;
  return make.tableType(make.members(new Map([...properties, ...changed]), indexer), "inferred");
}

function convertedValue(cx: Checker, actual: Type, expected: Type): Type | undefined {
  const values = alternativesOf(actual);
  const target = alternativesOf(expected).find((wanted) => values.some((value) => becomes(cx, value, wanted)));
  const keepsNominal = (wanted: Type): boolean =>
    values.some((value) => hasNominal(value) && !becomes(cx, value, wanted));
  return target === undefined || keepsNominal(target) || isSubtype(actual, expected) ? undefined : target;
}

/** The type that a built-in function or property makes of the value. */
export function converted(cx: Checker, actual: Type, expected: Type): Type {
  if (!cx.tolerates("luauConversion") || actual === expected) return actual;
  const wanted = withoutNil(expected);
  if (actual.kind === "table" && isLiteralTable(actual) && wanted.kind === "table")
    return withConvertedFields(cx, actual, wanted);
  return convertedValue(cx, actual, expected) ?? actual;
}

export function isBuiltInProperty(slot: Slot | Property): boolean {
  return "location" in slot && isBuiltIn(slot.location);
}

function reportUnknownItem(cx: Checker, span: Span, literal: Expression, name: string, expected: Type): boolean {
  const owner = withoutNil(expected);
  const candidates = itemNamesOf(cx.input.environment, owner);
  if (candidates === undefined || candidates.includes(name)) return false;
  cx.report(span, () => messages.noItem(owner, name, candidates), { kind: "misspelt", name: literal, candidates });
  return true;
}

/** Like `requireType`, for a value that is given to a built-in function or property. */
export function requireConverted(
  cx: Checker,
  span: Span,
  expression: Expression | undefined,
  actual: Type,
  expected: Type,
): boolean {
  const inner = expression && withoutGroups(expression);
  if (inner?.kind === "String" && reportUnknownItem(cx, span, inner, inner.value, expected)) return false;
  if (refusesOtherNominal(cx, span, expression, actual, expected)) return false;
  const value = converted(cx, actual, expected);
  return requireType(cx, span, value === actual ? expression : undefined, value, expected);
}
