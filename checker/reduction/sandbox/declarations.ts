/** What the checker tells the sandbox about the declarations that a type function can use. */
import type { FunctionLiteral } from "../../syntax/ast";
import type { Type } from "../../types/model";

export interface SandboxFunction {
  readonly kind: "function";
  readonly name: string;
  readonly path: string;
  readonly literal: FunctionLiteral;
  /** The text of the file, for line numbers and the digits of integer literals. */
  readonly source: string;
  /** The type functions and aliases in its scope. As in Luau, none of them hides a standard global or `types`. */
  lookup(name: string): SandboxFunction | SandboxAlias | undefined;
  /** Set for a `distinct type function`, and applied to its result wherever it is called. */
  readonly wrap: ((args: readonly Type[], result: Type) => Type) | undefined;
}

export interface SandboxAlias {
  readonly kind: "alias";
  readonly isGeneric: boolean;
  /** A string is an error message. */
  instantiate(args: readonly Type[]): Type | string;
}
