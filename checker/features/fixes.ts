/** The fixes on offer for a diagnostic, and "fix all". */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";
import { castFixes } from "./casts/add-cast";
import { sortEdits } from "./edits";
import { ignoreFixes } from "./quick-fixes/ignore";
import { missingImportFixes } from "./quick-fixes/missing-import";
import { spellingFixes } from "./quick-fixes/spelling";
import { unusedMarkFixes } from "./quick-fixes/unused-mark";
import type { Fix, TextEdit } from "./results";

/** A round fixes one level of nested mistakes. Needing more than this means that the fixes go round in a circle. */
export const MOST_ROUNDS = 100;
/**
 * Finding what an unknown name was meant to be reads every name in scope and the project's files, and an editor asks by
 * itself when all of a file is selected. The later names of a selection get those fixes when the cursor is on them.
 */
const MOST_NAME_SEARCHES = 20;
const UNKNOWN_NAMES: ReadonlySet<string> = new Set(["unknown-name", "unknown-member", "unknown-type"]);

/** The casts or changed marks that remove a diagnostic. Given the workspace, they include casts that need a new `require`. */
export function fixesFor(analysis: Analysis, diagnostic: Diagnostic, workspace?: Workspace): Fix[] {
  const { cause, code } = diagnostic;
  if (code === "unused-mark") return unusedMarkFixes(analysis, diagnostic);
  return cause?.kind === "operands" ? castFixes({ analysis, scope: cause.scope, workspace }, cause.alternatives) : [];
}

/** All that an editor offers for a diagnostic or a lint, best first. */
export function quickFixesFor(
  workspace: Workspace,
  analysis: Analysis,
  diagnostic: Diagnostic,
  { searchesNames = true } = {},
): Fix[] {
  return [
    ...fixesFor(analysis, diagnostic, workspace),
    ...(searchesNames ? missingImportFixes(workspace, analysis, diagnostic) : []),
    ...(searchesNames ? spellingFixes(analysis, diagnostic) : []),
    ...ignoreFixes(analysis, diagnostic),
  ];
}

/** The fixes for each of the diagnostics that a selection touches. */
export function quickFixesForEach(
  workspace: Workspace,
  analysis: Analysis,
  diagnostics: readonly Diagnostic[],
): { diagnostic: Diagnostic; fixes: Fix[] }[] {
  let searches = 0;
  return diagnostics.map((diagnostic) => {
    const searchesNames =
      !UNKNOWN_NAMES.has(diagnostic.cause?.kind ?? diagnostic.code) || ++searches <= MOST_NAME_SEARCHES;
    return { diagnostic, fixes: quickFixesFor(workspace, analysis, diagnostic, { searchesNames }) };
  });
}

/** One round of preferred fixes. One that touches the stretch of another waits for the next round. */
export function fixAll(analysis: Analysis): TextEdit[] {
  const edits: TextEdit[] = [];
  let reached = -1;
  const preferred = analysis.diagnostics.flatMap((diagnostic) => {
    const fix = fixesFor(analysis, diagnostic).find((each) => each.preferred);
    const [first, last] = [fix?.edits[0], fix?.edits.at(-1)];
    return fix && first && last
      ? { fix, start: Math.min(first.start, diagnostic.start), end: Math.max(last.end, diagnostic.end) }
      : [];
  });
  // Inner fixes go first, since they often remove the diagnostics around them.
  for (const { fix, start, end } of preferred.sort((left, right) => left.end - right.end)) {
    if (start <= reached) continue;
    for (const edit of fix.edits) edits.push(edit);
    reached = end;
  }
  return sortEdits(edits);
}
