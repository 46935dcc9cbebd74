import { applyEdits } from "../features/edits";
import { fixAll } from "../features/fixes";
import type { TextEdit } from "../features/results";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";
import { composeEdits } from "./compose-edits";

/** A round fixes one level of nested mistakes. Needing more than this means that the fixes go round in a circle. */
const MOST_ROUNDS = 100;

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
