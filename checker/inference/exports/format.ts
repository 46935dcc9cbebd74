/**
 * A module's exports as JSON: a list of records, which name each other by their place in it. A type that its parts
 * decide, such as a union, is written as those parts. One that has an identity is written once, by the first module that
 * exports it, and other modules point there.
 */
import { BUILT_IN_FUNCTIONS } from "../../reduction/built-ins";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { unrecordedParameter, unsolvedType } from "../../types/inference-variables";
import type * as T from "../../types/model";
import type { TypeDefinition } from "../annotations/scope";
import type { TypeFunctionSource } from "../annotations/type-function-source";
import type { ModuleExports } from "../contract";
import { recursivePack } from "../functions/recursion";
import type { Route } from "./surroundings";

export const FORMAT_VERSION = 1;

/** What a record stands for. */
export type Stored = T.Part | T.Interned | T.ClassFacts | TypeDefinition;

/** The place of a record. */
export type Ref = number;
export type OptionalRef = Ref | null;
export type StoredLocation = readonly [path: number, start: number, end: number];
export type OptionalLocation = StoredLocation | null;
export type StoredAlias = readonly [declaration: Ref, name: string, args: readonly Ref[], OptionalLocation] | null;

export type StoredProperty = readonly [
  name: string,
  read: OptionalRef,
  write: OptionalRef,
  location: OptionalLocation,
  literal: OptionalRef,
  demand: NonNullable<T.Property["demand"]> | null,
];
export type StoredIndexer = readonly [key: Ref, read: OptionalRef, write: OptionalRef, literal: OptionalRef];

export interface TableRecord {
  readonly is: "table";
  readonly state: T.TableType["state"];
  readonly alias: StoredAlias;
  readonly variables: readonly Ref[];
  readonly isBuiltIn: boolean;
  readonly class: OptionalRef;
  readonly properties: readonly StoredProperty[];
  readonly indexer: StoredIndexer | null;
}

export interface FunctionRecord {
  readonly is: "function";
  readonly at: OptionalLocation;
  readonly variables: readonly Ref[];
  readonly signature: readonly [generics: readonly Ref[], parameters: Ref, returns: Ref];
  readonly names: readonly (string | null)[];
  readonly alias: StoredAlias | undefined;
  readonly intrinsic: string | undefined;
  readonly infersParameters: true | undefined;
  readonly isStub: true | undefined;
  readonly isDeprecated: true | undefined;
  readonly requirements: readonly (readonly [key: string, StoredLocation])[] | undefined;
}

export interface VariableRecord {
  readonly is: "variable";
  readonly name: string;
  readonly isPresumed: boolean;
  readonly isPlaceholder: boolean;
  readonly self: OptionalRef;
  readonly alternatives: readonly Ref[];
  /** A search for a field follows these two. */
  readonly fields: readonly (readonly [name: string, Ref])[];
  readonly element: OptionalRef;
}

export interface DeclarationRecord extends Pick<T.NominalDeclaration, "key" | "name" | "flavor" | "seal"> {
  readonly is: "declaration";
  readonly isQuantity: boolean;
  readonly at: StoredLocation;
  readonly parameters: readonly Ref[];
  readonly type: Ref;
}

export interface ConditionalRecord {
  readonly is: "conditional";
  readonly name: string;
  readonly isBranch: boolean;
  readonly isContinued: boolean;
  readonly captured: readonly Ref[];
  readonly distributed: OptionalRef;
  readonly inferred: readonly Ref[];
  readonly wildcards: readonly Ref[];
  readonly parts: readonly [pattern: Ref, whenTrue: Ref, whenFalse: Ref];
}

export interface TypeFunctionRecord {
  readonly is: "type function";
  readonly source: Omit<TypeFunctionSource, "location" | "uses">;
  readonly at: StoredLocation;
  readonly wrapper: Pick<T.NominalDeclaration, "key" | "seal"> | undefined;
  readonly uses: readonly (readonly [name: string, Ref])[];
}

export interface AliasRecord {
  readonly is: "alias";
  readonly name: string;
  readonly at: StoredLocation;
  readonly parameters: readonly Ref[];
  readonly fallbacks: readonly OptionalRef[];
  readonly nominal: OptionalRef;
  readonly body: Ref;
}

export type StoredRecord =
  | { readonly is: "constant"; readonly name: string }
  | { readonly is: "surrounding"; readonly route: Route }
  | { readonly is: "elsewhere"; readonly link: number; readonly ref: Ref }
  | { readonly is: "any"; readonly reason: string; readonly presumed: OptionalRef }
  | { readonly is: "error"; readonly reason: string }
  /** A number is its text, since JSON has no infinity. */
  | { readonly is: "singleton"; readonly value: string | boolean | readonly [string]; readonly isFresh: boolean }
  | {
      readonly is: "pack";
      readonly head: readonly Ref[];
      readonly tail: Ref | undefined;
      readonly guard: (Omit<T.Guard, "type"> & { readonly type: Ref }) | undefined;
    }
  | {
      readonly is: "union" | "intersection" | "metatable" | "negation" | "map";
      readonly parts: readonly Ref[];
      readonly alias: StoredAlias | undefined;
    }
  | { readonly is: "nominal" | "computed" | "instance"; readonly of: Ref; readonly args: readonly Ref[] }
  | { readonly is: "generic" | "genericPack"; readonly name: string }
  | { readonly is: "identity" }
  | {
      readonly is: "class";
      readonly name: string;
      readonly hasInstances: boolean;
      readonly fields: readonly StoredProperty[];
    }
  | { readonly is: "part of type function"; readonly of: Ref; readonly part: "computation" | "nominal" }
  | { readonly is: "fixed"; readonly at: OptionalLocation; readonly type: Ref }
  | { readonly is: "parameter"; readonly at: StoredLocation; readonly variable: Ref }
  | TableRecord
  | FunctionRecord
  | VariableRecord
  | DeclarationRecord
  | ConditionalRecord
  | TypeFunctionRecord
  | AliasRecord;

export interface StoredExports {
  readonly version: number;
  readonly value: Ref;
  readonly types: readonly (readonly [name: string, Ref])[];
  readonly flags: Omit<ModuleExports, "value" | "types">;
  readonly paths: readonly string[];
  readonly records: readonly StoredRecord[];
}

/** What the checker tells by identity, and every run has its own of. */
export const CONSTANTS: ReadonlyMap<string, Stored> = new Map<string, Stored>([
  ...Object.entries(make).flatMap(([name, value]) => ("kind" in value ? [[name, value] as const] : [])),
  ...Object.entries(ANY).map(([name, type]) => [`any ${name}`, type] as const),
  ...Object.entries({ unsolvedType, unrecordedParameter, recursivePack }),
  ...[...BUILT_IN_FUNCTIONS].map(([name, { computation }]) => [`function ${name}`, computation] as const),
]);
