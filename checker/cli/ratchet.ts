/** One run's dealings with baselines: which diagnostics they hold, and which of their entries are no longer needed. */
import { canBeRecorded, compare, entryOf, isUnchecked } from "../features/baseline";
import { counted } from "../features/counted";
import { LINTS } from "../features/lints/catalogue";
import { withSeverities } from "../features/policy";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Analysis } from "../workspace/analysis";
import type { BaselineEntry } from "../workspace/configuration/baseline";
import { folderOf, isWithin, resolvePath } from "../workspace/paths";
import { type Baseline, entriesFor, nameInBaseline, type Policy } from "../workspace/policy";
import type { Workspace } from "../workspace/workspace";

export interface BaselineTotals {
  /** The diagnostics that were left out because a baseline holds them. */
  readonly known: number;
  /** The entries that no longer occur. */
  readonly stale: number;
}

/** The baseline that a run goes by: each project's own, one for all, or a new one that takes whatever is found. */
export type BaselineChoice = "configured" | Baseline | "new";

interface Sifted {
  readonly known: number;
  readonly stale: number;
  /** What a baseline that is written now holds for the file. Undefined if the file could not be checked. */
  readonly entries: readonly BaselineEntry[] | undefined;
}

/** The entries for files that lie outside the places, by path. A run can say nothing about those. */
export function entriesOutside(baseline: Baseline, places: readonly string[]): Map<string, readonly BaselineEntry[]> {
  const composed = places.map((place) => place.normalize());
  return new Map(
    [...baseline.entries]
      .map(([name, entries]) => [resolvePath(folderOf(baseline.path), name), entries] as const)
      .filter(([path]) => !composed.some((place) => isWithin(path.normalize(), place))),
  );
}

function sum(counts: Iterable<number>): number {
  return [...counts].reduce((total, count) => total + count, 0);
}

export class Ratchet {
  private readonly sifted = new Map<string, Sifted>();
  private leftOut = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly choice: BaselineChoice = "configured",
    private readonly isWriting = choice === "new",
  ) {}

  /** Leaves out the files whose baseline is absent or broken: their old errors would bury the one that says so. */
  admit(files: readonly string[]): string[] {
    const admitted = files.filter((path) => this.baselineOf(path) !== "unusable");
    this.leftOut = files.length - admitted.length;
    return admitted;
  }

  /** Why the run cannot pass, whatever it has reported. */
  objections(): string[] {
    return this.leftOut > 0 ? [`Left out ${counted(this.leftOut, "file")} whose baseline cannot be used.`] : [];
  }

  /** Whether the file has to be sifted: a baseline holds something for it, or is being written. */
  concerns(path: string): boolean {
    return this.isWriting || this.entriesOf(path).length > 0;
  }

  /** The analysis with only what this run reports, for `--fix`. */
  narrow(analysis: Analysis): Analysis {
    const found = withSeverities(this.workspace, analysis.path, analysis.diagnostics);
    const { fresh } = compare(analysis, found, this.entriesOf(analysis.path));
    return fresh.length === analysis.diagnostics.length ? analysis : { ...analysis, diagnostics: fresh };
  }

  /** The diagnostics of `selected` that are new. An entry is still needed if it answers to any in the `whole` file. */
  sift(selected: Analysis, whole: Analysis, hasLints: boolean): readonly Diagnostic[] {
    const { path } = selected;
    const found = withSeverities(this.workspace, path, selected.diagnostics);
    const isChecked = !whole.diagnostics.some(isUnchecked);
    if (this.choice === "new") {
      const entries = found.filter(canBeRecorded).map((diagnostic) => entryOf(selected, diagnostic));
      this.sifted.set(path, { known: entries.length, stale: 0, entries: isChecked ? entries : undefined });
      return found.filter((diagnostic) => !canBeRecorded(diagnostic));
    }
    const listed = this.entriesOf(path);
    const { known, fresh, stale: unmatched } = compare(selected, found, listed);
    const all = withSeverities(this.workspace, path, whole.diagnostics);
    const unneeded = new Set(isChecked ? compare(whole, all, listed).stale : []);
    const stale = new Set(
      unmatched.filter((entry) => unneeded.has(entry) && (hasLints || !this.needsLints(path, entry))),
    );
    this.sifted.set(path, {
      known: known.length,
      stale: stale.size,
      entries: listed.filter((entry) => !stale.has(entry)),
    });
    return fresh;
  }

  /** What a baseline that is written now holds for a file. Undefined if this run cannot tell. */
  recordOf(path: string): readonly BaselineEntry[] | undefined {
    return this.sifted.get(path)?.entries;
  }

  /** After the files at or below the places have been sifted. Undefined if no baseline applies there. */
  totals(places: readonly string[], files: readonly string[]): BaselineTotals | undefined {
    const baselines = new Set(files.map((path) => this.baselineOf(path)).filter((each) => typeof each === "object"));
    if (baselines.size === 0) return undefined;
    const sifted = [...this.sifted.values()];
    const ofLostFiles = [...baselines].map((baseline) => {
      const present = new Set([...files, ...entriesOutside(baseline, places).keys()].map(nameIn(baseline)));
      return sum([...baseline.entries].map(([name, entries]) => (present.has(name) ? 0 : entries.length)));
    });
    return {
      known: sum(sifted.map(({ known }) => known)),
      stale: sum([...sifted.map(({ stale }) => stale), ...ofLostFiles]),
    };
  }

  /** Whether only a run with `--lints` can tell if the entry still occurs. */
  private needsLints(path: string, { code }: BaselineEntry): boolean {
    const { levels } = this.workspace.policyFor(path);
    return [...LINTS.keys()].some((lint) => lint === code && !levels.has(lint));
  }

  private baselineOf(path: string): Policy["baseline"] {
    if (this.choice === "configured") return this.workspace.policyFor(path).baseline;
    return this.choice === "new" ? undefined : this.choice;
  }

  private entriesOf(path: string): readonly BaselineEntry[] {
    const baseline = this.baselineOf(path);
    return typeof baseline === "object" ? entriesFor(baseline, path) : [];
  }
}

function nameIn(baseline: Baseline): (path: string) => string {
  return (path) => nameInBaseline(baseline.path, path);
}
