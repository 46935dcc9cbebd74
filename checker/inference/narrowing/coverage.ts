/** Whether an `if` chain has a branch for every member of a union. */
import type { Block, Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { printType } from "../../types/print";
import { alternativesOf, baseOf } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import type { Cause } from "../diagnostics/diagnostic";
import { checkExpression } from "../expressions/expression";
import { queriedBy } from "./comparisons";
import type { Branch } from "./flow";
import { isPlainTest, storedIn } from "./stored-tests";

function hasSeveralMembers(type: Type | undefined): boolean {
  const base = type && baseOf(type);
  return (
    base !== undefined && (base === make.booleanType || (base.kind === "union" && withoutNil(base).kind === "union"))
  );
}

/**
 * Whether nothing is left when the last test of a chain fails. A test for `nil` or for truth never counts, since what is
 * read from a map can be `nil` whatever its type.
 */
export function coversUnion(lastTest: Expression, whenFalse: Branch): boolean {
  const test = withoutGroups(lastTest);
  const isComparison =
    test.kind === "Binary" && test.operator !== "and" && test.right.kind !== "Nil" && test.left.kind !== "Nil";
  if (whenFalse === undefined || (!isComparison && test.kind !== "Call")) return false;
  return [...whenFalse].some(([reference, type]) => type?.kind === "never" && hasSeveralMembers(reference.declared));
}

/** At the end of a body that can be reached: the members that its closing `if` chain lets through, as Luau literals. */
export function uncoveredBy(cx: Checker, body: Block): (Cause & { kind: "uncovered" }) | undefined {
  const chain = body.statements.at(-1);
  const test = chain?.kind === "If" && chain.otherwise === undefined ? chain.clauses.at(-1)?.condition : undefined;
  const comparison = test && withoutGroups(test);
  if (chain?.kind !== "If" || comparison?.kind !== "Binary" || comparison.operator !== "==" || !isPlainTest(comparison))
    return undefined;
  const subject = comparison.left.kind === "String" ? comparison.right : comparison.left;
  const queried = queriedBy(cx, storedIn(cx, subject) ?? subject);
  const left = alternativesOf(baseOf(cx.tentatively(() => checkExpression(cx, queried ?? subject))));
  const members = left.map((member) => {
    if (queried === undefined)
      return member.kind === "singleton" || member === make.nilType ? printType(member) : undefined;
    const kind = runtimeKindOf(member);
    return kind === undefined || kind === "userdata" ? undefined : `"${kind}"`;
  });
  const tested = chain.clauses
    .flatMap(({ condition }) => (condition.kind === "Binary" ? [condition.left, condition.right] : []))
    .map(({ start, end }) => cx.input.source.text.slice(start + 1, end - 1));
  // A member that has a branch is left only because that branch does not return.
  const unhandled = [...new Set(members)].filter(
    (member) => member === undefined || !tested.includes(member.slice(1, -1)),
  );
  return unhandled.length > 0 && unhandled.every((member) => member !== undefined)
    ? { kind: "uncovered", chain, subject, members: unhandled }
    : undefined;
}
