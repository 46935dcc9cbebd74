/** What a `type` value is made of, one level deep. */
import type { ExternType, NominalType, Variable } from "../../../types/model";
import type { TypeValue } from "./type-value";

export type Shape =
  | { readonly tag: LeafTag }
  | { readonly tag: "singleton"; readonly value: string | boolean }
  | { readonly tag: "negation"; readonly inner: TypeValue }
  | { readonly tag: "union" | "intersection"; readonly components: readonly TypeValue[] }
  | TableShape
  | FunctionShape
  | GenericShape
  | { readonly tag: "extern"; readonly type: ExternType }
  | { readonly tag: "distinct" | "unique"; readonly type: NominalType };

export const LEAF_TAGS = [
  "nil",
  "unknown",
  "never",
  "any",
  "boolean",
  "number",
  "integer",
  "string",
  "thread",
  "buffer",
] as const;
export type LeafTag = (typeof LEAF_TAGS)[number];

export interface SlotShape {
  readonly read: TypeValue | undefined;
  readonly write: TypeValue | undefined;
}

interface IndexerShape extends SlotShape {
  readonly key: TypeValue;
}

export interface TableShape {
  readonly tag: "table";
  readonly properties: Map<string, SlotShape>;
  indexer: IndexerShape | undefined;
  metatable: TypeValue | undefined;
}

/** A tail is a generic pack, or the type of any number of further values. */
export interface PackShape {
  readonly head: readonly TypeValue[];
  readonly tail: TypeValue | undefined;
}

export interface FunctionShape {
  readonly tag: "function";
  readonly generics: readonly TypeValue[];
  readonly parameters: PackShape;
  readonly names: readonly (string | undefined)[];
  readonly returns: PackShape;
}

export interface GenericShape {
  readonly tag: "generic";
  readonly name: string;
  readonly isPack: boolean;
  /** As in Luau, generics of one name are the same generic. One that the checker inferred has a key of its own. */
  readonly key: string;
  /** Undefined for one made by `types.generic`. */
  readonly variable: Variable | undefined;
}

export const NO_VALUES: PackShape = { head: [], tail: undefined };

export function emptyTable(): TableShape {
  return { tag: "table", properties: new Map(), indexer: undefined, metatable: undefined };
}

export function emptyFunction(): FunctionShape {
  return { tag: "function", generics: [], parameters: NO_VALUES, names: [], returns: NO_VALUES };
}

export function mapSlot<From, To>(
  { read, write }: { readonly read: From | undefined; readonly write: From | undefined },
  change: (part: From) => To,
): { read: To | undefined; write: To | undefined } {
  const changed = read === undefined ? undefined : change(read);
  return { read: changed, write: write === read ? changed : write === undefined ? undefined : change(write) };
}
