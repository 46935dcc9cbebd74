/** A parameter whose role is bound is declared as `UserId | number`, which alone would let any unique number in. */
import type { Expression, Span } from "../../syntax/ast";
import { nameOfEntry, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import { findIndexer, findNamed } from "../../types/lookup";
import type { Type } from "../../types/model";
import { alternativesOf, hasNominal, isUntyped } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { union, withoutNil } from "../../types/union";
import { requireType } from "../assignability";
import type { Checker } from "../checker";
import { followValue } from "../mix-ups";

interface OtherNominal {
  readonly actual: Type;
  readonly expected: Type;
}

function boundIn(parameter: Type): Type {
  return union(alternativesOf(parameter).filter(hasNominal));
}

function inTable(actual: Type, expected: Type): OtherNominal | undefined {
  if (expected.kind !== "table") return undefined;
  const { properties, indexer } = make.membersOf(expected);
  const slots = [...properties].map(([name, { read }]) => [findNamed(actual, name)?.read, read]);
  for (const [given, wanted] of [...slots, [findIndexer(actual)?.read, indexer?.read]]) {
    const found = given && wanted && otherNominal(given, wanted);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The nominal type in the value, or in its items and fields, that is not the id which the engine asks for there. */
function otherNominal(actual: Type, expected: Type): OtherNominal | undefined {
  if (!hasNominal(expected)) return actual.kind === "table" ? inTable(actual, withoutNil(expected)) : undefined;
  const bound = boundIn(expected);
  const other = alternativesOf(actual).find((member) => hasNominal(member) && !isSubtype(member, bound));
  return other && { actual: other, expected: bound };
}

export function hasOtherNominal(actual: Type, expected: Type): boolean {
  return otherNominal(actual, expected) !== undefined;
}

/** Reports such a type, and says whether there was one. */
export function refusesOtherNominal(
  cx: Checker,
  span: Span,
  expression: Expression | undefined,
  actual: Type,
  expected: Type,
): boolean {
  const literal = expression && withoutGroups(expression);
  const types = literal?.kind === "Table" ? cx.entryTypes.get(literal) : undefined;
  if (literal?.kind !== "Table" || types === undefined) {
    // A value that is only followed, as an unannotated parameter is, must not turn out to be another id either.
    if (isUntyped(actual) && hasNominal(expected))
      followValue(cx, { span, expression, callee: undefined }, actual, boundIn(expected));
    const other = otherNominal(actual, expected);
    return (
      other !== undefined &&
      !requireType(cx, span, other.actual === actual ? expression : undefined, other.actual, other.expected)
    );
  }
  // A literal's items have already been widened to the type that is expected of them.
  const table = withoutNil(expected);
  return literal.entries.some((entry, index) => {
    const name = nameOfEntry(entry);
    const [given, wanted] = [
      types[2 * index + 1],
      (name === undefined ? findIndexer(table) : findNamed(table, name))?.read,
    ];
    return given && wanted && refusesOtherNominal(cx, entry.value, entry.value, given, wanted);
  });
}
