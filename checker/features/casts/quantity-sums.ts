/** A plain number that is added to a quantity can be wrapped, which keeps the sum a quantity. */
import type { Offender } from "../../inference/diagnostics/diagnostic";
import type { Expression, Node, Span } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import { pathTo } from "../../syntax/walk";
import { numberType } from "../../types/create";
import type { Type } from "../../types/model";
import { quantityOf } from "../../types/quantities";
import { hasNominal, isOfPrimitive } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { typeHeld, typeIn } from "../flows/places";

const SUMS: ReadonlySet<string> = new Set(["+", "-", "%"]);

function plainBeside(file: Analysis, expression: Expression, other: Type | undefined): Offender | undefined {
  const [actual, required] = [typeIn(file, expression), other && quantityOf(other)];
  const isPlain = actual !== undefined && !hasNominal(actual) && isOfPrimitive(actual, numberType);
  return isPlain && required && withoutGroups(expression).kind !== "Number"
    ? { expression, actual, required }
    : undefined;
}

function inSum(file: Analysis, node: Node | undefined): Offender | undefined {
  if (node?.kind === "Group") return inSum(file, node.inner);
  if (node?.kind === "CompoundAssignment")
    return SUMS.has(node.operator) ? plainBeside(file, node.value, typeHeld(file, node.target)) : undefined;
  if (node?.kind !== "Binary") return undefined;
  const { left, right } = node;
  // A chain of operators is reported whole, though its fault may lie further in.
  const inner = inSum(file, left) ?? inSum(file, right);
  if (inner !== undefined || !SUMS.has(node.operator)) return inner;
  return plainBeside(file, right, typeIn(file, left)) ?? plainBeside(file, left, typeIn(file, right));
}

/** The plain operand of the sum that a diagnostic is about. The file must have its recorded types. */
export function plainAddend(file: Analysis, { start, end }: Span): Offender | undefined {
  const node = pathTo(file.source.body, start + 1).find(
    (each) =>
      each.start === start && each.end === end && (each.kind === "Binary" || each.kind === "CompoundAssignment"),
  );
  return inSum(file, node);
}
