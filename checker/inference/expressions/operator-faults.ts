/** Why an operator does not apply, and what cast would mend it. */
import type { Span } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { widen } from "../../types/literals";
import type { Type } from "../../types/model";
import { quantityOf } from "../../types/quantities";
import { alternativesOf, isOfPrimitive } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import type { Cause, Offender } from "../diagnostics/diagnostic";
import * as messages from "../diagnostics/messages";
import { afterFailure, isDeclared, restsOnInference, usableType } from "./certainty";
import { hasDistinct, hasOpen, isWalledPrimitive, type Operand, type OperationResult, unwrapped } from "./operands";

export type Evaluate = (types: readonly Type[]) => Type | undefined;

/** A chain such as `a .. "-" .. b` is one mistake, so the fault of its inner part joins that of the whole. */
function takeInnerOffenders(operands: readonly Operand[]): readonly Offender[] {
  return operands.flatMap(({ fault }) => {
    fault?.withdraw();
    return fault?.offenders ?? [];
  });
}

/** An operator as it is used. */
export interface Operation {
  readonly span: Span;
  readonly operator: string;
  readonly operands: readonly Operand[];
  readonly evaluate: Evaluate;
  /** Set where the left operand is assigned to, and so cannot be cast. */
  readonly isCompound?: boolean;
}

function loosened(type: Type): Type {
  return hasOpen(type) ? make.anyType : unwrapped(type);
}

function wouldWork({ operands, evaluate }: Operation, convert: (type: Type) => Type): boolean {
  return evaluate(operands.map(({ type }) => convert(type))) !== undefined;
}

/** Reports the operation if a distinct type is what stands in its way. */
function reportWall(cx: Checker, operation: Operation): OperationResult | undefined {
  const { span, operator, operands, isCompound } = operation;
  const walled = operands.filter(({ type }) => hasDistinct(type));
  const [first] = walled;
  if (first === undefined) return undefined;
  if (
    !alternativesOf(first.type).some(isWalledPrimitive) &&
    !wouldWork(operation, (type) => withoutNil(loosened(type)))
  )
    return undefined;
  const isMendable =
    wouldWork(operation, (type) => (hasDistinct(type) ? withoutNil(loosened(type)) : loosened(type))) &&
    !(isCompound && first === operands[0]);
  const offenders = [
    ...takeInnerOffenders(operands),
    ...walled.map(({ expression, type }) => ({ expression, actual: type, required: withoutNil(unwrapped(type)) })),
  ];
  const cause: Cause | undefined = isMendable
    ? { kind: "operands", alternatives: [offenders], scope: cx.scope }
    : undefined;
  const types = operands.map(({ type }) => type);
  const primitive = types.flatMap(alternativesOf).find(isWalledPrimitive);
  let isWithdrawn = false;
  const word = (): messages.Message =>
    operands.length === 2 && operator !== ".." && types.some(quantityOf)
      ? messages.quantityOperator(operator, types.map(widen))
      : primitive
        ? messages.nominalOperator(operator, primitive)
        : messages.nominalOperands(operator, types);
  cx.report(span, () => (isWithdrawn ? undefined : word()), cause);
  return { type: make.errorType, fault: cause && { offenders, withdraw: () => (isWithdrawn = true) } };
}

/** Says why an operator does not apply, and gives the type with which to go on. */
export function reportOperands(cx: Checker, operation: Operation): OperationResult {
  return reportWall(cx, operation) ?? { type: reportPlain(cx, operation) };
}

function reportPlain(cx: Checker, operation: Operation): Type {
  const { span, operator, operands, evaluate } = operation;
  const types = operands.map(({ type }) => type);
  const isUncertain = (): boolean =>
    !isCertainlyWrong(types, evaluate) || operands.some(({ expression }) => restsOnInference(cx, expression));
  if (cx.tolerates("overlappingType") && isUncertain()) return evaluate(types.map(withoutNil)) ?? ANY.doubtful;
  const doubtful = operands.find(({ type }) => type.kind === "unknown" || withoutNil(type) !== type);
  if (
    doubtful !== undefined &&
    doubtful.type !== make.nilType &&
    (doubtful.type.kind === "unknown" || wouldWork(operation, withoutNil))
  ) {
    usableType(cx, doubtful.expression, doubtful.type);
    return evaluate(types.map(withoutNil)) ?? make.errorType;
  }
  // A metatable may yet gain the metamethod.
  cx.report(span, () =>
    evaluate(types) === undefined ? messages.invalidOperator(operator, types.map(widen)) : undefined,
  );
  return afterFailure(...types);
}

function isCertainlyWrong(types: readonly Type[], evaluate: Evaluate): boolean {
  const isCertain = (type: Type): boolean =>
    type.kind !== "union" && isDeclared(type) && runtimeKindOf(type) !== undefined;
  // At run time a string of digits works as a number.
  const coerced = types.map((type) => (isOfPrimitive(type, make.stringType) ? make.numberType : type));
  return types.every(isCertain) && evaluate(coerced) === undefined;
}
