import type { RequireResult } from "../inference/contract";
import type { Call } from "../syntax/ast";
import { LineMap } from "../syntax/lines";
import type { Analysis } from "./analysis";
import { DataModules } from "./data-modules";
import { Environments } from "./environments";
import { isDataModule } from "./file-names";
import type { FileView } from "./file-view";
import { filesRequiredBy, type LinkedModule, type ModuleGraph } from "./graph";
import { type CheckModule, type ModuleCheck, runCheck } from "./module-check";
import { componentsFrom } from "./requires/components";
import { DYNAMIC, type Target } from "./requires/target";
import { equivalentContexts, equivalentResults } from "./reuse";
import type { Sources } from "./sources";

export interface AnalysisOptions {
  /** Keep the module's facts even though it has no unsaved text. */
  readonly keepFacts?: boolean;
  /**
   * Types keep the places of their declarations from when they were built, so after an edit that left a dependency's
   * exports as they were, those places may be out of date. This brings them up to date, by checking what lies between.
   * Diagnostics always have the right places.
   */
  readonly exactPlaces?: boolean;
}

interface Entry {
  readonly check: ModuleCheck;
  readonly hasFacts: boolean;
  /** What the check was last found to hold for. */
  linked: LinkedModule;
  /** False once it rests, at any depth, on exports that equivalent ones have replaced. */
  isExact: boolean;
  analysis: Analysis | undefined;
}

function lintSettingsOf({ context }: LinkedModule): string {
  return [...context.configuration.lint].join();
}

/** The last check of each module, which is kept for as long as its inputs stay equivalent. */
export class Checks {
  count = 0;
  private readonly entries = new Map<string, Entry>();
  /** The modules whose text has changed between checks. */
  private readonly edited = new Set<string>();
  private readonly environments: Environments;
  private readonly data: DataModules;

  constructor(
    private readonly view: FileView,
    private readonly sources: Sources,
    private readonly checkModule: CheckModule,
  ) {
    this.environments = new Environments(sources);
    this.data = new DataModules(view);
  }

  analyze(graph: ModuleGraph, path: string, options: AnalysisOptions): Analysis | undefined {
    if (!graph.link(path)) return undefined;
    const entry = this.update(graph, path, options);
    if (!entry) return undefined;
    const { file } = entry.linked;
    const { mode, environment, requires, module } = entry.check;
    entry.analysis ??= {
      path,
      source: file.source,
      bindings: file.bindings,
      lines: this.sources.linesOf(path) ?? new LineMap(file.text),
      mode,
      get context() {
        return entry.linked.context;
      },
      environment,
      requires,
      module,
      diagnostics: entry.check.diagnostics(),
    };
    if (entry.isExact || !this.pointsIntoEdits(entry.analysis)) return entry.analysis;
    return this.analyze(graph, path, { ...options, exactPlaces: true });
  }

  /** Lets go of the modules that no longer exist. */
  prune(): void {
    for (const path of this.entries.keys()) {
      if (this.view.isFile(path)) continue;
      this.entries.delete(path);
      this.edited.add(path);
    }
  }

  private pointsIntoEdits({ path, diagnostics }: Analysis): boolean {
    return diagnostics.some(({ related }) =>
      related.some(({ location }) => location.path !== path && this.edited.has(location.path)),
    );
  }

  /** Brings the module up to date, and before it each that it needs. */
  private update(graph: ModuleGraph, start: string, options: AnalysisOptions): Entry | undefined {
    const wantsFacts = (path: string): boolean =>
      (path === start && options.keepFacts === true) || this.view.overlayOf(path) !== undefined;
    const isWanting = (entry: Entry, path: string): boolean =>
      (wantsFacts(path) && !entry.hasFacts) || (options.exactPlaces === true && !entry.isExact);
    const isDue = (path: string): boolean => {
      const entry = this.entries.get(path);
      return !entry || entry.linked !== graph.current(path) || isWanting(entry, path);
    };
    const dueBefore = (path: string): string[] =>
      filesRequiredBy(graph.current(path)).filter((next) => !isDataModule(next) && isDue(next));

    for (const path of isDue(start) ? componentsFrom([start], dueBefore).flat() : []) {
      const linked = graph.current(path);
      if (!linked) continue;
      const requires = new Map(linked.edges.map(({ call, target }) => [call, this.resultOf(target)]));
      const entry = this.entries.get(path);
      if (entry && this.stillHolds(entry, linked, requires)) {
        // Lints are worked out from an analysis, so other lint settings make it another analysis.
        if (lintSettingsOf(entry.linked) !== lintSettingsOf(linked)) entry.analysis = undefined;
        entry.linked = linked;
        entry.isExact = this.isExact(entry.check.requires);
        if (!isWanting(entry, path)) continue;
      }
      this.check(linked, requires, wantsFacts(path));
    }
    return this.entries.get(start);
  }

  private check(linked: LinkedModule, requires: ReadonlyMap<Call, RequireResult>, keepFacts: boolean): void {
    const { context, file } = linked;
    const previous = this.entries.get(context.path);
    if (previous && previous.linked.file !== file) this.edited.add(context.path);
    this.count++;
    const earlier = previous && this.hasSameSurroundings(previous, linked, requires) ? previous.check : undefined;
    const request = {
      linked,
      requires,
      keepFacts,
      previous: earlier,
      environment: () => this.environments.of(context),
    };
    const check = runCheck(request, this.checkModule);
    const isExact = this.isExact(requires);
    this.entries.set(context.path, { check, hasFacts: keepFacts, linked, isExact, analysis: undefined });
  }

  private resultOf(target: Target): RequireResult {
    if (target.kind !== "file") return target;
    if (isDataModule(target.path)) return this.data.require(target.path);
    return this.entries.get(target.path)?.check.result ?? DYNAMIC;
  }

  private isExact(requires: ReadonlyMap<Call, RequireResult>): boolean {
    return [...requires.values()].every((result) => {
      const entry = result.kind === "module" ? this.entries.get(result.path) : undefined;
      return !entry || (entry.isExact && entry.check.result === result);
    });
  }

  private stillHolds(entry: Entry, linked: LinkedModule, requires: ReadonlyMap<Call, RequireResult>): boolean {
    return entry.linked.file === linked.file && this.hasSameSurroundings(entry, linked, requires);
  }

  private hasSameSurroundings(entry: Entry, linked: LinkedModule, requires: ReadonlyMap<Call, RequireResult>): boolean {
    const before = [...entry.check.requires.values()];
    return (
      equivalentContexts(entry.linked.context, linked.context) &&
      this.hasEnvironment(entry, linked) &&
      before.length === requires.size &&
      [...requires.values()].every((result, index) => equivalentResults(before[index], result))
    );
  }

  private hasEnvironment({ check }: Entry, { context }: LinkedModule): boolean {
    try {
      return check.environment === this.environments.of(context).environment;
    } catch {
      // The check that follows reports the fault.
      return false;
    }
  }
}
