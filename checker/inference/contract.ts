/** What checking one module needs, and what it gives. */
import type { Bindings } from "../binding/bindings";
import type {
  Call,
  Cast,
  ConditionalNode,
  GuardNode,
  Local,
  Mode,
  Node,
  SourceFile,
  Span,
  TypeReference,
} from "../syntax/ast";
import type { CastKind } from "../types/crossings";
import type { Argument, Computation, InstanceNode, NominalDeclaration, NominalType, Type } from "../types/model";
import type { TypeDefinition, TypeScope } from "./annotations/scope";
import type { Diagnostic } from "./diagnostics/diagnostic";
import type { Environment } from "./environment";
import type { NodeLog } from "./node-log";

export interface ModuleExports {
  /** What `require` gives. */
  readonly value: Type;
  readonly types: ReadonlyMap<string, TypeDefinition>;
  /** True for a module that runs to its end with no `return`, which cannot be required. */
  readonly returnsNothing?: boolean;
  /** Whether it, or a module that it requires at any depth, declares a sealed type. */
  readonly reachesSealed?: boolean;
  /** True when no nominal type can be reached from it. */
  readonly isPlain?: boolean;
}

export type RequireResult =
  | { readonly kind: "module"; readonly path: string; readonly exports: ModuleExports }
  /** It cannot be known statically, so it is `any`. The reason is a sentence for the hover. */
  | { readonly kind: "dynamic"; readonly reason?: string }
  | { readonly kind: "failed"; readonly code: "unknown-module" | "require-cycle"; readonly message: string };

export interface ModuleInput {
  /** Absolute, with `/`. It is part of the identity of the module's nominal types. */
  readonly path: string;
  readonly source: SourceFile;
  readonly bindings: Bindings;
  /** The mode in force, the file's own comment included. */
  readonly mode: Mode;
  readonly environment: Environment;
  /** Further globals of type `any`. */
  readonly globals: readonly string[];
  /** The module's own place in the instance tree. */
  readonly script: InstanceNode | undefined;
  /** The tree's root, if that is a game. A module with no place in the tree can still reach it. */
  readonly game?: InstanceNode | undefined;
  /** Whether a child that the instance tree lacks is an error, rather than `any`. */
  readonly strictInstances: boolean;
  /** Whether `unchecked-nominal` is given for every nominal type, and not only for sealed ones. */
  readonly warnsOfUnchecked?: boolean;
  /** True when the environment has no nominal type: it has no definition file of the project's, and binds no id. */
  readonly hasPlainEnvironment?: boolean;
  /** What each of `bindings.requires` leads to. */
  readonly requires: ReadonlyMap<Call, RequireResult>;
  /** Whether to keep `ModuleFacts`, which only an editor needs. */
  readonly keepFacts: boolean;
}

export interface NominalCast {
  readonly node: Cast;
  readonly kind: CastKind;
  readonly from: Type;
  readonly to: Type;
}

/** A use of a conditional type or a type function, directly or through an alias that is one. */
export interface Reduction {
  readonly computation: Computation;
  readonly args: readonly Argument[];
  /** Still a `ComputedType` where it waits for a generic, and the error type where it failed. */
  readonly result: Type;
}

export interface ModuleFacts {
  /** The type of each expression, local declaration and annotation. */
  readonly types: NodeLog<Node, Type>;
  /** The type that the context wanted of an expression. */
  readonly expected: NodeLog<Node, Type>;
  /** The type names in force in each block, function and generic declaration. */
  readonly scopes: NodeLog<Node, TypeScope>;
  /** What each type reference and type declaration's name refers to. */
  readonly definitions: Map<Node, TypeDefinition>;
  /** Each place where the name of a nominal type is written, its declaration included. */
  readonly nominalNames: Map<Span, NominalDeclaration>;
  readonly casts: Map<Cast, NominalCast>;
  /** The values of type `any` that become a nominal type with no cast. */
  readonly unchecked: Map<Span, NominalType>;
  /** The written guards that create a nominal type, as a cast does. */
  readonly guards: Map<GuardNode, NominalType>;
  readonly reductions: Map<ConditionalNode | TypeReference, Reduction>;
}

export interface CheckedModule {
  readonly exports: ModuleExports;
  /** The locals that hold a required module, whose exported types they can name. */
  readonly imports: ReadonlyMap<Local, ModuleExports>;
  /**
   * Checks what `exports` did not need, once, and gives all of the module's diagnostics in source order: syntax
   * problems are included and `--@ignore` is applied.
   */
  diagnostics(): readonly Diagnostic[];
  /** The diagnostics of an edited text, without causes, if checking one function is enough to tell them. */
  draft?(text: string): readonly Diagnostic[] | undefined;
  /** Reading it finishes the check. */
  readonly facts: ModuleFacts | undefined;
}
