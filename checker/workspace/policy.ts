/** What a project has decided about its diagnostics. It bears on how they are reported, and never on a check. */
import type { BaselineEntries, BaselineEntry } from "./configuration/baseline";
import { type Levels, levelsAt } from "./configuration/severities";
import type { Layout } from "./layout";
import { folderOf, relativePath } from "./paths";

export interface Baseline {
  readonly path: string;
  readonly entries: BaselineEntries;
}

export interface Policy {
  readonly levels: Levels;
  /** It is unusable when the settings name one that is absent or broken, which is a problem with the configuration. */
  readonly baseline: Baseline | "unusable" | undefined;
}

export function policyFor(layout: Layout, path: string): Policy {
  const { folder, settings } = layout.projectIn(folderOf(path));
  if (folder === undefined) return { levels: new Map(), baseline: undefined };
  return { levels: levelsAt(settings.severity, relativePath(folder, path)), baseline: layout.baselineOf(folder) };
}

/** What the baseline at `baselinePath` calls a file. An accent is one character or two, depending on the system. */
export function nameInBaseline(baselinePath: string, path: string): string {
  return relativePath(folderOf(baselinePath), path).normalize();
}

export function entriesFor(baseline: Baseline, path: string): readonly BaselineEntry[] {
  return baseline.entries.get(nameInBaseline(baseline.path, path)) ?? [];
}
