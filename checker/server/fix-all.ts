import { applyEdits } from "../features/edits";
import { fixAll, MOST_ROUNDS } from "../features/fixes";
import type { TextEdit } from "../features/results";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";
import { composeEdits } from "./compose-edits";

/** The edits that leave an open file with no preferred fix. The workspace ends up as it was. */
export function fixAllRounds(workspace: Workspace, original: Analysis): TextEdit[] {
  const { path } = original;
  let edits: TextEdit[] = [];
  let analysis: Analysis | undefined = original;
  try {
    for (let round = 0; round <= MOST_ROUNDS; round++) {
      const next = analysis ? fixAll(analysis) : [];
      if (next.length === 0) return edits;
      edits = composeEdits(edits, next);
      workspace.setOverlay(path, applyEdits(original.source.text, edits));
      analysis = workspace.analyze(path);
    }
    throw new Error("The fixes for this file do not come to an end, so none was applied.");
  } finally {
    workspace.setOverlay(path, original.source.text);
  }
}
