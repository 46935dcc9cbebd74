/** Small questions about a type that look no deeper than its top level. */
import { anyFunctionType, anyTableType, anyType, nilType, primitiveOf, representationOf, unknownType } from "./create";
import { samplesOf } from "./large-unions";
import type { Argument, ExternType, GenericType, Inference, NominalType, Pack, TableType, Type } from "./model";

export type OpenVariable = GenericType & { readonly inference: Inference };

/** An unannotated parameter, or a value taken from one, while its function is being checked. */
export function isOpenVariable(type: Type): type is OpenVariable {
  return type.kind === "generic" && type.inference !== undefined && type.inference.isOpen;
}

/** Whether a union that holds the type is that type alone. */
export function isTop({ kind }: Type): boolean {
  return kind === "any" || kind === "error" || kind === "unknown";
}

/** Whether the type allows every use, as `any` does. */
export function isDynamic(type: Type): boolean {
  if (type.kind === "generic") return type.inference !== undefined && !type.inference.isOpen;
  return type.kind === "any" || type.kind === "error";
}

/** An unannotated parameter, or a value taken from one, during its function's check or after it. */
export function isInferredVariable(type: Type): boolean {
  return type.kind === "generic" && type.inference !== undefined;
}

/** Whether nothing has been declared of the value, so that no use of it is a mistake. */
export function isUntyped(type: Type): boolean {
  return type.kind === "any" || type.kind === "error" || isInferredVariable(type);
}

/** Whether the type leaves open what sort of value it holds. */
export function couldBeAnything({ kind }: Type): boolean {
  return ["any", "error", "unknown", "generic", "computed", "negation"].includes(kind);
}

/** What any use of a dynamic type gives. */
export function dynamicResult(type: Type): Type {
  return type.kind === "error" ? type : anyType;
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
      return samplesOf(type).some(isOptional);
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
  if (type.kind === "union" || type.kind === "intersection") return samplesOf(type).some(hasNominal);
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
  if (base.kind === "union") return samplesOf(base).every((member) => isOfPrimitive(member, primitive));
  if (base.kind === "intersection") return base.members.some((member) => isOfPrimitive(member, primitive));
  return (base.kind === "singleton" ? primitiveOf(base) : base) === primitive;
}

/** A known instance counts as its class here, since any other of that class may take its place. */
export function inherits(type: ExternType, ancestor: ExternType): boolean {
  const wanted = ancestor.node === undefined ? ancestor : ancestor.parent;
  for (let step: ExternType | undefined = type; step !== undefined; step = step.parent) {
    if (step === wanted) return true;
  }
  return false;
}

/** Whether the type is a generic that a test has shown to be some table or function, of which no more can be known. */
export function isTestedGeneric(type: Type): boolean {
  if (type.kind !== "intersection" || !type.members.some((part) => part.kind === "generic")) return false;
  return type.members.some((part) => part === anyTableType || part === anyFunctionType);
}

/** The type of the value at `index`, or undefined when the pack is known to be shorter. */
export function valueAt(values: Pack, index: number): Type | undefined {
  const { head, tail } = values;
  return head[index] ?? (tail?.kind === "genericPack" ? unknownType : tail);
}

/** Like `valueAt`, but undefined too where the value belongs to a generic pack. */
export function knownValueAt({ head, tail }: Pack, index: number): Type | undefined {
  return head[index] ?? (tail?.kind === "genericPack" ? undefined : tail);
}

/** The types of all the values. Those of a generic pack may be anything. */
export function typesIn({ head, tail }: Pack): readonly Type[] {
  return tail === undefined ? head : [...head, tail.kind === "genericPack" ? anyType : tail];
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
