import type { Type } from "../model";

/** One step from a type into a part of it. */
export type Step =
  | { readonly kind: "property"; readonly name: string }
  | { readonly kind: "parameter" | "result"; readonly index: number }
  | { readonly kind: "key" | "value" | "metatable" };

export type Reason =
  | { readonly kind: "different" }
  /** The part fits when read, but could be overwritten with something that the original does not allow. */
  | { readonly kind: "invariant" }
  | { readonly kind: "missing" | "read-only" | "write-only"; readonly name: string }
  | { readonly kind: "no-indexer" | "no-guard" | "too-complex" }
  | { readonly kind: "count"; readonly of: "parameter" | "result"; readonly actual: number; readonly expected: number };

/** The innermost pair of types that fails to relate, and the way to it. */
export interface Mismatch {
  readonly actual: Type;
  readonly expected: Type;
  reason: Reason;
  /** Outermost first. */
  readonly path: Step[];
}
