/** The arguments of built-in functions. */
import * as make from "../../types/create";
import type { FunctionType, Type } from "../../types/model";
import { knownValueAt } from "../../types/query";
import { requireType } from "../assignability";
import type { CallSite } from "../calls/call";
import { requireConverted } from "./conversions";
import { isBuiltIn } from "./engine";

/** A parameter that a generic stands for is not read by the function, which stores it or hands it on as it is. */
function isRead(callee: FunctionType, index: number, parameter: Type): boolean {
  return isBuiltIn(callee.location) && knownValueAt(make.signatureOf(callee).parameters, index) === parameter;
}

export function requireArgument(
  { cx, args }: CallSite,
  callee: FunctionType,
  index: number,
  type: Type,
  parameter: Type,
): void {
  const [span, expression] = [args.spanAt(index), args.castableAt(index)];
  if (isRead(callee, index, parameter)) requireConverted(cx, span, expression, type, parameter);
  else requireType(cx, span, expression, type, parameter, callee);
}
