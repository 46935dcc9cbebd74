/** Operators on unannotated parameters, whose types are still being inferred. */
import { binaryFunction } from "../../reduction/operator-functions";
import { binaryResult, concatenableType, type Operator } from "../../reduction/operators";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { openVariable } from "../../types/inference-variables";
import { widen } from "../../types/literals";
import type { Computation, Type, Use } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, isOfPrimitive, isOpenVariable, isUntyped, type OpenVariable } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import { recordUse } from "../mix-ups";

import type { Operand } from "./operands";

/** An operator on unannotated values is carried into the signature only this many operations deep. */
const MOST_DEFERRED_DEPTH = 4;

export function addUse(cx: Checker, { type, expression }: Operand, required: Type, role: Use["role"]): void {
  for (const member of alternativesOf(type))
    if (isOpenVariable(member)) recordUse(cx, member, { required, span: expression, role, isPresumed: false });
}

/** What an operator is likely to give where an operand is `any`. */
export function presumeOperation(operator: Operator, left: Type, right: Type): Type {
  const failed = [left, right].find(({ kind }) => kind === "error");
  const [first, second] = [withoutNil(apparentType(left)), withoutNil(apparentType(right))];
  const written = [left, right].find((type) => type.kind === "any" && type.presumed === undefined);
  if (failed !== undefined || written !== undefined) return failed ?? written ?? ANY.inferred;
  const known = [first, second].filter((type) => !alternativesOf(type).some(isUntyped));
  if (known.length === 2)
    return presume(collecting(undefined, () => binaryResult(operator, first, second)) ?? make.unknownType);
  if (operator === "..") return presume(make.stringType);
  return !scales(operator) && known[0] === make.numberType ? presume(make.numberType) : ANY.inferred;
}

/** Only multiplication and division take a number together with a vector. */
function scales(operator: Operator): boolean {
  return operator === "*" || operator === "/" || operator === "//";
}

export function operateOnOpen(cx: Checker, operator: Operator, left: Operand, right: Operand): Type {
  const operands = [left, right];

  const closed = operands.flatMap(({ type }) => alternativesOf(type).filter((member) => !isOpenVariable(member)));
  if (operator === ".." && closed.every((type) => isSubtype(type, concatenableType))) {
    for (const each of operands) addUse(cx, each, concatenableType, "concatenation");
    return make.stringType;
  }
  const isNumeric =
    !scales(operator) && closed.length > 0 && closed.every((type) => isOfPrimitive(type, make.numberType));
  for (const each of operands) addUse(cx, each, isNumeric ? make.numberType : make.unknownType, "arithmetic");
  return isNumeric ? make.numberType : deferred(binaryFunction(operator), [widen(left.type), widen(right.type)]);
}

function depthOf(type: Type): number {
  const definition = type.kind === "variable" ? type.inference.definition : undefined;
  if (definition?.kind !== "computed") return type.kind === "union" ? Math.max(...type.members.map(depthOf)) : 0;
  return 1 + Math.max(...definition.args.map((arg) => (arg.kind === "pack" ? 0 : depthOf(arg))));
}

/** The result of an operator whose operands' types are known only at each call. */
export function deferred(computation: Computation, operands: readonly Type[]): Type {
  const source = operands.flatMap(alternativesOf).find((type): type is OpenVariable => isOpenVariable(type));
  if (source === undefined || operands.some((type) => depthOf(type) >= MOST_DEFERRED_DEPTH)) return ANY.tooDeep;
  const result = openVariable("result", source.inference.siblings, false);
  result.inference.definition = make.computedType(computation, operands);
  return result;
}
