import type { SandboxFunction } from "../../reduction/sandbox/declarations";
import type { FunctionLiteral, TypeAlias, TypeFunction } from "../../syntax/ast";
import type { Argument, Computation, Location, NominalDeclaration, Type, Variable } from "../../types/model";
import type { TypeFunctionSource } from "./type-function-source";

/** What a type name stands for. */
export type TypeDefinition = AliasDefinition | VariableDefinition | FixedDefinition | FunctionDefinition;

export interface AliasDefinition {
  readonly kind: "alias";
  readonly name: string;
  readonly location: Location;
  /** Undefined once it is exported, as `scope` is. */
  readonly node: TypeAlias | undefined;
  /** Where the names in its right-hand side are looked up. */
  readonly scope: TypeScope | undefined;
  readonly parameters: readonly Variable[];
  readonly nominal: NominalDeclaration | undefined;
  /** The default of a parameter, which may mention those before it. */
  fallback(index: number): Argument | undefined;
  /** The type, with each parameter standing for itself. */
  body(): Type;
}

export interface VariableDefinition {
  readonly kind: "variable";
  readonly location: Location;
  readonly variable: Variable;
}

/** A primitive or an extern type. */
export interface FixedDefinition {
  readonly kind: "fixed";
  readonly location: Location | undefined;
  readonly type: Type;
}

export interface FunctionDefinition {
  readonly kind: "function";
  readonly location: Location | undefined;
  /** Undefined for a built-in one, and once it is exported. */
  readonly node: TypeFunction | undefined;
  /** Undefined for a built-in one. */
  readonly source?: TypeFunctionSource;
  readonly nominal: NominalDeclaration | undefined;
  readonly computation: Computation;
  /** How many arguments it takes, if that is fixed. */
  readonly arity: number | undefined;
  readonly sandboxed: SandboxFunction | undefined;
}

/** The type names declared by one block, function or generic declaration. */
export class TypeScope {
  readonly definitions = new Map<string, TypeDefinition>();
  /** Every type variable in force here. */
  variables: readonly Variable[];
  /** Whether this is the pattern of a conditional type, which declares what `infer` binds. */
  isPattern = false;
  inTypeFunction: boolean;
  /** Whether only what is certainly wrong is reported here, whatever the mode. */
  isLenient: boolean;

  constructor(
    readonly parent: TypeScope | undefined,
    /** The function whose locals a `typeof` here can see as they are narrowed. */
    readonly owner: FunctionLiteral | undefined = parent?.owner,
    /** The alias whose right-hand side this is inside. */
    public alias: TypeAlias | undefined = parent?.alias,
  ) {
    this.variables = parent?.variables ?? [];
    this.inTypeFunction = parent?.inTypeFunction ?? false;
    this.isLenient = parent?.isLenient ?? false;
  }

  declaring(name: string): TypeScope | undefined {
    return this.definitions.has(name) ? this : this.parent?.declaring(name);
  }

  lookup(name: string): TypeDefinition | undefined {
    return this.declaring(name)?.definitions.get(name);
  }
}
