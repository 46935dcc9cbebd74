/** The fixes on offer for a diagnostic, and "fix all". */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Analysis } from "../workspace/analysis";
import type { Findings } from "../workspace/cache/store";
import type { Workspace } from "../workspace/workspace";
import { castProposals } from "./casts/add-cast";
import { compoundProposals } from "./casts/compound";
import { exportEdit } from "./casts/export-type";
import type { Proposal } from "./casts/proposal";
import { singleStepFixes } from "./casts/single-steps";
import { sortEdits } from "./edits";
import { moduleNameOf } from "./imports/local-names";
import { nolintFixes } from "./lints";
import { isLint } from "./lints/catalogue";
import { ignoreFixes } from "./quick-fixes/ignore";
import { missingBranchFixes } from "./quick-fixes/missing-branch";
import { missingImportFixes } from "./quick-fixes/missing-import";
import { nearestModuleFixes } from "./quick-fixes/nearest-module";
import { nameFixes, spellingFixes } from "./quick-fixes/spelling";
import { unusedMarkFixes } from "./quick-fixes/unused-mark";
import type { Fix, TextEdit } from "./results";

/** A round fixes one level of nested mistakes. Needing more than this means that the fixes go round in a circle. */
export const MOST_ROUNDS = 100;
/**
 * Finding what an unknown name was meant to be reads every name in scope and the project's files, and an editor asks by
 * itself when all of a file is selected. The later names of a selection get those fixes when the cursor is on them.
 */
const MOST_NAME_SEARCHES = 20;
const UNKNOWN_NAMES: ReadonlySet<string> = new Set([
  "unknown-name",
  "unknown-member",
  "unknown-type",
  "unknown-module",
]);

/** The ways to cast a diagnostic away, the preferred one first. */
export function proposalsFor(analysis: Analysis, diagnostic: Diagnostic, workspace?: Workspace): Proposal[] {
  const { cause } = diagnostic;
  if (cause?.kind === "operands") return castProposals({ analysis, scope: cause.scope, workspace }, cause.alternatives);
  return workspace ? compoundProposals(workspace, analysis, diagnostic) : [];
}

/**
 * What removes a lint, an unused mark, a slip or a mismatch. Without the workspace no cast adds a `require`, and a value is
 * followed only as far as this analysis has recorded, so whatever applies fixes unseen must give it.
 */
export function fixesFor(analysis: Analysis, diagnostic: Diagnostic, workspace?: Workspace): Fix[] {
  if (isLint(diagnostic)) return [...diagnostic.fixes()];
  if (diagnostic.code === "missing-return") return missingBranchFixes(analysis, diagnostic);
  if (diagnostic.code === "unused-mark") return unusedMarkFixes(analysis, diagnostic);
  if (diagnostic.cause?.kind === "misspelt") return textualFixes(analysis.source.text, diagnostic);
  return proposalsFor(analysis, diagnostic, workspace).flatMap(({ fix }) => fix ?? []);
}

/** The fixes that need only the file's text, and so serve a stored diagnostic too. */
export function textualFixes(text: string, { cause }: Diagnostic): Fix[] {
  return cause?.kind === "misspelt" ? nameFixes(text, cause.name, cause.candidates) : [];
}

const CAUSES_WITHOUT_FIXES: ReadonlySet<string> = new Set(["unknown-name", "unknown-member", "misspelt"]);
const CODES_WITH_FIXES: ReadonlySet<string> = new Set(["unused-mark", "nominal-operator", "nominal-mismatch"]);

/** False only if `fixesFor` would find no more than `textualFixes` for any of them. */
export function mayHaveFixes({ diagnostics, causes }: Findings): boolean {
  return (
    causes.some((kind) => !CAUSES_WITHOUT_FIXES.has(kind)) || diagnostics.some(({ code }) => CODES_WITH_FIXES.has(code))
  );
}

function exportFixes(workspace: Workspace, proposals: readonly Proposal[]): Fix[] {
  return [...new Set(proposals.flatMap(({ unexported }) => unexported))].map((declaration) => ({
    title: `Export ${declaration.name} from ${moduleNameOf(declaration.location.path)}`,
    preferred: false,
    edits: [],
    elsewhere: [exportEdit(workspace, declaration) ?? []].flat(),
  }));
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
    ...singleStepFixes(workspace, analysis, diagnostic),
    ...exportFixes(workspace, proposalsFor(analysis, diagnostic, workspace)),
    ...(searchesNames ? missingImportFixes(workspace, analysis, diagnostic) : []),
    ...(searchesNames ? nearestModuleFixes(workspace, analysis, diagnostic) : []),
    ...(searchesNames ? spellingFixes(analysis, diagnostic) : []),
    ...ignoreFixes(analysis, diagnostic),
    ...nolintFixes(analysis, diagnostic),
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

export interface FixOptions {
  /** Whether to take the casts too that would be preferred but for the `require` that they add. */
  readonly addsRequires?: boolean;
}

/** One round of preferred fixes. One that touches the stretch of another waits for the next round. */
export function fixAll(
  analysis: Analysis,
  workspace?: Workspace,
  { addsRequires = false }: FixOptions = {},
): TextEdit[] {
  const edits: TextEdit[] = [];
  let reached = -1;
  const preferred = analysis.diagnostics.flatMap((diagnostic) => {
    const fix = proposalsFor(analysis, diagnostic, workspace).find(
      (each) => each.fix?.preferred === true || (addsRequires && each.doubt === "require"),
    )?.fix;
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
