import type { Expression, IfStatement, Span } from "../../syntax/ast";
import type { Location, Type } from "../../types/model";
import type { TypeScope } from "../annotations/scope";

export const DIAGNOSTIC_CODES = [
  "syntax-error",
  "type-mismatch",
  "nominal-mismatch",
  "nominal-operator",
  "invalid-operator",
  "invalid-cast",
  "invalid-intersection",
  "invalid-declaration",
  "invalid-type-arguments",
  "unknown-global",
  "unknown-type",
  "unknown-property",
  "unknown-module",
  "require-cycle",
  "property-access",
  "possibly-nil",
  "not-callable",
  "not-iterable",
  "argument-count",
  "value-count",
  "missing-return",
  "never-parameter",
  "invalid-guard",
  "sealed-cast",
  "unchecked-nominal",
  "impossible-comparison",
  "swapped-id",
  "type-function-error",
  "type-function-print",
  "limit-exceeded",
  "unused-ignore",
  "unused-mark",
  "invalid-configuration",
  "unreadable-file",
  "internal-error",
  "unused-local",
  "unused-function",
  "unused-require",
  "unreachable-code",
  "deprecated",
  "duplicate-key",
  "undeclared-global",
  "global-used-as-local",
  "builtin-global-write",
  "placeholder-read",
  "local-shadow",
  "duplicate-local",
  "duplicate-function",
  "uninitialized-local",
  "unbalanced-assignment",
  "implicit-return",
  "same-line-statement",
  "multi-line-statement",
  "duplicate-condition",
  "misleading-and-or",
  "comparison-precedence",
  "unknown-type-name",
  "for-range",
  "integer-parsing",
  "format-string",
  "table-operations",
  "comment-directive",
  "redundant-native-attribute",
  "needless-cast",
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];
export type Severity = "error" | "warning" | "hint";

export interface RelatedPlace {
  readonly location: Location;
  readonly message: string;
}

/** An expression whose type is not the one required. */
export interface Offender {
  readonly expression: Expression;
  readonly actual: Type;
  readonly required: Type;
}

/** What a fix is computed from. */
export type Cause =
  /** The diagnostic goes when every offender of any one alternative has its required type. */
  | { readonly kind: "operands"; readonly alternatives: readonly (readonly Offender[])[]; readonly scope: TypeScope }
  /** An `if` chain that ends a function, and the literals that its subject can be which no branch handles. */
  | {
      readonly kind: "uncovered";
      readonly chain: IfStatement;
      readonly subject: Expression;
      readonly members: readonly string[];
    }
  | { readonly kind: "unknown-name"; readonly name: string; readonly scope: TypeScope }
  | { readonly kind: "unknown-member"; readonly name: Span; readonly owner: Type }
  /** A name, perhaps in quotes, that should be one of the candidates. */
  | { readonly kind: "misspelt"; readonly name: Span; readonly candidates: readonly string[] };

export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly RelatedPlace[];
  readonly cause: Cause | undefined;
}
