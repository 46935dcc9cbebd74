/** What a run prints, and the status that it ends with. */
import { resolvePath } from "../workspace/paths";
import type { Workspace } from "../workspace/workspace";
import { EXIT } from "./exit";
import type { Reported } from "./report";
import { harmless, painter, wantsColor } from "./terminal";
import { formatDiagnostic, formatSummary, type LineSource, type Totals } from "./text-format";

export function asText(
  diagnostics: readonly Reported[],
  totals: Totals,
  workspace: Workspace,
  workingFolder: string,
): string {
  const lineAt: LineSource = (file, line) => {
    const path = resolvePath(workingFolder, file);
    const span = workspace.linesOf(path)?.lineSpan(line - 1);
    return span && workspace.textOf(path)?.slice(span.start, span.end);
  };
  const paint = painter(wantsColor(process.stdout.isTTY, process.env));
  const parts = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, lineAt, paint));
  return parts.join("") + formatSummary(diagnostics, totals, paint);
}

export function complain(message: string): void {
  process.stderr.write(`distinct-luau: ${harmless(message)}\n`);
}

/** An objection is a reason other than an error for a check not to pass. */
export function statusOf(
  diagnostics: readonly Reported[],
  failureCount: number,
  objections: readonly string[] = [],
): number {
  if (failureCount > 0) return EXIT.failed;
  return objections.length > 0 || diagnostics.some(({ severity }) => severity === "error") ? EXIT.errors : EXIT.clean;
}
