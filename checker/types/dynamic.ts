/** Every `any` that the checker makes. Each says why the type is not known, and a hover shows that. */
import { intern, nextId } from "./intern";
import type { AnyType, Type } from "./model";

export function anyBecause(reason: string): AnyType {
  return { kind: "any", id: nextId(), derived: undefined, reason, presumed: undefined };
}

export const ANY = {
  parameter: anyBecause("The parameter has no annotation."),
  inferred: anyBecause("It comes from code with no annotations."),
  /** What a function's body asks of an unannotated parameter. Unlike the others, it lets the rest of an intersection be. */
  demand: anyBecause("The parameter has no annotation, so only mix-ups are reported."),
  unsolved: anyBecause("Nothing in the call decides this generic."),
  recursive: anyBecause("It is needed while it is still being inferred. An annotation would break the cycle."),
  unassigned: anyBecause("Nothing is known to be assigned to it before this."),
  missingField: anyBecause("The table is not known to have this field, and other code may add it."),
  unknownChild: anyBecause("The project's tree has no such child, which Studio or other code may add."),
  outsideTree: anyBecause("The project's tree does not say what this instance is."),
  computedKey: anyBecause("The table's type does not say what it holds under this key."),
  metatable: anyBecause("The metatable is not known."),
  tested: anyBecause("It was only tested to be a table or a function."),
  unknownValue: anyBecause("Outside strict mode, a value of type `unknown` may be used as `any`."),
  doubtful: anyBecause("Strict mode would refuse this, but it is not certainly wrong."),
  thrown: anyBecause("A failed call gives whatever was thrown."),
  extraValues: anyBecause("The number and types of these values are not known."),
  global: anyBecause("The global has no declared type."),
  dynamicRequire: anyBecause("Which module this is cannot be known without running the code."),
  brokenModule: anyBecause("The module that this comes from has an error there."),
  waiting: anyBecause("The type function waits for a generic."),
  tooDeep: anyBecause("Inference stops at this depth."),
  empty: anyBecause("It is empty, so nothing says what it holds."),
} as const;

/** An `any` that is likely to be a `type`. */
export function presume(type: Type, base: AnyType = ANY.inferred): Type {
  if (type.kind === "any" || type.kind === "error") return type;
  if (type.kind === "unknown" || type.kind === "never") return base;
  const { reason } = base;
  return intern("p", base, [type], () => ({ kind: "any", id: nextId(), derived: undefined, reason, presumed: type }));
}

export function presumedOf(type: Type): Type | undefined {
  return type.kind === "any" ? type.presumed : undefined;
}

/** The best that can be said of a value: its presumed type, or else its type. */
export function apparentType(type: Type): Type {
  return presumedOf(type) ?? type;
}

export function isPresumedDemand(type: Type): boolean {
  return type.kind === "any" && type.reason === ANY.demand.reason;
}

/** The same kind of `any`, with another presumed type. */
export function withPresumed(type: Type, presumed: Type): Type {
  return presume(presumed, isPresumedDemand(type) ? ANY.demand : ANY.inferred);
}

/** Changes what is presumed of an `any`. */
export function mapPresumed(type: AnyType, change: (presumed: Type) => Type): Type {
  const changed = type.presumed && change(type.presumed);
  return changed === undefined || changed === type.presumed ? type : withPresumed(type, changed);
}
