/** The lints: their codes, Luau's names for them, and how an editor draws them. */
import type { Diagnostic, DiagnosticCode, RelatedPlace } from "../../inference/diagnostics/diagnostic";
import type { Span } from "../../syntax/ast";
import type { Fix } from "../results";

export type LintTag = "unnecessary" | "deprecated";

interface LintKind {
  /** Its name in `--!nolint` and `.luaurc`. */
  readonly luauName: string;
  readonly tag?: LintTag;
  /** It judges how statements nest or what is missing from the file, which a syntax error leaves in doubt. */
  readonly needsWholeFile?: true;
}

export const LINTS: ReadonlyMap<DiagnosticCode, LintKind> = new Map<DiagnosticCode, LintKind>([
  ["unused-local", { luauName: "LocalUnused", tag: "unnecessary" }],
  ["unused-function", { luauName: "FunctionUnused", tag: "unnecessary" }],
  ["unused-require", { luauName: "ImportUnused", tag: "unnecessary" }],
  ["unreachable-code", { luauName: "UnreachableCode", tag: "unnecessary", needsWholeFile: true }],
  ["deprecated", { luauName: "DeprecatedApi", tag: "deprecated" }],
  ["duplicate-key", { luauName: "TableLiteral" }],
  ["undeclared-global", { luauName: "UnknownGlobal", needsWholeFile: true }],
  ["global-used-as-local", { luauName: "GlobalUsedAsLocal", needsWholeFile: true }],
  ["builtin-global-write", { luauName: "BuiltinGlobalWrite" }],
  ["placeholder-read", { luauName: "PlaceholderRead" }],
  ["local-shadow", { luauName: "LocalShadow", needsWholeFile: true }],
  ["duplicate-local", { luauName: "DuplicateLocal" }],
  ["duplicate-function", { luauName: "DuplicateFunction", needsWholeFile: true }],
  ["uninitialized-local", { luauName: "UninitializedLocal", needsWholeFile: true }],
  ["unbalanced-assignment", { luauName: "UnbalancedAssignment" }],
  ["implicit-return", { luauName: "ImplicitReturn", needsWholeFile: true }],
  ["same-line-statement", { luauName: "SameLineStatement", needsWholeFile: true }],
  ["multi-line-statement", { luauName: "MultiLineStatement", needsWholeFile: true }],
  ["duplicate-condition", { luauName: "DuplicateCondition" }],
  ["misleading-and-or", { luauName: "MisleadingAndOr" }],
  ["comparison-precedence", { luauName: "ComparisonPrecedence" }],
  ["unknown-type-name", { luauName: "UnknownType" }],
  ["for-range", { luauName: "ForRange" }],
  ["integer-parsing", { luauName: "IntegerParsing" }],
  ["format-string", { luauName: "FormatString" }],
  ["table-operations", { luauName: "TableOperations" }],
  ["comment-directive", { luauName: "CommentDirective" }],
  ["redundant-native-attribute", { luauName: "RedundantNativeAttribute", tag: "unnecessary" }],
  ["needless-cast", { luauName: "NeedlessCast", tag: "unnecessary" }],
]);

/** Luau has this second name for some of what we call `deprecated`. */
export const DEPRECATED_GLOBAL = "DeprecatedGlobal";
export const LUAU_NAMES: readonly string[] = [
  ...[...LINTS.values()].map(({ luauName }) => luauName),
  DEPRECATED_GLOBAL,
];

export function tagsOf(code: DiagnosticCode): readonly LintTag[] {
  const tag = LINTS.get(code)?.tag;
  return tag === undefined ? [] : [tag];
}

export interface Lint extends Diagnostic {
  /** Turning off any of these in `--!nolint` or `.luaurc` turns it off. */
  readonly luauNames: readonly string[];
  /** Worked out only when they are asked for. */
  readonly fixes: () => readonly Fix[];
}

export function isLint(diagnostic: Diagnostic): diagnostic is Lint {
  return "luauNames" in diagnostic;
}

export function hint(
  { start, end }: Span,
  code: DiagnosticCode,
  message: string,
  fixes: () => readonly Fix[] = () => [],
  related: readonly RelatedPlace[] = [],
): Lint {
  const luauNames = [LINTS.get(code)?.luauName ?? code];
  return { start, end, code, severity: "hint", message, related, cause: undefined, luauNames, fixes };
}

/** A lint about something that is already there, with a link to the first. */
export function repetition(path: string, span: Span, code: DiagnosticCode, message: string, first: Span): Lint {
  const location = { path, start: first.start, end: first.end };
  return hint(span, code, message, undefined, [{ location, message: "The other one is here." }]);
}
