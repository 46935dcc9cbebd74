/** Small questions about a type that look no deeper than its top level. */
import {
  anyFunctionType,
  anyTableType,
  anyType,
  nilType,
  numberType,
  pack,
  primitiveOf,
  representationOf,
  stringType,
  unknownType,
} from "./create";
import { ANY, presume } from "./dynamic";
import { fieldVariable } from "./inference-variables";
import { representativesOf } from "./large-unions";
import type {
  Argument,
  ExternType,
  InferenceVariable,
  NominalType,
  Pack,
  TableType,
  Type,
  TypeVariable,
  Variable,
} from "./model";

export type OpenVariable = InferenceVariable & { readonly inference: { readonly isOpen: true } };

export function isTypeVariable(type: Argument | Variable): type is TypeVariable {
  return type.kind === "generic" || type.kind === "variable";
}

/** An unannotated parameter, or a value taken from one, while its function is being checked. */
export function isOpenVariable(type: Type): type is OpenVariable {
  return type.kind === "variable" && type.inference.isOpen;
}

/** Whether a union that holds the type is that type alone. */
export function isTop({ kind }: Type): boolean {
  return kind === "any" || kind === "error" || kind === "unknown";
}

/** Whether the type allows every use, as `any` does. */
export function isDynamic(type: Type): boolean {
  if (type.kind === "variable") return !type.inference.isOpen;
  return type.kind === "any" || type.kind === "error";
}

/** An unannotated parameter, or a value taken from one, during its function's check or after it. */
export function isInferredVariable(type: Type): type is InferenceVariable {
  return type.kind === "variable";
}

/**
 * The primitive that an unannotated parameter was tested to be. Its type is then `T & number`, since the test holds for
 * a nominal type over `number` as well.
 */
export function testedPrimitiveOf(type: Type): Type | undefined {
  if (type.kind !== "intersection" || type.members.length !== 2 || !type.members.some(isInferredVariable))
    return undefined;
  return type.members.find((part) => part === numberType || part === stringType);
}

/** Whether nothing has been declared of the value, so that no use of it is a mistake. */
export function isUntyped(type: Type): boolean {
  return type.kind === "any" || type.kind === "error" || isInferredVariable(type);
}

/** Whether the type leaves open what sort of value it holds. */
export function couldBeAnything({ kind }: Type): boolean {
  return ["any", "error", "unknown", "generic", "variable", "computed", "negation"].includes(kind);
}

/** What any use of a dynamic type gives. */
export function dynamicResult(type: Type): Type {
  if (type.kind === "error") return type;
  return type.kind === "any" && type.presumed === undefined ? type : ANY.inferred;
}

export function alternativesOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : type.kind === "never" ? [] : [type];
}

export function partsOf(type: Type): readonly Type[] {
  return type.kind === "intersection" ? type.members : [type];
}

/** Whether a value of this type may be left out. */
export function isOptional(type: Type): boolean {
  switch (type.kind) {
    case "any":
    case "error":
    case "unknown":
      return true;
    case "union":
      return representativesOf(type).some(isOptional);
    case "intersection":
      return type.members.every(isOptional);
    case "negation":
      return !isOptional(type.inner);
    default:
      return type === nilType;
  }
}

/** Whether the type is nominal, or a union or intersection with a nominal member. */
export function hasNominal(type: Type): boolean {
  if (type.kind === "union" || type.kind === "intersection") return representativesOf(type).some(hasNominal);
  return type.kind === "nominal";
}

/** The type under all of its outer nominal layers. */
export function baseOf(type: Type): Type {
  let base = type;
  while (base.kind === "nominal") base = representationOf(base);
  return base;
}

/** Whether every value of the type is of the primitive, nominal layers aside. */
export function isOfPrimitive(type: Type, primitive: Type): boolean {
  const base = baseOf(type);
  if (base.kind === "union") return representativesOf(base).every((member) => isOfPrimitive(member, primitive));
  if (base.kind === "intersection") return base.members.some((member) => isOfPrimitive(member, primitive));
  return (base.kind === "singleton" ? primitiveOf(base) : base) === primitive;
}

/** A known instance counts as its class here, since any other of that class may take its place. */
export function inherits(type: ExternType, ancestor: ExternType): boolean {
  const wanted = ancestor.node === undefined ? ancestor : ancestor.parent;
  for (let step: ExternType | undefined = type; step !== undefined; step = step.parent) {
    // Projects that redeclare a class each have a copy of it, and one may require the other's modules.
    if (step === wanted || (step.name === wanted?.name && step.location?.path === wanted.location?.path)) return true;
  }
  return false;
}

/** Whether the type is a generic that a test has shown to be some table or function, of which no more can be known. */
export function isTestedGeneric(type: Type): boolean {
  if (type.kind !== "intersection" || !type.members.some(isTypeVariable)) return false;
  return type.members.some((part) => part === anyTableType || part === anyFunctionType);
}

/** The type of the value at `index`, or undefined when the pack is known to be shorter. */
export function valueAt(values: Pack, index: number): Type | undefined {
  const { head, tail } = values;
  return head[index] ?? (tail?.kind === "genericPack" ? unknownType : tail && valueInTail(tail, index - head.length));
}

/** The variable for an unannotated `...`, while its function is being checked. */
export function openVarargsOf(tail: Pack["tail"]): InferenceVariable | undefined {
  const presumed = tail?.kind === "any" ? tail.presumed : undefined;
  return presumed !== undefined && isOpenVariable(presumed) && presumed.inference.role === "varargs"
    ? presumed
    : undefined;
}

/** Each value of an unannotated `...` has a variable of its own. */
function valueInTail(tail: Type, place: number): Type {
  const varargs = openVarargsOf(tail);
  return varargs === undefined ? tail : presume(fieldVariable(varargs, String(place)));
}

/** How many values of an unannotated `...` are followed to where they are returned or passed to a callback. */
const FOLLOWED_VARARGS = 4;

/** Lists the first values of an unannotated `...` one by one. */
export function withVarargsSpread(values: Pack): Pack {
  if (openVarargsOf(values.tail) === undefined) return values;
  const length = values.head.length + FOLLOWED_VARARGS;
  return pack(
    Array.from({ length }, (_, index) => valueAt(values, index) ?? ANY.parameter),
    ANY.parameter,
  );
}

/** Undoes `withVarargsSpread`, down to the last value that `keeps` picks. */
export function withVarargsGathered(values: Pack, keeps?: (type: Type, index: number) => boolean): Pack {
  if (values.tail?.kind !== "any") return values;
  const last = values.head.findLastIndex(
    (type, index) => type.kind !== "any" || type === anyType || keeps?.(type, index) === true,
  );
  return last === values.head.length - 1 ? values : pack(values.head.slice(0, last + 1), values.tail);
}

/** Like `valueAt`, but undefined too where the value belongs to a generic pack. */
export function knownValueAt({ head, tail }: Pack, index: number): Type | undefined {
  return head[index] ?? (tail?.kind === "genericPack" ? undefined : tail && valueInTail(tail, index - head.length));
}

/** The types of all the values. Those of a generic pack may be anything. */
export function typesIn({ head, tail }: Pack): readonly Type[] {
  return tail === undefined ? head : [...head, tail.kind === "genericPack" ? ANY.extraValues : tail];
}

export function asType(argument: Argument | undefined): Type {
  if (argument === undefined) return nilType;
  return argument.kind === "pack" ? (valueAt(argument, 0) ?? nilType) : argument;
}

/** How many values must be given for these parameters. */
export function requiredCount(parameters: Pack): number {
  return parameters.head.findLastIndex((type) => !isOptional(type)) + 1;
}

/** Whether the type was inferred from a table literal. */
export function isLiteralTable(type: Type): boolean {
  return type.kind === "table" && (type.state === "open" || type.state === "inferred");
}

/** The table that holds a value's own fields. */
export function ownTableOf(type: Type): TableType | undefined {
  if (type.kind === "metatable") return ownTableOf(type.table);
  return type.kind === "table" ? type : undefined;
}

/** The nominal type that this is, perhaps narrowed. */
export function nominalOf(type: Type): NominalType | undefined {
  return partsOf(type).find((part) => part.kind === "nominal");
}

/** False for the types that at a glance hold no nominal type, at any depth. */
export function mayCarryNominal(type: Type): boolean {
  switch (type.kind) {
    case "union":
    case "intersection":
      return representativesOf(type).some(mayCarryNominal);
    case "any":
      return type.presumed !== undefined && mayCarryNominal(type.presumed);
    case "error":
    case "unknown":
    case "never":
    case "primitive":
    case "singleton":
    case "negation":
    case "generic":
      return false;
    default:
      return true;
  }
}

/** Whether the type is that of an `unknown` which tests have shown to be a table, perhaps with certain fields. */
export function isTestedTable(type: Type): boolean {
  const isFromTest = (part: Type): boolean =>
    part === anyTableType || (part.kind === "table" && part.state === "shape");
  return (
    type === anyTableType ||
    (type.kind === "intersection" && type.members.includes(anyTableType) && type.members.every(isFromTest))
  );
}
