/** Lists of expressions, whose last may give any number of values. */
import type { Expression, Span } from "../../syntax/ast";
import { isMultiValued } from "../../syntax/queries";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import type { Pack, Type } from "../../types/model";
import { asType, isDynamic, valueAt } from "../../types/query";
import { requireType } from "../assignability";
import { checkCall } from "../calls/call";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { checkExpression } from "./expression";

/** All the values that an expression gives at the end of a list. */
export function checkValues(cx: Checker, expression: Expression, expected: Pack | undefined): Pack {
  if (!isMultiValued(expression)) {
    return make.pack([checkExpression(cx, expression, expected && valueAt(expected, 0))]);
  }
  const values = expression.kind === "Call" ? checkCall(cx, expression, expected) : cx.frame.varargs;
  cx.facts?.types.set(expression, asType(values));
  return values;
}

export function checkList(
  cx: Checker,
  expressions: readonly Expression[],
  expectedAt: (index: number) => Type | undefined,
): Pack {
  const head: Type[] = [];
  for (const expression of expressions) {
    const expected = expectedAt(head.length);
    const early = cx.earlyValues.size > 0 ? cx.earlyValues.get(expression) : undefined;
    if (head.length < expressions.length - 1 || early !== undefined) {
      head.push(early ?? checkExpression(cx, expression, expected));
      if (head.length === expressions.length && isMultiValued(expression)) return make.pack(head, ANY.extraValues);
      continue;
    }
    const last = checkValues(cx, expression, expected && make.pack([expected]));
    return head.length === 0 ? last : make.pack([...head, ...last.head], last.tail);
  }
  return make.pack(head);
}

/** A list that holds a `never` never arrives, so no count can be wrong for it. */
export function isImpossible(values: Pack): boolean {
  return values.head.includes(make.neverType);
}

/** The expression that gives the value at `index`, if a cast on it would drop no value that is passed on. */
export function castableAt(expressions: readonly Expression[], values: Pack, index: number): Expression | undefined {
  const passesMore =
    index === expressions.length - 1 && (values.head.length !== expressions.length || values.tail !== undefined);
  return passesMore ? undefined : expressions[index];
}

/** Checks the values of unknown number at the end of a list. */
export function requireTail(cx: Checker, span: Span, values: Pack, wanted: Pack): void {
  const given = values.tail;
  const required = wanted.tail;
  if (given === required || required === undefined || isImpossible(values)) return;
  if (required.kind !== "genericPack") {
    if (given !== undefined)
      requireType(cx, span, undefined, given.kind === "genericPack" ? make.unknownType : given, required);
  } else if (given === undefined && isDynamic(values.head.at(-1) ?? make.nilType)) return;
  else if (given === undefined || given.kind === "genericPack" || !isDynamic(given)) {
    cx.reportUnless("valueCount", span, () => messages.packMismatch(values, wanted));
  }
}
