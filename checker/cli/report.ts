/** Diagnostics in the form that the command prints: by file, line and column. It is also the JSON format. */
import { diagnosticsOf, withLints } from "../features/lints";
import { fixesFor, mayHaveFixes, textualFixes } from "../features/fixes";
import { plainFindings } from "../features/plain-findings";
import { withRaisedLints, withSeverities } from "../features/policy";
import type { Fix } from "../features/results";
import type { Diagnostic, DiagnosticCode, Severity } from "../inference/diagnostics/diagnostic";
import type { Span } from "../syntax/ast";
import type { LineMap } from "../syntax/lines";
import type { Analysis } from "../workspace/analysis";
import { relativePath } from "../workspace/paths";
import { errorAt, internalError, noteOverflow, reasonOf } from "../workspace/problems";
import type { Workspace } from "../workspace/workspace";
import { requireEnoughStack } from "./deep-stack";
import { Ratchet } from "./ratchet";

/** Lines and columns start at 1, columns count UTF-16 units, and the end is exclusive. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Place extends Range {
  /** Relative to the working folder. */
  readonly file: string;
}

export interface ReportedFix {
  readonly title: string;
  readonly preferred: boolean;
  readonly edits: readonly (Range & { readonly text: string })[];
}

export interface Reported extends Place {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
  readonly fixes: readonly ReportedFix[];
}

function rangeOf(span: Span, lines: LineMap | undefined): Range {
  const [start, end] = [span.start, span.end].map((offset) => lines?.positionAt(offset));
  return {
    line: (start?.line ?? 0) + 1,
    column: (start?.character ?? 0) + 1,
    endLine: (end?.line ?? 0) + 1,
    endColumn: (end?.character ?? 0) + 1,
  };
}

/** A fault in working out a fix must not cost the diagnostic, or the rest of the run. */
function fixesOrFault(
  workspace: Workspace,
  analysis: Analysis,
  diagnostic: Diagnostic,
): { fixes: readonly Fix[]; fault?: Diagnostic } {
  try {
    return { fixes: fixesFor(analysis, diagnostic, workspace) };
  } catch (error) {
    noteOverflow(error);
    const message = `A fault in Distinct Luau stopped the search for a fix here: ${reasonOf(error)}`;
    return { fixes: [], fault: errorAt(diagnostic, "internal-error", message) };
  }
}

/** The command shows no lints, but an `--@ignore` that silences one is not unused. Some lints need facts. */
function analyzeAsEditor(workspace: Workspace, path: string): Analysis | undefined {
  const found = workspace.analyze(path);
  if (!found?.diagnostics.some(({ code }) => code === "unused-ignore")) return found;
  const analysis = workspace.analyze(path, { keepFacts: true }) ?? found;
  return { ...analysis, diagnostics: diagnosticsOf(analysis) };
}

/** Narrows an analysis to the diagnostics that are wanted. */
export type Selection = (workspace: Workspace, analysis: Analysis) => Analysis;

export class Reporter {
  constructor(
    private readonly workspace: Workspace,
    private readonly workingFolder: string,
    private readonly select?: Selection,
    private readonly ratchet = new Ratchet(workspace),
    private readonly hasLints = false,
  ) {}

  ofConfiguration(places: readonly string[]): Reported[] {
    return this.workspace
      .configurationProblems(places)
      .flatMap(({ path, diagnostic }) =>
        withSeverities(this.workspace, path, [this.selected(diagnostic)]).map((shown) =>
          this.describe(path, shown, []),
        ),
      );
  }

  ofFile(path: string): Reported[] {
    let found: Reported[];
    try {
      found = this.check(path);
    } catch (error) {
      found = [this.describe(path, internalError(error), [])];
    }
    requireEnoughStack();
    return found;
  }

  describe(path: string, diagnostic: Diagnostic, fixes: readonly Fix[]): Reported {
    const { severity, code, message } = diagnostic;
    const lines = this.workspace.linesOf(path);
    const related = diagnostic.related.filter(({ location }) => this.workspace.linesOf(location.path));
    return {
      ...this.placeOf(path, diagnostic),
      severity,
      code,
      message,
      related: related.map(({ location, message }) => ({ ...this.placeOf(location.path, location), message })),
      fixes: fixes.map(({ title, preferred, edits }) => ({
        title,
        preferred,
        edits: edits.map((edit) => ({ ...rangeOf(edit, lines), text: edit.text })),
      })),
    };
  }

  /** A module that is not installed is the other checker's error, but it stops our checks too, so it is still told. */
  private selected(problem: Diagnostic): Diagnostic {
    return this.select && problem.code === "unknown-module" ? { ...problem, severity: "warning" } : problem;
  }

  private check(path: string): Reported[] {
    const plain =
      this.select || this.hasLints || this.ratchet.concerns(path) ? undefined : plainFindings(this.workspace, path);
    if (plain && !mayHaveFixes(plain)) {
      const text = this.workspace.textOf(path) ?? "";
      const shown = withSeverities(this.workspace, path, plain.diagnostics);
      return shown.map((diagnostic) => this.describe(path, diagnostic, textualFixes(text, diagnostic)));
    }
    const found = analyzeAsEditor(this.workspace, path);
    if (!found) return [];
    const whole = { ...found, diagnostics: withRaisedLints(this.workspace, path, found.diagnostics) };
    const selected = this.select?.(this.workspace, whole) ?? whole;
    const analysis = this.hasLints ? withLints(this.workspace, selected) : selected;
    return this.ratchet.sift(analysis, whole, this.hasLints).flatMap((diagnostic) => {
      const { fixes, fault } = fixesOrFault(this.workspace, analysis, diagnostic);
      return [this.describe(path, diagnostic, fixes), ...(fault ? [this.describe(path, fault, [])] : [])];
    });
  }

  private placeOf(path: string, span: Span): Place {
    return { file: relativePath(this.workingFolder, path), ...rangeOf(span, this.workspace.linesOf(path)) };
  }
}
