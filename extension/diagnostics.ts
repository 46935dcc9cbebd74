/** Shows the diagnostics that the worker pushes. */
import { readFileSync } from "node:fs";
import { type Diagnostic, DiagnosticSeverity, type Disposable, languages, type Uri } from "vscode";

/** VS Code opens a file at a line, but not at a heading. */
function headingLinesOf(page: Uri): Map<string, number> {
  const lines = readFileSync(page.fsPath, "utf8").split("\n");
  return new Map(
    lines.flatMap((line, index) => (line.startsWith("#") ? [[line.replace(/[#`\s]/g, ""), index + 1]] : [])),
  );
}

export class Diagnostics implements Disposable {
  private readonly problems = languages.createDiagnosticCollection("distinct-luau");
  /** Apart, so that faded code does not flicker between a file's errors and its lints. */
  private readonly hints = languages.createDiagnosticCollection("distinct-luau-hints");
  private headingLines: Map<string, number> | undefined;

  show(uri: Uri, diagnostics: readonly Diagnostic[], keepsHints: boolean): void {
    for (const diagnostic of diagnostics) this.pointAtHeading(diagnostic);
    const hints = diagnostics.filter(({ severity }) => severity === DiagnosticSeverity.Hint);
    const problems = diagnostics.filter(({ severity }) => severity !== DiagnosticSeverity.Hint);
    this.problems.set(uri, problems.length > 0 ? problems : undefined);
    if (!keepsHints) this.hints.set(uri, hints.length > 0 ? hints : undefined);
  }

  clear(): void {
    this.problems.clear();
    this.hints.clear();
  }

  dispose(): void {
    this.problems.dispose();
    this.hints.dispose();
  }

  private pointAtHeading({ code }: Diagnostic): void {
    if (typeof code !== "object") return;
    try {
      this.headingLines ??= headingLinesOf(code.target);
    } catch {
      // The link then says that the page is missing, and the diagnostic is still shown.
      this.headingLines = new Map();
    }
    code.target = code.target.with({ fragment: `L${this.headingLines.get(code.target.fragment) ?? 1}` });
  }
}
