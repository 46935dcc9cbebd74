import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { checkModule } from "../inference/module";
import type { LineMap } from "../syntax/lines";
import type { Analysis } from "./analysis";
import type { CacheStore, Findings } from "./cache/store";
import { type AnalysisOptions, Checks } from "./checks";
import { problemsAround } from "./configuration-problems";
import type { EditorDefaults } from "./configuration/editor-defaults";
import { isScript } from "./file-names";
import { FileView } from "./file-view";
import type { FileSystem } from "./files";
import { ModuleGraph } from "./graph";
import { createLayoutStores, Layout, type LayoutStores } from "./layout";
import type { CheckModule } from "./module-check";
import { type Policy, policyFor } from "./policy";
import { comparePaths, folderOf, isWithin } from "./paths";
import type { FileProblem } from "./problems";
import { SetUpReport } from "./set-up/report";
import { type RequireSites, requireSitesOf } from "./requires/sites";
import { Sources } from "./sources";

/** What a workspace keeps of its work. None of it changes a result. */
export interface Keeping {
  readonly cache?: CacheStore | undefined;
  /** How much of closed files keeps its trees, in characters of usual code. */
  readonly mostKept?: number;
}

/** Some folders of Luau code. A change only marks what it may affect; the work is done when a file is asked for. */
export class Workspace {
  private readonly view: FileView;
  private readonly stores: LayoutStores;
  private readonly sources: Sources;
  private readonly checks: Checks;
  private layout: Layout;
  private graph: ModuleGraph;
  private setUp: SetUpReport | undefined;
  private problems: { readonly key: string; readonly list: readonly FileProblem[] } | undefined;
  /** The files that have been analysed since any other last changed. */
  private readonly undisturbed = new Set<string>();
  private mayHaveLostFiles = false;
  private currentState: object = {};
  private constructedTwin: Workspace | undefined;

  constructor(
    private readonly files: FileSystem,
    roots: readonly string[],
    private readonly check: CheckModule = checkModule,
    { cache, mostKept }: Keeping = {},
  ) {
    this.view = new FileView(files);
    this.view.setRoots(roots);
    this.stores = createLayoutStores(this.view);
    this.sources = new Sources(this.view, cache, mostKept);
    this.checks = new Checks(this.view, this.sources, check, cache);
    this.layout = new Layout(this.view, roots, this.stores);
    this.graph = new ModuleGraph(this.layout, this.sources);
  }

  /** How many times a module has been checked. */
  get checkCount(): number {
    return this.checks.count;
  }

  /** The same object until a file or a setting changes, for keeping what was worked out from several files. */
  get state(): object {
    return this.currentState;
  }

  /** A workspace of its own with the same roots and defaults and no unsaved text, on a disk made from this one's. */
  copy(diskFrom: (files: FileSystem) => FileSystem): Workspace {
    const copy = new Workspace(diskFrom(this.files), this.layout.roots, this.check);
    copy.setDefaults(this.layout.defaults);
    return copy;
  }

  setRoots(roots: readonly string[]): void {
    this.view.setRoots(roots);
    this.renewLayout(roots);
  }

  setDefaults(defaults: readonly EditorDefaults[]): void {
    if (JSON.stringify(defaults) !== JSON.stringify(this.layout.defaults))
      this.renewLayout(this.layout.roots, defaults);
  }

  /** Lays unsaved text over a file, which need not exist, or takes it away. A module with such text keeps its facts. */
  setOverlay(path: string, text: string | undefined): void {
    if (this.view.overlayOf(path) !== text) this.invalidate([path], this.view.setOverlay(path, text));
  }

  overlayOf(path: string): string | undefined {
    return this.view.overlayOf(path);
  }

  /** A copy that is kept and follows the disk, for checking other texts of the files. It starts with these overlays. */
  twin(): Workspace {
    if (this.constructedTwin !== undefined) return this.constructedTwin;
    const twin = this.copy((files) => files);
    for (const path of this.view.overlaidPaths()) twin.setOverlay(path, this.view.overlayOf(path));
    return (this.constructedTwin = twin);
  }

  /** Says that a file or folder was created, changed or deleted on disk. */
  fileChanged(path: string): void {
    const { paths, isStructural } = this.view.changed(path);
    this.invalidate(paths, isStructural);
    this.constructedTwin?.fileChanged(path);
  }

  /** The files to report on, sorted: those of all roots, or those at or below one path. */
  sourceFiles(under?: string): string[] {
    if (under !== undefined && this.view.isFile(under)) return this.isReported(under) ? [under] : [];
    const folders = under === undefined ? this.layout.roots : [under];
    return [...new Set(folders.flatMap((folder) => this.layout.scriptsUnder(folder).scripts))].sort(comparePaths);
  }

  /** What a folder holds. One that lies outside the roots may be huge, and is not listed. */
  namesIn(folder: string): string[] {
    return this.layout.roots.some((root) => isWithin(folder, root)) ? [...this.view.list(folder).entries.keys()] : [];
  }

  isReported(path: string): boolean {
    return isScript(path) && !this.layout.isExcluded(path);
  }

  /** The severities and the baseline that apply to a file. */
  policyFor(path: string): Policy {
    return policyFor(this.layout, path);
  }

  /** The folder of the file's settings, or else the root that holds it. */
  projectFolderOf(path: string): string | undefined {
    return this.layout.projectIn(folderOf(path)).folder;
  }

  /** Whether the path is in the output folder of a build. */
  isOutput(path: string): boolean {
    return this.layout.outputs.buildOf(path) !== undefined;
  }

  /** The same object for as long as nothing that it depends on changes. Undefined when there is no such file. */
  analyze(path: string, options: AnalysisOptions = {}): Analysis | undefined {
    this.prune();
    this.undisturbed.add(path);
    return this.checks.analyze(this.graph, path, options);
  }

  /**
   * The diagnostics of an open file that has been edited inside one function since it was analysed, found by checking
   * that function alone. Undefined if that is not enough. They have no causes.
   */
  draftOf(path: string): readonly Diagnostic[] | undefined {
    const text = this.view.overlayOf(path);
    return text !== undefined && this.undisturbed.has(path) ? this.checks.draftOf(path, text) : undefined;
  }

  /** A file's diagnostics as plain data. It is not even parsed if they are known from an earlier check or run. */
  findingsOf(path: string): Findings | undefined {
    this.prune();
    return this.checks.findingsOf(this.graph, path);
  }

  /** Says that a closed file's tree will not be wanted again soon. */
  letGo(path: string): void {
    this.sources.letGo(path);
  }

  /** The scripts that a file requires, cycles and all. Nothing is checked to find them. */
  scriptsRequiredBy(path: string): string[] {
    return this.graph.requiredBy(path).filter(isScript);
  }

  /** Undefined when there is no such file. */
  requiresOf(path: string): RequireSites | undefined {
    return requireSitesOf(this.layout, this.sources, path);
  }

  /** Undefined for a file that does not exist, and for a built-in declaration, whose path starts with `@`. */
  linesOf(path: string): LineMap | undefined {
    return path.startsWith("@") ? undefined : this.sources.linesOf(path);
  }

  /** The file's text as the checker sees it. */
  textOf(path: string): string | undefined {
    const content = path.startsWith("@") ? undefined : this.view.read(path);
    return content?.kind === "text" ? content.text : undefined;
  }

  /**
   * What is wrong with the configuration that applies at or below `places`, by default every root and open file, and
   * which folders there cannot be read, and what is not set up. Sorted by path.
   */
  configurationProblems(places?: readonly string[]): readonly FileProblem[] {
    const chosen = places ?? [...this.layout.roots, ...this.view.overlaidPaths()];
    const key = chosen.join("\0");
    if (this.problems?.key !== key) {
      // A layout of its own, so that the answer does not depend on which modules happen to have been checked.
      const layout = new Layout(this.view, this.layout.roots, this.stores, this.layout.defaults);
      this.problems = { key, list: problemsAround(layout, chosen) };
      for (const path of layout.log.sources) this.layout.log.sources.add(path);
      if (this.graph.isEmpty) this.changeTo(layout);
    }
    this.setUp ??= new SetUpReport(this.layout, this.sources);
    return [...this.problems.list, ...this.setUp.problemsAround(chosen)].sort((a, b) => comparePaths(a.path, b.path));
  }

  /** Takes over a layout of the same files that has drawn its trees, so that they are not drawn twice. */
  private changeTo(layout: Layout): void {
    for (const path of this.layout.log.sources) layout.log.sources.add(path);
    this.layout = layout;
    // It would go on noting the files that it reads in the old layout's log, and edits to them would be missed.
    this.setUp = undefined;
    this.graph = new ModuleGraph(layout, this.sources);
  }

  private prune(): void {
    if (!this.mayHaveLostFiles) return;
    this.mayHaveLostFiles = false;
    this.sources.prune();
    this.checks.prune();
  }

  private invalidate(paths: readonly string[], isStructural: boolean): void {
    if (isStructural || paths.some((path) => this.layout.log.sources.has(path))) this.renewLayout(this.layout.roots);
    for (const path of paths) this.graph.contentChanged(path);
    for (const path of this.undisturbed) if (paths.some((other) => other !== path)) this.undisturbed.delete(path);
    this.mayHaveLostFiles ||= isStructural;
    this.currentState = {};
  }

  private renewLayout(roots: readonly string[], defaults = this.layout.defaults): void {
    // `lune setup` changes a `.luaurc`, and writes what its alias leads to under the home folder.
    this.view.forgetOutside();
    this.undisturbed.clear();
    this.problems = undefined;
    this.setUp = undefined;
    this.constructedTwin = undefined;
    this.currentState = {};
    this.layout = new Layout(this.view, roots, this.stores, defaults);
    this.graph = new ModuleGraph(this.layout, this.sources);
  }
}
