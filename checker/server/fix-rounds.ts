/** Preferred fixes to a fixed point, for `check --fix`, "fix all" and "add all casts". */
import { composeEdits } from "../features/compose-edits";
import { applyEdits } from "../features/edits";
import { fixAll, type FixOptions, MOST_ROUNDS } from "../features/fixes";
import type { FileEdits } from "../features/results";
import type { Analysis } from "../workspace/analysis";
import { componentsFrom } from "../workspace/requires/components";
import type { Workspace } from "../workspace/workspace";

export type { FileEdits };

export interface Fixed {
  readonly files: readonly FileEdits[];
  /** What was thrown for each file that could not be fixed. Such a file has no edits. */
  readonly failures: ReadonlyMap<string, unknown>;
}

/** A fix unlinks every module that reaches the file, so in any other order a long chain would be linked over and over. */
function requiredFirst(workspace: Workspace, paths: readonly string[]): string[] {
  const wanted = new Set(paths);
  const requiredBy = (path: string): string[] => {
    try {
      return workspace.scriptsRequiredBy(path);
    } catch {
      // Analysing the file meets the same fault, which is then its failure.
      return [];
    }
  };
  return componentsFrom(paths, requiredBy)
    .flat()
    .filter((path) => wanted.has(path));
}

/**
 * Goes round all the files until none has a fix, since a cast in one can call for a cast in another. The fixes are
 * tried out as unsaved text, and the workspace ends up as it was. `analyze` gives the diagnostics that are to be fixed.
 */
export function fixInRounds(
  workspace: Workspace,
  paths: readonly string[],
  analyze: (path: string) => Analysis | undefined,
  options?: FixOptions,
): Fixed {
  const files = new Map<string, FileEdits>();
  const failures = new Map<string, unknown>();
  const overlays = new Map(paths.map((path) => [path, workspace.overlayOf(path)]));
  const settled = new WeakSet<Analysis>();

  const fixOnce = (path: string, round: number): boolean => {
    const analysis = analyze(path);
    if (!analysis || settled.has(analysis)) return false;
    settled.add(analysis);
    const next = fixAll(analysis, workspace, options);
    if (next.length === 0) return false;
    if (round > MOST_ROUNDS) throw new Error("its fixes do not come to an end");
    const { text, edits: earlier } = files.get(path) ?? { text: analysis.source.text, edits: [] };
    files.set(path, { path, text, edits: composeEdits(earlier, next) });
    workspace.setOverlay(path, applyEdits(analysis.source.text, next));
    return true;
  };

  const ordered = requiredFirst(workspace, paths);
  for (let round = 1, isChanging = true; isChanging; round++) {
    isChanging = false;
    for (const path of ordered) {
      try {
        if (!failures.has(path) && fixOnce(path, round)) isChanging = true;
      } catch (error) {
        failures.set(path, error);
        files.delete(path);
        workspace.setOverlay(path, overlays.get(path));
      }
    }
  }
  for (const path of files.keys()) workspace.setOverlay(path, overlays.get(path));
  return { files: paths.flatMap((path) => files.get(path) ?? []), failures };
}
