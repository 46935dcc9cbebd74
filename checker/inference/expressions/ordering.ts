/** Which values may be compared with `<` and its kin. */
import { binaryResult, type Operator } from "../../reduction/operators";
import type { Binary } from "../../syntax/ast";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import { alternativesOf, hasNominal, isDynamic, isOpenVariable, nominalOf, testedPrimitiveOf } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { asTested, union, withoutNil } from "../../types/union";
import { tryAssign } from "../assignability";
import type { Checker } from "../checker";
import { usableType } from "./certainty";
import { followComparison, reportIncomparable } from "./equality";

import { hasDistinct, hasOpen, type Operand, unwrapped } from "./operands";
import { type Evaluate, reportOperands } from "./operator-faults";

export function checkOrdering(cx: Checker, node: Binary, operator: Operator, left: Operand, right: Operand): void {
  if (left.type === make.numberType && right.type === make.numberType) return;
  if (left.type.kind === "never" || right.type.kind === "never") return;
  const isTestedBesideNominal =
    [left, right].some(({ type }) => testedPrimitiveOf(type)) && [left, right].some(({ type }) => hasNominal(type));
  if (isDynamic(left.type) || isDynamic(right.type) || isTestedBesideNominal)
    return followComparison(cx, node, left.type, right.type);
  if (hasOpen(left.type) || hasOpen(right.type)) {
    const known = union(
      [left, right].flatMap(({ type }) =>
        alternativesOf(widen(asTested(type))).filter((member) => !isOpenVariable(member)),
      ),
    );
    if (known.kind !== "never" && known.kind !== "union")
      for (const { type, expression } of [left, right]) tryAssign(cx, type, known, expression);
    return;
  }
  const first = nominalOf(withoutNil(left.type));
  const second = nominalOf(withoutNil(right.type));
  const areAlike =
    first !== undefined && second !== undefined && (isSubtype(first, second) || isSubtype(second, first));
  const evaluate: Evaluate = ([a = make.neverType, b = make.neverType]) =>
    binaryResult(operator, asTested(a), asTested(b)) ??
    (areAlike ? binaryResult(operator, unwrapped(a), unwrapped(b)) : undefined);
  const isWalled = hasDistinct(left.type) || hasDistinct(right.type) || (first !== undefined && second !== undefined);
  if (isWalled && !areAlike) reportIncomparable(cx, node, left, right);
  else if (evaluate([left.type, right.type]) === undefined) {
    const present = [left, right].map(({ expression, type }) => ({
      expression,
      type: hasNominal(type) ? unwrapped(usableType(cx, expression, type)) : type,
    }));
    if (evaluate(present.map(({ type }) => type)) === undefined)
      reportOperands(cx, { span: node, operator: node.operator, operands: present, evaluate });
  }
}
