/** Uses of `#`, `ipairs` and the `table` library that are probably off by one, or on the wrong sort of table. */
import type { Call, Expression, Span } from "../../syntax/ast";
import { isGlobal, withoutCasts } from "../../syntax/queries";
import { membersOf, signatureOf, stringType } from "../../types/create";
import { isOfPrimitive, partsOf } from "../../types/query";
import { insertion, mend, replacement } from "../edits";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import { fingerprint } from "./fingerprint";
import { constantOf } from "./numbers";
import type { Survey } from "./survey";

function report(span: Span, message: string, ...fixes: Fix[]): Lint[] {
  return [hint(span, "table-operations", message, () => fixes)];
}

function arrayUse({ analysis }: Survey, use: Span, table: Expression, operation: string): Lint[] {
  const type = analysis.module.facts?.types.get(table);
  if (type?.kind !== "table" || type.state === "shape") return [];
  const { properties, indexer } = membersOf(type);
  const hasOnlyNames = indexer ? isOfPrimitive(indexer.key, stringType) : properties.size > 0;
  return hasOnlyNames
    ? report(use, `'${operation}' sees only an array's items, and this table's keys are strings.`)
    : [];
}

function zeroIndex(index: Expression | undefined): Lint[] {
  if (index === undefined || constantOf(index) !== 0) return [];
  return report(index, "An array's first index is 1, not 0.", mend("Change to 1", replacement(index, "1")));
}

/** The `n` of an index that is written as `#table + n`, `#table - n` or `#table`. */
function offsetFromEnd(index: Expression, table: Expression): number | undefined {
  const isSum = index.kind === "Binary" && (index.operator === "+" || index.operator === "-");
  const [length, amount] = isSum ? [index.left, constantOf(index.right)] : [index, 0];
  if (length.kind !== "Unary" || length.operator !== "#" || amount === undefined) return undefined;
  if (fingerprint(length.operand) !== fingerprint(table)) return undefined;
  return isSum && index.operator === "-" ? -amount : amount;
}

function parenthesize(node: Expression): Fix {
  return mend("Keep only the first result", insertion(node.start, "("), insertion(node.end, ")"));
}

function spreadsResults({ analysis }: Survey, { callee }: Call): boolean {
  const type = analysis.module.facts?.types.get(callee);
  return !!type && partsOf(type).some((part) => part.kind === "function" && signatureOf(part).returns.head.length > 1);
}

function insertFaults(survey: Survey, [table, second, value]: readonly Expression[]): Lint[] {
  if (!table || !second) return [];
  if (value === undefined) {
    const message = "This call has more than one result, so 'table.insert' takes the first for a position.";
    return second.kind === "Call" && spreadsResults(survey, second)
      ? report(second, message, parenthesize(second))
      : [];
  }
  const offset = offsetFromEnd(second, table);
  if (offset !== 0 && offset !== 1) return zeroIndex(second);
  // With the position gone, a call's second result would take the value's place.
  const kept = value.kind === "Call" || value.kind === "Varargs" ? parenthesize(value).edits : [];
  const append = mend("Insert at the end", replacement({ start: second.start, end: value.start }, ""), ...kept);
  const message =
    offset === 0 ? "This inserts before the last item." : "'table.insert' appends with no position given.";
  return report(second, message, append);
}

function removeFaults([table, index]: readonly Expression[]): Lint[] {
  if (!table || !index || offsetFromEnd(index, table) !== -1) return zeroIndex(index);
  const last = mend("Remove the last item", replacement({ start: table.end, end: index.end }, ""));
  return report(index, "This removes the item before the last.", last);
}

function callFaults(survey: Survey, call: Call): Lint[] {
  const { callee, args } = call;
  const [first, second] = args;
  if (isGlobal(callee, "ipairs")) return first ? arrayUse(survey, call, first, "ipairs") : [];
  if (callee.kind !== "Member" || !isGlobal(callee.object, "table")) return [];
  switch (callee.name.text) {
    case "insert":
      return insertFaults(survey, args);
    case "remove":
      return removeFaults(args);
    case "move":
      return [...zeroIndex(second), ...zeroIndex(args[3])];
    case "create":
      return second && withoutCasts(second).kind === "Table"
        ? report(second, "Every item will be this one table.")
        : [];
    default:
      return [];
  }
}

export function* tableOperations(survey: Survey): Iterable<Lint> {
  for (const node of survey.all("Unary")) if (node.operator === "#") yield* arrayUse(survey, node, node.operand, "#");
  for (const call of survey.all("Call")) yield* callFaults(survey, call);
}
