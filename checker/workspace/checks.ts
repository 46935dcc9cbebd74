import type { ModuleExports, RequireResult } from "../inference/contract";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Environment } from "../inference/environment";
import type { Call, SourceFile } from "../syntax/ast";
import { LineMap } from "../syntax/lines";
import type { Analysis } from "./analysis";
import { findingsFrom, isLasting } from "./cache/findings";
import type { CacheStore, Findings } from "./cache/store";
import { StoredChecks } from "./cache/stored-checks";
import { DataModules } from "./data-modules";
import { Environments, type LoadedEnvironment } from "./environments";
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

/** What is kept of a module's check when its tree is not. */
interface Entry {
  /** What the check was last found to hold for. */
  linked: LinkedModule;
  readonly requires: readonly RequireResult[];
  readonly environment: Environment;
  readonly result: RequireResult;
  /** False once it rests, at any depth, on exports that equivalent ones have replaced. */
  isExact: boolean;
  findings: Findings | undefined;
}

/** A check in full. It is kept for as long as its tree is, and made again from its entry when it is wanted. */
interface FullCheck {
  readonly entry: Entry;
  readonly check: ModuleCheck;
  readonly hasFacts: boolean;
  analysis: Analysis | undefined;
}

function lintSettingsOf({ context }: LinkedModule): string {
  return [...context.configuration.lint].join();
}

/** Reads the exports that are still text, which has to be done before the check that uses them begins. */
function byCall({ file }: LinkedModule, requires: readonly RequireResult[]): Map<Call, RequireResult> {
  const read = requires.map((result) => ({ ...result }));
  return new Map(file.bindings.requires.map(({ call }, index) => [call, read[index] ?? DYNAMIC]));
}

/** The last check of each module, which is kept for as long as its inputs stay equivalent. */
export class Checks {
  count = 0;
  private readonly entries = new Map<string, Entry>();
  private readonly full = new WeakMap<SourceFile, FullCheck>();
  /** The modules whose text has changed between checks. */
  private readonly edited = new Set<string>();
  private readonly environments: Environments;
  private readonly data: DataModules;
  private readonly stored: StoredChecks | undefined;

  constructor(
    private readonly view: FileView,
    private readonly sources: Sources,
    private readonly checkModule: CheckModule,
    store?: CacheStore,
  ) {
    this.environments = new Environments(sources);
    this.data = new DataModules(view);
    this.stored = store && new StoredChecks(view, store, sources.mostKept);
  }

  analyze(graph: ModuleGraph, path: string, options: AnalysisOptions): Analysis | undefined {
    const entry = this.update(graph, path, options);
    if (!entry) return undefined;
    const full = this.inFull(entry, options.keepFacts === true);
    const { source, bindings } = entry.linked.file.lend();
    const { mode, environment, requires, module } = full.check;
    full.analysis ??= {
      path,
      source,
      bindings,
      lines: this.sources.linesOf(path) ?? new LineMap(source.text),
      mode,
      get context() {
        return full.entry.linked.context;
      },
      environment,
      requires,
      module,
      diagnostics: this.diagnose(full),
    };
    if (!this.hasStalePlaces(entry, full.analysis.diagnostics)) return full.analysis;
    return this.analyze(graph, path, { ...options, exactPlaces: true });
  }

  findingsOf(graph: ModuleGraph, path: string, options: AnalysisOptions = {}): Findings | undefined {
    const entry = this.update(graph, path, options);
    if (!entry) return undefined;
    const findings = entry.findings ?? findingsFrom(this.diagnose(this.inFull(entry, false)));
    return this.hasStalePlaces(entry, findings.diagnostics)
      ? this.findingsOf(graph, path, { exactPlaces: true })
      : findings;
  }

  /** For a module of which nothing but the text has changed since it was analysed. */
  draftOf(path: string, text: string): readonly Diagnostic[] | undefined {
    const entry = this.entries.get(path);
    if (entry === undefined || entry.linked.file.text === text) return undefined;
    const draft = this.held(entry)?.check.draft(text);
    return draft && !this.hasStalePlaces(entry, draft) ? draft : undefined;
  }

  /** Lets go of the modules that no longer exist. */
  prune(): void {
    for (const path of this.entries.keys()) {
      if (this.view.isFile(path)) continue;
      this.entries.delete(path);
      this.edited.add(path);
    }
  }

  private diagnose({ entry, check }: FullCheck): readonly Diagnostic[] {
    const diagnostics = check.diagnostics();
    if (entry.findings === undefined) {
      entry.findings = findingsFrom(diagnostics);
      if (isLasting(entry.findings)) this.stored?.saveFindings(entry.result, entry.findings);
    }
    return diagnostics;
  }

  private hasStalePlaces({ isExact, linked }: Entry, diagnostics: readonly Diagnostic[]): boolean {
    const isEdited = (path: string): boolean => path !== linked.context.path && this.edited.has(path);
    return !isExact && diagnostics.some(({ related }) => related.some(({ location }) => isEdited(location.path)));
  }

  /** Brings the module up to date, and before it each that it needs. Undefined when there is no such file. */
  private update(graph: ModuleGraph, start: string, options: AnalysisOptions): Entry | undefined {
    if (!graph.link(start)) return undefined;
    const isWanting = (entry: Entry): boolean => options.exactPlaces === true && !entry.isExact;
    const isDue = (path: string): boolean => {
      const entry = this.entries.get(path);
      return !entry || entry.linked !== graph.current(path) || isWanting(entry);
    };
    const dueBefore = (path: string): string[] =>
      filesRequiredBy(graph.current(path)).filter((next) => !isDataModule(next) && isDue(next));

    for (const path of isDue(start) ? componentsFrom([start], dueBefore).flat() : []) {
      const linked = graph.current(path);
      if (!linked) continue;
      const requires = linked.edges.map(({ target }) => this.resultOf(target));
      const entry = this.entries.get(path);
      const isUnmoved = entry !== undefined && this.hasSameSurroundings(entry, linked, requires);
      if (isUnmoved && entry.linked.file === linked.file) {
        this.carryOver(entry, linked);
        if (!isWanting(entry)) continue;
      }
      if (entry && entry.linked.file !== linked.file) this.edited.add(path);
      const wantsFacts = path === start && options.keepFacts === true;
      const keepFacts = wantsFacts || this.view.overlayOf(path) !== undefined;
      const restored = wantsFacts || this.view.isBeingTyped(path) ? undefined : this.restore(linked, requires);
      const previous = isUnmoved ? this.held(entry)?.check : undefined;
      this.entries.set(path, restored ?? this.check(linked, requires, keepFacts, previous));
    }
    return this.entries.get(start);
  }

  private carryOver(entry: Entry, linked: LinkedModule): void {
    const full = this.held(entry);
    // Lints are worked out from an analysis, so other lint settings make it another analysis.
    if (full && lintSettingsOf(entry.linked) !== lintSettingsOf(linked)) full.analysis = undefined;
    entry.linked = linked;
    entry.isExact = this.isExact(entry.requires);
  }

  private restore(linked: LinkedModule, requires: readonly RequireResult[]): Entry | undefined {
    const isStorable = this.stored !== undefined && !linked.file.isDefinition && !linked.file.knownFailure;
    const environment = isStorable ? this.environmentOf(linked) : undefined;
    if (environment === undefined) return undefined;
    const inputs = { linked, requires, environment };
    const restored = this.stored?.restore(inputs, this.recheck(linked, requires));
    return restored && { ...inputs, ...restored, isExact: this.isExact(requires) };
  }

  private recheck(linked: LinkedModule, requires: readonly RequireResult[]): () => ModuleExports {
    return () => this.run(linked, requires, false, undefined).module.exports;
  }

  private check(
    linked: LinkedModule,
    requires: readonly RequireResult[],
    hasFacts: boolean,
    previous: ModuleCheck | undefined,
  ): Entry {
    const check = this.run(linked, requires, hasFacts, previous);
    const inputs = { linked, requires, environment: check.environment };
    const result = this.stored?.save(inputs, check.result, this.recheck(linked, requires)) ?? check.result;
    const entry = { ...inputs, result, isExact: this.isExact(requires), findings: undefined };
    this.full.set(linked.file.source, { entry, check, hasFacts, analysis: undefined });
    return entry;
  }

  private held(entry: Entry): FullCheck | undefined {
    const source = entry.linked.file.heldSource;
    const full = source && this.full.get(source);
    return full?.entry === entry ? full : undefined;
  }

  /** The entry keeps its exports, so that other modules have nothing to compare. */
  private inFull(entry: Entry, keepFacts: boolean): FullCheck {
    const { linked } = entry;
    const hasFacts = keepFacts || this.view.overlayOf(linked.context.path) !== undefined;
    const held = this.held(entry);
    if (held && (held.hasFacts || !hasFacts)) return held;
    const check = this.run(linked, entry.requires, hasFacts, held?.check);
    this.stored?.letGoOfOldest();
    const full = { entry, check, hasFacts, analysis: undefined };
    this.full.set(linked.file.source, full);
    return full;
  }

  private run(
    linked: LinkedModule,
    results: readonly RequireResult[],
    keepFacts: boolean,
    previous: ModuleCheck | undefined,
  ): ModuleCheck {
    this.count++;
    const environment = (): LoadedEnvironment => this.environments.of(linked.context);
    return runCheck({ linked, requires: byCall(linked, results), keepFacts, previous, environment }, this.checkModule);
  }

  private resultOf(target: Target): RequireResult {
    if (target.kind !== "file") return target;
    if (isDataModule(target.path)) return this.data.require(target.path);
    return this.entries.get(target.path)?.result ?? DYNAMIC;
  }

  private isExact(requires: readonly RequireResult[]): boolean {
    return requires.every((result) => {
      const entry = result.kind === "module" ? this.entries.get(result.path) : undefined;
      return !entry || (entry.isExact && entry.result === result);
    });
  }

  private hasSameSurroundings(entry: Entry, linked: LinkedModule, requires: readonly RequireResult[]): boolean {
    return (
      equivalentContexts(entry.linked.context, linked.context) &&
      entry.environment === this.environmentOf(linked) &&
      entry.requires.length === requires.length &&
      requires.every((result, index) => equivalentResults(entry.requires[index], result))
    );
  }

  private environmentOf({ context }: LinkedModule): Environment | undefined {
    try {
      return this.environments.of(context).environment;
    } catch {
      // The check that follows reports the fault.
      return undefined;
    }
  }
}
