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

/** Applies preferred fixes until none is left, and then writes each file once. The workspace ends up as the disk is. */
export function fixFiles(workspace: Workspace, paths: readonly string[], select?: Selection): FixOutcome {
  const fixed = fixInRounds(workspace, paths, (path) => {
    const analysis = workspace.analyze(path);
    return analysis && select ? select(workspace, analysis) : analysis;
  });
  fixed.failures.forEach(noteOverflow);
  requireEnoughStack();
  const failures = new Map([...fixed.failures].map(([path, error]) => [path, reasonOf(error)]));
  const saved = new Set<string>();
  for (const file of fixed.files) {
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
