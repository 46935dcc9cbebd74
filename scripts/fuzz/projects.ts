/** What must hold of a whole project, beyond each of its files. Each throws if it does not. */
import { adopt } from "../../checker/features/adopt/adopt";
import { AdoptionError } from "../../checker/features/adopt/adopted-type";
import { applyEdits } from "../../checker/features/edits";
import { parse } from "../../checker/syntax/parse";
import type { Diagnostic } from "../../checker/inference/diagnostics/diagnostic";
import type { Keeping, Workspace } from "../../checker/workspace/workspace";
import { memoryCache } from "../../test/support/memory-cache";

/** Opens the input afresh. */
export type Opener = (keeping?: Keeping) => Workspace;

export function summaryOf(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ start, end, code, message }) => `${start}-${end} ${code}: ${message}`).join("\n");
}

function reportOf(workspace: Workspace, paths: readonly string[]): string {
  const reports = paths.map((path) => `${path}\n${summaryOf(workspace.findingsOf(path)?.diagnostics ?? [])}`);
  return reports.sort().join("\n");
}

function requireSame(what: string, expected: string, found: string): void {
  if (found !== expected) throw new Error(`${what} gave other diagnostics\n${expected}\n---\n${found}`);
}

/** The last file is checked against stored exports of the others, so it reads what the cache wrote. */
export function checkOrderAndCache(first: Workspace, open: Opener): void {
  const paths = first.sourceFiles();
  const expected = reportOf(first, paths);
  requireSame("Another order of files", expected, reportOf(open(), paths.toReversed()));
  const cache = memoryCache();
  for (const path of paths) reportOf(open({ cache }), [path]);
  requireSame("A run from the cache", expected, reportOf(open({ cache }), paths));
}

const NOMINAL = /\bdistinct type (\w+)|\btype (\w+)\b.*@distinct/;

export function checkAdoption(workspace: Workspace): void {
  const paths = workspace.sourceFiles();
  for (const path of paths) {
    const found = NOMINAL.exec(workspace.textOf(path) ?? "");
    const name = found?.[1] ?? found?.[2];
    if (name === undefined) continue;
    try {
      for (const { text, edits } of adopt(workspace, { path, name, paths }).files) {
        const adopted = applyEdits(text, edits);
        if (parse(adopted).problems.length > parse(text).problems.length)
          throw new Error(`Adopting made a syntax error\n${adopted}`);
      }
    } catch (error) {
      if (!(error instanceof AdoptionError)) throw error;
    }
  }
}
