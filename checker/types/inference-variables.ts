/** Makes the variables that stand for unannotated parameters and for what is taken from them. */
import type { Span } from "../syntax/ast";
import { inferenceVariable } from "./create";
import type { Inference, InferenceVariable } from "./model";

export function openVariable(name: string, siblings: InferenceVariable[], isPresumed: boolean): InferenceVariable {
  const inference: Inference = {
    isOpen: true,
    isPresumed,
    uses: [],
    fields: new Map(),
    firstRead: undefined,
    writtenAt: undefined,
    written: [],
    keys: [],
    element: undefined,
    calls: [],
    isOptional: false,
    alternatives: [],
    siblings,
    role: "value",
    definition: undefined,
    hasMembers: false,
    self: undefined,
  };
  const variable = inferenceVariable(name, inference);
  siblings.push(variable);
  return variable;
}

/** `readAt` is given for a read that makes the field one that an argument must have. */
export function fieldVariable({ inference }: InferenceVariable, name: string, readAt?: Span): InferenceVariable {
  let field = inference.fields.get(name);
  if (field === undefined) {
    field = openVariable(name, inference.siblings, inference.isPresumed || readAt === undefined);
    inference.fields.set(name, field);
  }
  if (!inference.isPresumed && !field.inference.isPresumed && readAt !== undefined) {
    field.inference.firstRead ??= readAt;
    inference.hasMembers = true;
  }
  return field;
}

export function elementVariable({ inference }: InferenceVariable, isPresumed: boolean): InferenceVariable {
  inference.hasMembers ||= !isPresumed && !inference.isPresumed;
  return (inference.element ??= openVariable("element", inference.siblings, isPresumed || inference.isPresumed));
}

export function closedVariable(name: string, isPresumed = false): InferenceVariable {
  const variable = openVariable(name, [], isPresumed);
  variable.inference.isOpen = false;
  return variable;
}

/** Stands in an expected type for a generic that a call has not yet decided. It allows everything. */
export const unsolvedType = closedVariable("any");

/** Stands for an unannotated parameter whose uses are not recorded, as those of a callback for untyped code are not. */
export const unrecordedParameter = closedVariable("any");
