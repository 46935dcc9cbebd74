/** `--only-nominal`. */
import { diagnosticsOf } from "../features/lints";
import { isOurs, needsEverything } from "../features/only-nominal";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";

/** The analysis with only the diagnostics that another Luau checker would not give. */
export function onlyNominal(workspace: Workspace, found: Analysis): Analysis {
  if (found.diagnostics.length === 0 || needsEverything(workspace, found)) return found;
  // The editor judges an open file with its facts.
  const analysis = workspace.analyze(found.path, { keepFacts: true }) ?? found;
  return { ...analysis, diagnostics: diagnosticsOf(analysis).filter((diagnostic) => isOurs(analysis, diagnostic)) };
}
