/** `check --fix`. */
import { applyEdits } from "../features/edits";
import { disk } from "../server/disk";
import { type FileEdits, fixInRounds } from "../server/fix-rounds";
import { decode, encode } from "../workspace/encoding";
import { noteOverflow, reasonOf } from "../workspace/problems";
import type { Workspace } from "../workspace/workspace";
import { requireEnoughStack } from "./deep-stack";
import { replaceFile } from "./replace-file";
import type { Selection } from "./report";

export interface FixOutcome {
  readonly fixedFiles: number;
  /** The files that were left alone though they had fixes, each with the reason. */
  readonly failures: ReadonlyMap<string, string>;
}

function save({ path, text, edits }: FileEdits): void {
  const bytes = disk.read(path);
  const now = bytes && decode(bytes);
  if (!bytes || now?.text !== text || !replaceFile(path, bytes, encode(applyEdits(text, edits), now.encoding))) {
    throw new Error("it changed while it was being checked");
  }
}

/** Writes each file in one step, unless it has changed since its edits were worked out. */
export function saveFiles(workspace: Workspace, files: readonly FileEdits[]): FixOutcome {
  const failures = new Map<string, string>();
  const saved = new Set<string>();
  for (const file of files) {
    // Links can give one file several names.
    const real = disk.realPath(file.path);
    try {
      if (!saved.has(real)) save(file);
      saved.add(real);
    } catch (error) {
      failures.set(file.path, reasonOf(error));
    }
    workspace.fileChanged(file.path);
  }
  return { fixedFiles: saved.size, failures };
}

/** Applies preferred fixes until none is left, and then writes each file once. The workspace ends up as the disk is. */
export function fixFiles(workspace: Workspace, paths: readonly string[], select?: Selection): FixOutcome {
  const fixed = fixInRounds(workspace, paths, (path) => {
    const analysis = workspace.analyze(path);
    return analysis && select ? select(workspace, analysis) : analysis;
  });
  fixed.failures.forEach(noteOverflow);
  requireEnoughStack();
  const { fixedFiles, failures } = saveFiles(workspace, fixed.files);
  const unfixed = [...fixed.failures].map(([path, error]): [string, string] => [path, reasonOf(error)]);
  return { fixedFiles, failures: new Map([...unfixed, ...failures]) };
}
