/** The diagnostics to show for a file, where they can be had without its analysis. */
import { plainDraft, plainFindings } from "../features/plain-findings";
import { withSeverities } from "../features/policy";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { entriesFor } from "../workspace/policy";
import type { ServerState } from "./state";

/** What `shownDiagnostics` would give, from the cache if the file is there. Undefined when that takes its analysis. */
export function plainDiagnostics(state: ServerState, path: string): Diagnostic[] | undefined {
  return shownPlainly(state, path, plainFindings(state.workspace, path)?.diagnostics);
}

/** The same for an open file that has been edited inside one function. */
export function draftedDiagnostics(state: ServerState, path: string): Diagnostic[] | undefined {
  return shownPlainly(state, path, plainDraft(state.workspace, path));
}

/** Companion mode and a baseline both need the analysis to tell which diagnostics are theirs. */
function shownPlainly(
  { settings, workspace }: ServerState,
  path: string,
  found: readonly Diagnostic[] | undefined,
): Diagnostic[] | undefined {
  const { baseline } = workspace.policyFor(path);
  const isSifted =
    (settings.companion ?? "never") !== "never" ||
    (typeof baseline === "object" && entriesFor(baseline, path).length > 0);
  return found === undefined || (isSifted && found.length > 0) ? undefined : withSeverities(workspace, path, found);
}
