/** `check --fix`. */
import { applyEdits } from "../features/edits";
import { fixAll, MOST_ROUNDS } from "../features/fixes";
import { disk } from "../server/disk";
import { decode, encode } from "../workspace/encoding";
import { reasonOf } from "../workspace/problems";
import type { Workspace } from "../workspace/workspace";
import { replaceFile } from "./replace-file";
import type { Selection } from "./report";

export interface FixOutcome {
  readonly fixedFiles: number;
  /** The files that were left alone though they had fixes, each with the reason. */
  readonly failures: ReadonlyMap<string, string>;
}

/** Fixes the files in memory, as unsaved text, and gives the text that each changed one began with. */
function fixInMemory(
  workspace: Workspace,
  paths: readonly string[],
  failures: Map<string, string>,
  select: Selection | undefined,
): Map<string, string> {
  const originals = new Map<string, string>();
  const settled = new Map<string, unknown>();
  const fixOnce = (path: string, round: number): boolean => {
    const analysis = workspace.analyze(path);
    if (!analysis || settled.get(path) === analysis) return false;
    settled.set(path, analysis);
    const edits = fixAll(select?.(workspace, analysis) ?? analysis);
    if (edits.length === 0) return false;
    if (round > MOST_ROUNDS) throw new Error("its fixes do not come to an end");
    if (!originals.has(path)) originals.set(path, analysis.source.text);
    workspace.setOverlay(path, applyEdits(analysis.source.text, edits));
    return true;
  };
  for (let round = 1, isChanging = true; isChanging; round++) {
    isChanging = false;
    for (const path of paths) {
      try {
        if (!failures.has(path) && fixOnce(path, round)) isChanging = true;
      } catch (error) {
        failures.set(path, reasonOf(error));
        originals.delete(path);
        workspace.setOverlay(path, undefined);
      }
    }
  }
  return originals;
}

function save(path: string, original: string, fixed: string): void {
  const bytes = disk.read(path);
  const now = bytes && decode(bytes);
  if (!bytes || now?.text !== original || !replaceFile(path, bytes, encode(fixed, now.encoding))) {
    throw new Error("it changed while it was being checked");
  }
}

/** Applies preferred fixes until none is left, and then writes each file once. The workspace ends up as the disk is. */
export function fixFiles(workspace: Workspace, paths: readonly string[], select?: Selection): FixOutcome {
  const failures = new Map<string, string>();
  let fixedFiles = 0;
  for (const [path, original] of fixInMemory(workspace, paths, failures, select)) {
    try {
      save(path, original, workspace.textOf(path) ?? original);
      fixedFiles++;
    } catch (error) {
      failures.set(path, reasonOf(error));
    }
    workspace.setOverlay(path, undefined);
  }
  return { fixedFiles, failures };
}
