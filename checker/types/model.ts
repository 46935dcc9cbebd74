/** The values that stand for types. They are made by the functions in `create.ts`, `union.ts` and `intersection.ts`. */
import type { Span } from "../syntax/ast";
import type { InternNode } from "./intern";

export interface Location extends Span {
  readonly path: string;
}

export type Type =
  | AnyType
  | ErrorType
  | UnknownType
  | NeverType
  | PrimitiveType
  | SingletonType
  | TableType
  | MetatableType
  | FunctionType
  | ExternType
  | UnionType
  | IntersectionType
  | NegationType
  | GenericType
  | InferenceVariable
  | NominalType
  | ComputedType;

export interface Interned {
  readonly id: number;
  /** What was built from this and older values; see `intern.ts`. */
  derived: InternNode | undefined;
}

/** The name under which the user declared a type. */
export interface AliasName {
  /** Stands for the declaration, so that instances of two aliases with one name are not taken for each other. */
  readonly declaration: Interned;
  readonly name: string;
  readonly args: readonly Argument[];
  readonly location: Location | undefined;
}

/** Allows every use. The ones that we make, each with its reason, come from `dynamic.ts`. */
export interface AnyType extends Interned {
  readonly kind: "any";
  /** Why the type is not known, as a sentence. Undefined for the `any` that the user wrote. */
  readonly reason: string | undefined;
  /** What unannotated code suggests that the value is. It shows in the editor, and only a mix-up is held against it. */
  readonly presumed: Type | undefined;
}

/** The type of something already reported, which silences what follows from it. */
export interface ErrorType extends Interned {
  readonly kind: "error";
  /** What was reported, where that is in another place than its uses, for the hover. */
  readonly reason: string | undefined;
}

export interface UnknownType extends Interned {
  readonly kind: "unknown";
}

export interface NeverType extends Interned {
  readonly kind: "never";
}

/** `table`, `function` and `userdata` stand for every value of that sort. No annotation names them. */
export type PrimitiveName =
  "nil" | "boolean" | "number" | "integer" | "string" | "thread" | "buffer" | "table" | "function" | "userdata";

export interface PrimitiveType extends Interned {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

export interface SingletonType extends Interned {
  readonly kind: "singleton";
  /** A string is a byte string. */
  readonly value: string | boolean | number;
  /** It comes from a literal expression, and widens to its primitive when stored. */
  readonly isFresh: boolean;
}

/** A property or an indexer's value. A read-only one has no `write`, and a write-only one no `read`. */
export interface Slot {
  read: Type | undefined;
  write: Type | undefined;
}

export interface Property extends Slot {
  /** The literal that an inferred property was given, while nothing else has been assigned to it. */
  literal: Type | undefined;
  /** For a field that a function reads from an unannotated parameter: whether an argument must have it. */
  demand: "required" | "optional" | undefined;
  /** Only a property of an extern type can be. A function is marked on its own type. */
  readonly isDeprecated?: boolean;
  readonly location: Location | undefined;
}

export interface Indexer extends Slot {
  key: Type;
  /** The literals that a table was written with, while nothing else has been put in it. */
  literal?: Type | undefined;
}

export interface Members {
  readonly properties: Map<string, Property>;
  indexer: Indexer | undefined;
}

/** A table or function type as the result of substituting into another. */
export interface Instance<T> {
  readonly origin: T;
  readonly substitution: Substitution;
}

export interface TableType extends Interned {
  readonly kind: "table";
  /** Read them with `membersOf`. They are resolved on demand, which is what lets a type mention itself. */
  members: Members | (() => Members);
  /**
   * An open table still gains fields, an inferred one has stopped, and a declared one was written as a type. A shape
   * lists what is read from a value, which need not be a table.
   */
  state: "open" | "inferred" | "declared" | "shape";
  alias: AliasName | undefined;
  /** The type variables that it mentions, once known. */
  variables: readonly Variable[] | undefined;
  instance: Instance<TableType> | undefined;
  /** It is written in the declarations of Luau or Roblox, not by the user. */
  isBuiltIn: boolean;
  /** Set for a table that has methods or instances. */
  class: ClassFacts | undefined;
}

/** What a module's constructors and methods say of the objects that a table serves. */
export interface ClassFacts {
  readonly name: string;
  /** False for a service, which is its own only object. */
  hasInstances: boolean;
  /** The fields that are assigned to those objects. */
  readonly fields: Map<string, Property>;
}

export interface MetatableType extends Interned {
  readonly kind: "metatable";
  readonly table: Type;
  readonly metatable: Type;
  readonly alias: AliasName | undefined;
}

export interface Signature {
  readonly generics: readonly Variable[];
  /** A method's `self` is the first. */
  readonly parameters: Pack;
  readonly names: readonly (string | undefined)[];
  readonly returns: Pack;
}

export interface FunctionType extends Interned {
  readonly kind: "function";
  /** Read it with `signatureOf`. Resolving it may check the function's body. */
  signature: Signature | (() => Signature);
  alias: AliasName | undefined;
  variables: readonly Variable[] | undefined;
  instance: Instance<FunctionType> | undefined;
  readonly location: Location | undefined;
  /**
   * From `@[intrinsic "name"]` in a definition file: the rule for calls that a signature cannot express. It is "called"
   * for a signature that was inferred from a call of an unannotated parameter.
   */
  intrinsic: string | undefined;
  /** Its whole signature comes from its own body, and so says nothing of another's. */
  infersParameters: boolean;
  /** It does nothing, and only holds the place of the function that replaces it. */
  isStub: boolean;
  isDeprecated: boolean;
  /** For each nominal type that its body asks of an unannotated parameter, by key, a place that does. */
  requirements: ReadonlyMap<string, Location> | undefined;
}

/** A node of a Rojo instance tree. */
export interface InstanceNode {
  readonly name: string;
  readonly className: string;
  readonly parent: InstanceNode | undefined;
  readonly children: ReadonlyMap<string, InstanceNode>;
  /** Why nothing is known of its class, for which `Instance` then stands. It is a sentence for the hover. */
  readonly whyUnknown?: string | undefined;
}

/** A class of the host, related to others by inheritance alone. */
export interface ExternType extends Interned {
  readonly kind: "extern";
  readonly name: string;
  readonly parent: ExternType | undefined;
  /** Its own members, metamethods among them. Read them with `membersOf`. */
  members: Members | (() => Members);
  readonly location: Location | undefined;
  /** Set when this is one known instance of the class `parent`. */
  readonly node: InstanceNode | undefined;
}

export interface UnionType extends Interned {
  readonly kind: "union";
  /** At least two, and none is a union. */
  readonly members: readonly Type[];
  /** The members before named unions among them were flattened, for printing. */
  readonly written: readonly Type[];
  readonly alias: AliasName | undefined;
}

export interface IntersectionType extends Interned {
  readonly kind: "intersection";
  /** At least two, and none is an intersection. One is a union only where there were too many to multiply out. */
  readonly members: readonly Type[];
  readonly alias: AliasName | undefined;
}

/** Every value that is not an `inner`. */
export interface NegationType extends Interned {
  readonly kind: "negation";
  readonly inner: Type;
}

/** One demand that a function's body makes of an unannotated parameter. */
export interface Use {
  readonly required: Type;
  readonly span: Span;
  readonly role: "value" | "concatenation" | "arithmetic";
  /** Whether an argument is held to it only as far as mix-ups go. */
  readonly isPresumed: boolean;
  /** Whether every call of the function comes to it. */
  readonly isUnconditional: boolean;
}

/** What has been learnt of an unannotated parameter, or of a value taken from one. */
export interface Inference {
  /** False once its function has been checked. Outside that function's signature it then acts as `any`. */
  isOpen: boolean;
  /**
   * Whether what is asked of it from now on is only presumed: from the start outside strict mode, and otherwise once its
   * type has been tested or it has been overwritten.
   */
  isPresumed: boolean;
  readonly uses: Use[];
  readonly fields: Map<string, InferenceVariable>;
  /** For a field: where it is first read, unless that read was only presumed. */
  firstRead: Span | undefined;
  /** Where an element of it is first assigned to. */
  writtenAt: Span | undefined;
  /** For a field or an element: the values that are assigned to it. */
  readonly written: Type[];
  /** The keys that it is indexed with. */
  readonly keys: Type[];
  /** The value that indexing it gives. */
  element: InferenceVariable | undefined;
  readonly calls: InferredCall[];
  /** It is tested for `nil`, so it need not be given. */
  isOptional: boolean;
  /** The types that it is tested for, which it may be whatever its later uses. */
  readonly alternatives: Type[];
  /** All the variables of its function, which grows as values are taken from them. */
  readonly siblings: InferenceVariable[];
  /** `instantiation` stands for a generic of a function that an unannotated value was passed to. */
  role: "parameter" | "value" | "instantiation" | "varargs";
  /** For the result of an operator on such values, the computation that gives it. */
  definition: Type | undefined;
  /** Whether it is indexed or measured with `#`, so that an argument must be something that can be. */
  hasMembers: boolean;
  /** For `self`: the type of the objects that its method serves. */
  self: Type | undefined;
}

export interface InferredCall {
  readonly span: Span;
  readonly args: Pack;
  readonly result: InferenceVariable;
  readonly isPresumed: boolean;
}

/** A type parameter that the user declared. */
export interface GenericType extends Interned {
  readonly kind: "generic";
  readonly name: string;
}

/** Stands for an unannotated parameter, or a value taken from one: in its function's body, or in its signature. */
export interface InferenceVariable extends Interned {
  readonly kind: "variable";
  readonly name: string;
  readonly inference: Inference;
}

export interface GenericPackType extends Interned {
  readonly kind: "genericPack";
  readonly name: string;
}

export type TypeVariable = GenericType | InferenceVariable;
export type Variable = TypeVariable | GenericPackType;

/** What a call tells of one of its arguments. */
export interface Guard {
  /** `is` holds exactly when the call is true, `implies` at least then, and `asserts` once it has returned. */
  readonly form: "is" | "implies" | "asserts";
  /** The place of the parameter, a method's `self` being the first. */
  readonly index: number;
  readonly type: Type;
  /** It was not written, but follows from a body that is one test. */
  readonly isInferred: boolean;
}

/** A list of values. A `Type` as the tail is any number of further values of that type. */
export interface Pack {
  readonly kind: "pack";
  readonly head: readonly Type[];
  readonly tail: Type | GenericPackType | undefined;
  /** Only a function's results have one. */
  readonly guard: Guard | undefined;
}

export type Argument = Type | Pack;
/** Anything that a type can be made of. */
export type Part = Argument | GenericPackType;
export type Substitution = ReadonlyMap<Variable, Argument>;

export interface NominalDeclaration extends Interned {
  /** The identity: made of the module and the name, so that it survives an edit to the module. */
  readonly key: string;
  readonly name: string;
  readonly flavor: "distinct" | "unique";
  /** Set when only its module may create its values, with the names of the functions there that return one. */
  readonly seal: { readonly makers: readonly string[] } | undefined;
  /** It is marked to have arithmetic. That counts only over a number or a vector; see `quantities.ts`. */
  readonly isQuantity: boolean;
  readonly location: Location;
  representation: (args: readonly Argument[]) => Type;
  /** Its representation as data, once its module has exported it. A type function's result has none. */
  template: { readonly parameters: readonly Variable[]; readonly type: Type } | undefined;
}

export interface NominalType extends Interned {
  readonly kind: "nominal";
  readonly declaration: NominalDeclaration;
  readonly args: readonly Argument[];
  /** Read it with `representationOf`. */
  representation: Type | undefined;
}

/** How one member of a tested type fared in a conditional. */
export interface ConditionalStep {
  readonly member: Type;
  readonly matches: boolean;
  readonly result: Type;
}

export interface ConditionalTest {
  readonly subject: Type;
  readonly pattern: Type;
  readonly branches: readonly Type[];
}

/** A conditional type or a type function. */
export interface Computation extends Interned {
  readonly name: string;
  /** For one that a user wrote: its text and the types that it uses, which together decide its results. */
  readonly definition: (() => { readonly text: string; readonly parts: readonly (Argument | Variable)[] }) | undefined;
  /** How it is written, when that is not `name<…>`. */
  readonly print: ((args: readonly Argument[], print: (type: Argument) => string) => string) | undefined;
  /** For a conditional: what it tests, while it waits. */
  readonly tests: ((args: readonly Argument[]) => ConditionalTest) | undefined;
  /** For a conditional: the branch that each member takes, once it need not wait. */
  readonly trace: ((args: readonly Argument[]) => readonly ConditionalStep[]) | undefined;
  /** The result for these arguments, or a `ComputedType` when it must wait for a type variable among them. */
  apply(args: readonly Argument[]): Type;
  /** A type that every possible result fits. */
  bound(args: readonly Argument[]): Type;
}

/** A computation that waits for the type variables in its arguments. */
export interface ComputedType extends Interned {
  readonly kind: "computed";
  readonly computation: Computation;
  readonly args: readonly Argument[];
}
