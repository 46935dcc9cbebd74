/** Operators on unannotated parameters, whose types are still being inferred. */
import { binaryFunction } from "../../reduction/operator-functions";
import { concatenableType, type Operator } from "../../reduction/operators";
import * as make from "../../types/create";
import { widen } from "../../types/literals";
import type { Computation, Type, Use } from "../../types/model";
import { openVariable } from "../../types/open-variables";
import { alternativesOf, isDynamic, isOfPrimitive, isOpenVariable, type OpenVariable } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";

import type { Operand } from "./operands";

/** An operator on unannotated values is carried into the signature only this many operations deep. */
const MOST_DEFERRED_DEPTH = 4;

export function addUse({ type, expression }: Operand, required: Type, role: Use["role"]): void {
  for (const member of alternativesOf(type))
    if (isOpenVariable(member)) member.inference.uses.push({ required, span: expression, role });
}

export function operateOnOpen(operator: Operator, left: Operand, right: Operand): Type {
  const operands = [left, right];
  if (operands.some(({ type }) => isDynamic(type))) return make.anyType;
  const closed = operands.flatMap(({ type }) => alternativesOf(type).filter((member) => !isOpenVariable(member)));
  if (operator === ".." && closed.every((type) => isSubtype(type, concatenableType))) {
    for (const each of operands) addUse(each, concatenableType, "concatenation");
    return make.stringType;
  }
  // Only multiplication and division take a number together with a vector.
  const scales = operator === "*" || operator === "/" || operator === "//";
  const isNumeric = !scales && closed.length > 0 && closed.every((type) => isOfPrimitive(type, make.numberType));
  for (const each of operands) addUse(each, isNumeric ? make.numberType : make.unknownType, "arithmetic");
  return isNumeric ? make.numberType : deferred(binaryFunction(operator), [widen(left.type), widen(right.type)]);
}

function depthOf(type: Type): number {
  const definition = type.kind === "generic" ? type.inference?.definition : undefined;
  if (definition?.kind !== "computed") return type.kind === "union" ? Math.max(...type.members.map(depthOf)) : 0;
  return 1 + Math.max(...definition.args.map((arg) => (arg.kind === "pack" ? 0 : depthOf(arg))));
}

/** The result of an operator whose operands' types are known only at each call. */
export function deferred(computation: Computation, operands: readonly Type[]): Type {
  const source = operands.flatMap(alternativesOf).find((type): type is OpenVariable => isOpenVariable(type));
  if (source === undefined || operands.some((type) => depthOf(type) >= MOST_DEFERRED_DEPTH)) return make.anyType;
  const result = openVariable("result", source.inference.family);
  if (result.inference !== undefined) result.inference.definition = make.computedType(computation, operands);
  return result;
}
