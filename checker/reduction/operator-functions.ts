/** The built-in type functions that stand for operators: `add<A, B>`, `unm<T>` and the rest. */
import { booleanType, errorType, numberType } from "../types/create";
import { ANY } from "../types/dynamic";
import type { Computation, Type } from "../types/model";
import { printType } from "../types/print";
import { raise } from "../types/problems";
import { asType, baseOf } from "../types/query";
import { defineComputation } from "./computation";
import { binaryResult, lengthResult, negationResult, type Operator, OPERATOR_NAMES } from "./operators";

function operatorFunction(
  name: string,
  symbol: string,
  bound: Type,
  operate: (left: Type, right: Type) => Type | undefined,
): Computation {
  return defineComputation({
    name,
    bound: () => bound,
    evaluate(args) {
      const result = operate(asType(args[0]), asType(args[1]));
      if (result !== undefined) return result;
      const operands = args.map((arg) => `'${printType(arg)}'`).join(" and ");
      const isWall = operate(baseOf(asType(args[0])), baseOf(asType(args[1]))) !== undefined;
      raise([
        {
          code: isWall ? "nominal-operator" : "type-function-error",
          message: `'${symbol}' cannot be applied to ${operands}.`,
          location: undefined,
        },
      ]);
      return errorType;
    },
  });
}

const binaryFunctions = new Map<Operator, Computation>();

export function binaryFunction(operator: Operator): Computation {
  let computation = binaryFunctions.get(operator);
  if (computation === undefined) {
    const bound = operator === "<" || operator === "<=" ? booleanType : ANY.waiting;
    computation = operatorFunction(OPERATOR_NAMES[operator], operator, bound, (left, right) =>
      binaryResult(operator, left, right),
    );
    binaryFunctions.set(operator, computation);
  }
  return computation;
}

export const negationFunction = operatorFunction("unm", "-", ANY.waiting, negationResult);
export const lengthFunction = operatorFunction("len", "#", numberType, lengthResult);

export function isOperatorFunction(computation: Computation): boolean {
  return (
    computation === negationFunction ||
    computation === lengthFunction ||
    [...binaryFunctions.values()].includes(computation)
  );
}
