/** Constructors and accessors for the types that need no simplifying. */
import { ANY } from "./dynamic";
import { intern, nextId } from "./intern";
import type * as T from "./model";
import { standIn, standInCount } from "./provisional";

/** The `any` that the user wrote. Those that the checker makes are in `dynamic.ts`. */
export const anyType: T.AnyType = {
  kind: "any",
  id: nextId(),
  derived: undefined,
  reason: undefined,
  presumed: undefined,
};
/** Only for what a diagnostic has been given for. */
export const errorType: T.ErrorType = errorBecause(undefined);

export function errorBecause(reason: string | undefined): T.ErrorType {
  return { kind: "error", id: nextId(), derived: undefined, reason };
}

export const unknownType: T.UnknownType = { kind: "unknown", id: nextId(), derived: undefined };
export const neverType: T.NeverType = { kind: "never", id: nextId(), derived: undefined };

function primitive(name: T.PrimitiveName): T.PrimitiveType {
  return { kind: "primitive", id: nextId(), derived: undefined, name };
}

export const nilType = primitive("nil");
export const booleanType = primitive("boolean");
export const numberType = primitive("number");
export const integerType = primitive("integer");
export const stringType = primitive("string");
export const threadType = primitive("thread");
export const bufferType = primitive("buffer");
export const anyTableType = primitive("table");
export const anyFunctionType = primitive("function");
export const anyUserdataType = primitive("userdata");

type SingletonValue = T.SingletonType["value"];
const singletons = new Map<SingletonValue, T.SingletonType>();

export function singleton(value: SingletonValue): T.SingletonType {
  let type = singletons.get(value);
  if (type === undefined) {
    // V8 keeps a slice as a view of the whole text, which this table would then hold for each version of a file.
    const copy = typeof value === "string" ? ` ${value}`.slice(1) : value;
    type = { kind: "singleton", id: nextId(), derived: undefined, value: copy, isFresh: false };
    singletons.set(copy, type);
  }
  return type;
}

/** Not interned: a program has far more literals than literal types. */
export function freshSingleton(value: SingletonValue): T.SingletonType {
  return { kind: "singleton", id: nextId(), derived: undefined, value, isFresh: true };
}

export const trueType = singleton(true);
export const falseType = singleton(false);
export const freshTrue = freshSingleton(true);
export const freshFalse = freshSingleton(false);

export function primitiveOf(type: T.SingletonType): T.PrimitiveType {
  return typeof type.value === "string" ? stringType : typeof type.value === "number" ? numberType : booleanType;
}

export function pack(head: readonly T.Type[], tail?: T.Type | T.GenericPackType, guard?: T.Guard): T.Pack {
  return { kind: "pack", head, tail, guard };
}

export const emptyPack = pack([]);
export const anyPack = pack([], ANY.extraValues);
export const errorPack = pack([], errorType);
export const neverPack = pack([neverType], neverType);
/** The results of a call that is declared never to return. Other calls give `neverPack` only from a `never` value. */
export const divergingPack = pack([neverType], neverType);

export function property(read: T.Type | undefined, write: T.Type | undefined, location?: T.Location): T.Property {
  return { read, write, literal: undefined, demand: undefined, location };
}

export function indexer(key: T.Type, value: T.Type): T.Indexer {
  return { key, read: value, write: value };
}

export function members(properties = new Map<string, T.Property>(), index?: T.Indexer): T.Members {
  return { properties, indexer: index };
}

export const NO_VARIABLES: readonly T.Variable[] = [];

/** Leave `variables` out to have them found from the members. */
export function tableType(
  content: T.TableType["members"],
  state: T.TableType["state"] = "declared",
  variables?: readonly T.Variable[],
): T.TableType {
  return {
    kind: "table",
    id: nextId(),
    derived: undefined,
    members: content,
    state,
    alias: undefined,
    variables,
    instance: undefined,
    isBuiltIn: false,
    class: undefined,
  };
}

export function mapType(key: T.Type, value: T.Type): T.Type {
  return intern("m", undefined, [key, value], () => tableType(members(undefined, indexer(key, value))));
}

/** Any value from which a field of this type can be read. */
export function fieldShape(name: string, type: T.Type): T.TableType {
  return tableType(members(new Map([[name, property(type, undefined)]])), "shape");
}

export function metatableType(table: T.Type, metatable: T.Type, alias?: T.AliasName): T.Type {
  const make = (): T.Type => ({ kind: "metatable", id: nextId(), derived: undefined, table, metatable, alias });
  return alias === undefined ? intern("t", undefined, [table, metatable], make) : make();
}

export function signature(
  parameters: T.Pack,
  returns: T.Pack,
  generics: readonly T.Variable[] = NO_VARIABLES,
  names: T.Signature["names"] = [],
): T.Signature {
  return { generics, parameters, names, returns };
}

/** A thunk given as `content` must store the signature in the type once that is final. */
export function functionType(
  content: T.FunctionType["signature"],
  variables?: readonly T.Variable[],
  location?: T.Location,
): T.FunctionType {
  return {
    kind: "function",
    id: nextId(),
    derived: undefined,
    signature: content,
    alias: undefined,
    variables,
    instance: undefined,
    location,
    intrinsic: undefined,
    infersParameters: false,
    isStub: false,
    isDeprecated: false,
    requirements: undefined,
  };
}

/** What a function is taken for while its own annotations, through `typeof`, ask for its signature. */
export const CYCLIC_SIGNATURE = signature(pack([], ANY.recursive), pack([], ANY.recursive));

/** Whether it is an instance whose copy rests on a stand-in. `standIns` is their count from before it was made. */
function isCopiedEarly({ instance }: T.TableType | T.FunctionType, standIns: number): boolean {
  if (instance === undefined) return false;
  const { origin } = instance;
  return standInCount() !== standIns || (origin.kind === "function" && typeof origin.signature === "function");
}

/** A function type whose signature is resolved on first use. */
export function lazyFunctionType(
  resolve: () => T.Signature,
  variables?: readonly T.Variable[],
  location?: T.Location,
): T.FunctionType {
  const onFirstUse = (): T.Signature => {
    type.signature = () => standIn(CYCLIC_SIGNATURE);
    const standIns = standInCount();
    const found = resolve();
    type.signature = isCopiedEarly(type, standIns) ? onFirstUse : found;
    return found;
  };
  const type: T.FunctionType = functionType(onFirstUse, variables, location);
  return type;
}

export function externType(
  name: string,
  parent: T.ExternType | undefined,
  content: T.ExternType["members"],
  location?: T.Location,
  node?: T.InstanceNode,
): T.ExternType {
  return { kind: "extern", id: nextId(), derived: undefined, name, parent, members: content, location, node };
}

export function negation(inner: T.Type): T.Type {
  if (inner.kind === "negation") return inner.inner;
  if (inner.kind === "unknown") return neverType;
  if (inner.kind === "never") return unknownType;
  if (inner.kind === "any" || inner.kind === "error") return inner;
  return intern("~", undefined, [inner], () => ({ kind: "negation", id: nextId(), derived: undefined, inner }));
}

export function genericType(name: string): T.GenericType {
  return { kind: "generic", id: nextId(), derived: undefined, name };
}

export function inferenceVariable(name: string, inference: T.Inference): T.InferenceVariable {
  return { kind: "variable", id: nextId(), derived: undefined, name, inference };
}

/** A variable of the same sort and name, which stands for something else. */
export function renamed(variable: T.Variable): T.Variable {
  if (variable.kind === "variable") return inferenceVariable(variable.name, variable.inference);
  return variable.kind === "generic" ? genericType(variable.name) : genericPack(variable.name);
}

export function genericPack(name: string): T.GenericPackType {
  return { kind: "genericPack", id: nextId(), derived: undefined, name };
}

/** A variable as the argument that stands for itself. */
export function asArgument(variable: T.Variable): T.Argument {
  return variable.kind === "genericPack" ? pack([], variable) : variable;
}

export function nominalType(declaration: T.NominalDeclaration, args: readonly T.Argument[]): T.Type {
  return intern("n", declaration, args, () => ({
    kind: "nominal",
    id: nextId(),
    derived: undefined,
    declaration,
    args,
    representation: undefined,
  }));
}

export function computedType(computation: T.Computation, args: readonly T.Argument[]): T.Type {
  return intern("c", computation, args, () => ({
    kind: "computed",
    id: nextId(),
    derived: undefined,
    computation,
    args,
  }));
}

/** A type whose members need themselves, through `typeof` or a type function, sees them as unknown meanwhile. */
function cyclicMembers(): T.Members {
  return standIn(members(undefined, indexer(ANY.recursive, ANY.recursive)));
}

export function membersOf(type: T.TableType | T.ExternType): T.Members {
  const content = type.members;
  if (typeof content !== "function") return content;
  if (content === cyclicMembers) return cyclicMembers();
  type.members = cyclicMembers;
  const standIns = standInCount();
  const found = content();
  type.members = type.kind === "table" && isCopiedEarly(type, standIns) ? content : found;
  return found;
}

export function signatureOf(type: T.FunctionType): T.Signature {
  return typeof type.signature === "function" ? type.signature() : type.signature;
}

export function representationOf(type: T.NominalType): T.Type {
  if (type.representation !== undefined) return type.representation;
  const standIns = standInCount();
  const found = type.declaration.representation(type.args);
  // The declaration may still be being resolved, and a provisional answer is not kept.
  const isFinal = found.kind !== "error" && found !== ANY.recursive && standInCount() === standIns;
  return isFinal ? (type.representation = found) : found;
}
