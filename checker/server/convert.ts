/** From the checker's offsets and paths to the protocol's positions and URIs. */
import * as lsp from "vscode-languageserver";
import { type LintTag, tagsOf } from "../features/lints";
import type { Diagnostic, Severity } from "../inference/diagnostics/diagnostic";
import type { Span } from "../syntax/ast";
import type { LineMap } from "../syntax/lines";
import type { Location } from "../types/model";
import { DIAGNOSTIC_SOURCE } from "./protocol";
import type { ServerState } from "./state";

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  hint: lsp.DiagnosticSeverity.Hint,
};

const TAGS: Record<LintTag, lsp.DiagnosticTag> = {
  unnecessary: lsp.DiagnosticTag.Unnecessary,
  deprecated: lsp.DiagnosticTag.Deprecated,
};

export function toRange(lines: LineMap, { start, end }: Span): lsp.Range {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

/** Undefined for a place that cannot be opened, such as a built-in declaration. */
export function toLocation({ workspace, documents }: ServerState, location: Location): lsp.Location | undefined {
  const lines = workspace.linesOf(location.path);
  return lines && { uri: documents.uriOf(location.path), range: toRange(lines, location) };
}

/** There are no `lines` for a folder that cannot be read. */
export function toDiagnostic(state: ServerState, lines: LineMap | undefined, diagnostic: Diagnostic): lsp.Diagnostic {
  const relatedInformation = diagnostic.related.flatMap((related) => {
    const location = toLocation(state, related.location);
    return location ? [{ location, message: related.message }] : [];
  });
  const tags = "isFaded" in diagnostic ? [TAGS.unnecessary] : tagsOf(diagnostic.code).map((tag) => TAGS[tag]);
  const page = state.host.diagnosticsPage;
  return {
    range: lines ? toRange(lines, diagnostic) : lsp.Range.create(0, 0, 0, 0),
    severity: SEVERITIES[diagnostic.severity],
    code: diagnostic.code,
    ...(page !== undefined && { codeDescription: { href: `${page}#${diagnostic.code}` } }),
    ...(tags.length > 0 && { tags }),
    source: DIAGNOSTIC_SOURCE,
    message: diagnostic.message,
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}
