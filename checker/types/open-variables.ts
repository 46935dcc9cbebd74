/** Makes the variables that stand for unannotated parameters and for what is taken from them. */
import type { Span } from "../syntax/ast";
import { genericType } from "./create";
import type { GenericType, Inference } from "./model";
import type { OpenVariable } from "./query";

export function openVariable(name: string, family: GenericType[]): GenericType {
  const inference: Inference = {
    isOpen: true,
    uses: [],
    fields: new Map(),
    firstRead: undefined,
    writtenAt: undefined,
    element: undefined,
    calls: [],
    isOptional: false,
    alternatives: [],
    family,
    isBorrowed: false,
    definition: undefined,
  };
  const variable = genericType(name, inference);
  family.push(variable);
  return variable;
}

export function fieldVariable({ inference }: OpenVariable, name: string, span: Span): GenericType {
  let field = inference.fields.get(name);
  if (field === undefined) inference.fields.set(name, (field = openVariable(name, inference.family)));
  if (field.inference !== undefined) field.inference.firstRead ??= span;
  return field;
}

export function borrowedVariable(name: string, family: GenericType[]): GenericType {
  const variable = openVariable(name, family);
  if (variable.inference !== undefined) variable.inference.isBorrowed = true;
  return variable;
}

export function elementVariable({ inference }: OpenVariable): GenericType {
  return (inference.element ??= openVariable("element", inference.family));
}

function closedVariable(name: string): GenericType {
  const variable = openVariable(name, []);
  if (variable.inference !== undefined) variable.inference.isOpen = false;
  return variable;
}

/** Stands in an expected type for a generic that a call has not yet decided. It allows everything. */
export const unsolvedType = closedVariable("any");
