/** Which of a workspace's instance trees each script belongs to. */
import { type Log, quiet } from "../configuration/store";
import { isRojoProject, ROJO_PROJECT_FILES, SOURCEMAP_FILE } from "../file-names";
import type { Layout } from "../layout";
import { memoize } from "../memo";
import { childOf, folderOf, isWithin, nameOf, resolvePath } from "../paths";
import type { Sourcemap, TreeLoader, TreeSource } from "./loader";
import type { ProjectNode } from "./rojo-files";
import { holdsServices } from "./synced-folders";
import type { InstanceTree } from "./tree";

/** A tree that is drawn only once a script is looked for in it. */
type Candidate = () => InstanceTree | undefined;

function pathsIn(node: ProjectNode): string[] {
  return [...(node.path ? [node.path.text] : []), ...[...node.children.values()].flatMap(pathsIn)];
}

export class Trees {
  /** These may be stale, so none is asked for a module that a script's own tree lacks. */
  private readonly bareSourcemaps = new Set<InstanceTree>();

  constructor(
    private readonly layout: Layout,
    private readonly loader: TreeLoader,
  ) {}

  /** The first tree that maps the file, else the nearest, which the file can still reach through `game`. */
  readonly of = memoize((path): InstanceTree | undefined => {
    for (const tree of this.mapping(path)) return tree;
    for (const candidate of this.around(folderOf(path)).toReversed().flat()) if (candidate()) return candidate();
    return undefined;
  });

  /** The other trees that the file runs in, such as further places. For a file that none maps, those around it. */
  readonly besides = memoize((path): InstanceTree[] => {
    const own = this.of(path);
    const around = (): InstanceTree[] =>
      this.around(folderOf(path)).flatMap((all) => all.flatMap((load) => load() ?? []));
    const trees = own?.byFile.has(path) ? [...this.mapping(path)] : around();
    return [...new Set(trees)].filter((tree) => tree !== own && !this.bareSourcemaps.has(tree));
  });

  /** The Rojo projects in a folder, the default one first. Outside any project only that one is looked for. */
  readonly projectFilesIn = memoize((folder): string[] => {
    const { view } = this.layout;
    const isListed = this.layout.projectIn(folder).folder !== undefined;
    const others = isListed ? [...view.list(folder).entries.keys()].filter(isRojoProject) : [];
    const names = new Set([...ROJO_PROJECT_FILES, ...others]);
    return [...names].map((name) => childOf(folder, name)).filter((path) => view.isFile(path));
  });

  /**
   * Outermost first, since a package's own project file knows nothing of the game that holds it. Then those of the
   * roots and of other folders, which may reach outside their own.
   */
  private *mapping(path: string): Generator<InstanceTree> {
    const { layout } = this;
    const candidates = [...this.around(folderOf(path)), ...layout.roots.map(this.inFolder)].flat();
    for (const tree of loaded(candidates)) if (tree.byFile.has(path)) yield tree;
    const { folder } = layout.projectIn(folderOf(path));
    const files = folder === undefined ? [] : layout.scriptsUnder(folder).landmarks.filter(isRojoProject);
    const reaching = files.filter((file) => this.reachOf(file).some((place) => isWithin(path, place)));
    for (const tree of loaded(reaching.flatMap((file) => this.inFolder(folderOf(file))))) {
      if (tree.byFile.has(path)) yield tree;
    }
  }

  /** The places that a project's `$path`s take in, found without drawing its tree. */
  private readonly reachOf = memoize((file): string[] => {
    const project = this.loader.project(file, quiet(this.layout.log));
    const paths = project ? pathsIn(project.tree).map((written) => resolvePath(folderOf(file), written)) : [];
    return paths.map((path) => (isRojoProject(path) ? folderOf(path) : this.layout.outputs.sourceOf(path)));
  });

  /** For each folder, outermost first. Folders named after services count only where no file describes a tree. */
  private readonly around = memoize((folder): Candidate[][] => {
    const folders = this.layout.foldersAround(folder);
    const described = folders.map(this.inFolder);
    return described.some((candidates) => candidates.length > 0) ? described : folders.map(this.syncedIn);
  });

  private readonly syncedIn = memoize((folder): Candidate[] => {
    const isSynced = this.layout.projectIn(folder).folder !== undefined && holdsServices(this.layout.view, folder);
    return isSynced ? [this.candidate({ kind: "synced-folder", file: folder }, true)] : [];
  });

  private readonly inFolder = memoize((folder): Candidate[] => {
    const { folder: home, settings } = this.layout.projectIn(folder);
    if (!settings.readsTreeFiles) return [];
    const { view } = this.layout;
    const written = home === folder ? [...(settings.sourcemap ? [settings.sourcemap] : []), ...settings.treeFiles] : [];
    const chosen = written.map(({ text }) => resolvePath(folder, text)).filter((path) => view.isFile(path));
    const sourcemap = this.sourcemapIn(folder, chosen);
    const sources = this.sourcesIn(folder, chosen, sourcemap);
    // A sourcemap is generated, so one that is named but absent is no fault while a Rojo project stands in for it.
    if (sources.length === 0 && home === folder && settings.sourcemap)
      this.layout.namedFile(folder, settings.sourcemap);
    return sources.map((source) => this.candidate(source, this.isMain(source.file, chosen)));
  });

  private sourcemapIn(folder: string, chosen: readonly string[]): Sourcemap | undefined {
    const { view, outputs, log } = this.layout;
    for (const file of [...chosen.filter((path) => !isRojoProject(path)), childOf(folder, SOURCEMAP_FILE)]) {
      const sourcemap = view.isFile(file) ? this.loader.sourcemap(file, folder, outputs, log) : undefined;
      if (sourcemap) return sourcemap;
    }
    return undefined;
  }

  /** In order: what the settings choose, what the sourcemap was made from, places, and then models. */
  private sourcesIn(folder: string, chosen: readonly string[], sourcemap: Sourcemap | undefined): TreeSource[] {
    const files = [...new Set([...chosen.filter(isRojoProject), ...this.projectFilesIn(folder)])];
    const projects = files.flatMap((file) => {
      const project = this.loader.project(file, this.logFor(this.isMain(file, chosen)));
      return project ? [{ file, name: project.name, isPlace: project.tree.className === "DataModel" }] : [];
    });
    const named = sourcemap?.projectFile;
    const alike = projects.filter(({ isPlace }) => isPlace === (sourcemap?.root.className === "DataModel"));
    const guessed = alike.find(({ name }) => name === sourcemap?.root.name) ?? alike[0];
    const origin = sourcemap && (named !== undefined && this.layout.view.isFile(named) ? named : guessed?.file);
    const places = projects.filter(({ isPlace }) => isPlace);
    const order = new Set([
      ...chosen.map((file) => (file === sourcemap?.file ? (origin ?? file) : file)),
      ...(sourcemap ? [origin ?? sourcemap.file] : []),
      ...[...places, ...projects].map(({ file }) => file),
      // By itself it still places the scripts that no project maps.
      ...(sourcemap ? [sourcemap.file] : []),
    ]);
    return [...order].flatMap((file): TreeSource | [] => {
      if (file === sourcemap?.file) return { kind: "sourcemap", file, sourcemap };
      return isRojoProject(file) ? { kind: "project", file, sourcemap: file === origin ? sourcemap : undefined } : [];
    });
  }

  /** A fault in a further project is only a warning, since the game may not be built from it. */
  private isMain(file: string, chosen: readonly string[]): boolean {
    const isOnly = this.projectFilesIn(folderOf(file)).length === 1;
    return !isRojoProject(file) || isOnly || chosen.includes(file) || ROJO_PROJECT_FILES.includes(nameOf(file));
  }

  private logFor(isMain: boolean): Log {
    return isMain ? this.layout.log : this.layout.log.lenient();
  }

  private candidate(source: TreeSource, isMain: boolean): Candidate {
    const log = this.logFor(isMain && source.kind !== "synced-folder");
    const load = memoize(() => {
      const tree = this.loader.load(source, this.layout.outputs, log);
      if (tree && source.kind === "sourcemap") this.bareSourcemaps.add(tree);
      return tree;
    });
    return () => load(source.file);
  }
}

function* loaded(candidates: readonly Candidate[]): Generator<InstanceTree> {
  for (const candidate of candidates) {
    const tree = candidate();
    if (tree) yield tree;
  }
}
