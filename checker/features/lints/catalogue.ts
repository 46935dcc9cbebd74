/** The lints: their codes, Luau's names for them, and how an editor draws them. */
import type { Diagnostic, DiagnosticCode, RelatedPlace } from "../../inference/diagnostics/diagnostic";
import type { Span } from "../../syntax/ast";

export type LintTag = "unnecessary" | "deprecated";

interface Lint {
  /** Turning off any of these in `--!nolint` or `.luaurc` turns it off. */
  readonly luauNames: readonly string[];
  readonly tags: readonly LintTag[];
}

export const LINTS: ReadonlyMap<DiagnosticCode, Lint> = new Map<DiagnosticCode, Lint>([
  ["unused-local", { luauNames: ["LocalUnused"], tags: ["unnecessary"] }],
  ["unused-function", { luauNames: ["FunctionUnused"], tags: ["unnecessary"] }],
  ["unused-require", { luauNames: ["ImportUnused"], tags: ["unnecessary"] }],
  ["unreachable-code", { luauNames: ["UnreachableCode"], tags: ["unnecessary"] }],
  ["deprecated", { luauNames: ["DeprecatedApi", "DeprecatedGlobal"], tags: ["deprecated"] }],
  ["duplicate-key", { luauNames: ["TableLiteral"], tags: [] }],
]);

export function tagsOf(code: DiagnosticCode): readonly LintTag[] {
  return LINTS.get(code)?.tags ?? [];
}

export function hint(
  { start, end }: Span,
  code: DiagnosticCode,
  message: string,
  related: readonly RelatedPlace[] = [],
): Diagnostic {
  return { start, end, code, severity: "hint", message, related, cause: undefined };
}
