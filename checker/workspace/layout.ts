import { type EditorDefaults, withDefaults } from "./configuration/editor-defaults";
import {
  DEFAULT_CONFIGURATION,
  readLuauConfig,
  readLuaurc,
  withOptions,
  type LuauConfiguration,
  type LuauOptions,
} from "./configuration/luaurc";
import {
  DEFAULT_SETTINGS,
  readSettings,
  type Platform,
  type Settings,
  type WrittenPath,
} from "./configuration/settings";
import { ConfigurationLog, ConfigurationStore } from "./configuration/store";
import { discoverScripts, type Discovery } from "./discovery";
import * as names from "./file-names";
import type { FileView } from "./file-view";
import { TreeLoader } from "./instances/loader";
import type { InstanceTree } from "./instances/tree";
import { memoize } from "./memo";
import { Outputs } from "./outputs";
import { childOf, folderOf, foldersFrom, isWithin, parentOf, relativePath, resolvePath } from "./paths";
import { errorAt, FILE_START } from "./problems";

/** What outlives a layout: the last good configuration, and the identity of trees. */
export interface LayoutStores {
  readonly luaurcs: ConfigurationStore<LuauOptions>;
  readonly luauConfigs: ConfigurationStore<LuauOptions>;
  readonly settings: ConfigurationStore<Settings>;
  readonly trees: TreeLoader;
}

export function createLayoutStores(view: FileView): LayoutStores {
  return {
    luaurcs: new ConfigurationStore(view, readLuaurc),
    luauConfigs: new ConfigurationStore(view, readLuauConfig),
    settings: new ConfigurationStore(view, readSettings),
    trees: new TreeLoader(view),
  };
}

export interface Project {
  /** The folder of its settings file, else the outermost root that holds it. A lone file has neither. */
  readonly folder: string | undefined;
  readonly settings: Settings;
  readonly hasSettingsFile: boolean;
}

/**
 * How the files are arranged and configured, worked out on demand. A layout never changes: the workspace makes a new
 * one when a file comes or goes, or when one of `log.sources` is edited.
 */
export class Layout {
  readonly log = new ConfigurationLog();
  readonly outputs: Outputs = new Outputs(this);

  constructor(
    readonly view: FileView,
    readonly roots: readonly string[],
    private readonly stores: LayoutStores,
    readonly defaults: readonly EditorDefaults[] = [],
  ) {}

  readonly configurationIn: (folder: string) => LuauConfiguration = memoize((folder) => {
    const parent = parentOf(folder);
    const outer = parent === undefined ? DEFAULT_CONFIGURATION : this.configurationIn(parent);
    const options = this.optionsIn(folder);
    return options ? withOptions(outer, options, folder) : outer;
  });

  readonly projectIn: (folder: string) => Project = memoize((folder) => {
    const file = childOf(folder, names.SETTINGS_FILE);
    if (this.view.isFile(file) && !this.isInstalled(file)) {
      const own = this.stores.settings.load(file, this.log) ?? DEFAULT_SETTINGS;
      return { folder, settings: withDefaults(this.view, folder, own, this.defaults), hasSettingsFile: true };
    }
    const parent = parentOf(folder);
    const outer = parent === undefined ? undefined : this.projectIn(parent);
    if (outer?.folder !== undefined) return outer;
    if (!this.roots.includes(folder)) return { folder: undefined, settings: DEFAULT_SETTINGS, hasSettingsFile: false };
    const settings = withDefaults(this.view, folder, DEFAULT_SETTINGS, this.defaults);
    return { folder, settings, hasSettingsFile: false };
  });

  readonly scriptsUnder: (folder: string) => Discovery = memoize((folder) =>
    discoverScripts(this.view, folder, (path) => this.isExcluded(path)),
  );

  /** The definition files of the project in `folder`: those that its settings list, then those found in it. */
  readonly definitionsOf: (folder: string) => readonly string[] = memoize((folder) => {
    const listed = this.projectIn(folder).settings.definitions.flatMap((path) => this.namedFile(folder, path) ?? []);
    const found = this.scriptsUnder(folder).scripts.filter(
      (path) => names.isDefinitionFile(path) && this.projectIn(folderOf(path)).folder === folder,
    );
    const paths = [...new Set([...listed, ...found])];
    for (const path of paths) this.log.sources.add(path);
    return paths;
  });

  /** Undefined for a lone file that nothing around it speaks for. */
  platformOf(path: string): Platform | undefined {
    const folder = folderOf(path);
    const project = this.projectIn(folder);
    if (project.settings.platform !== "auto") return project.settings.platform;
    if (this.foldersAround(folder).some(this.isRobloxFolder) || this.treeOf(path)) return "roblox";
    return project.folder === undefined && this.configurationIn(folder) === DEFAULT_CONFIGURATION ? undefined : "luau";
  }

  /**
   * The outermost tree around the file that maps it, since a package's own project file knows nothing of the game that
   * holds it; else that of a root, which may reach outside its folder; else the nearest.
   */
  treeOf(path: string): InstanceTree | undefined {
    const around = this.foldersAround(folderOf(path));
    const owner = [...around, ...this.roots].find((folder) => this.treeIn(folder)?.byFile.has(path));
    const folder = owner ?? around.findLast(this.treeIn);
    return folder === undefined ? undefined : this.treeIn(folder);
  }

  /** Whether the path is part of an installed package or a build's output, or ignored by its project. */
  isExcluded(path: string): boolean {
    const { folder, settings } = this.projectIn(folderOf(path));
    const isIgnored = folder !== undefined && settings.isIgnored(relativePath(folder, path));
    return isIgnored || this.isInstalled(path) || this.outputs.buildOf(path) !== undefined;
  }

  /** Folders above a root do not count, so a package can be opened and worked on where it is installed. */
  isInstalled(path: string): boolean {
    const depth = Math.max(0, ...this.roots.map((root) => (isWithin(path, root) ? root.length : 0)));
    return path
      .slice(depth)
      .split("/")
      .some((name) => names.INSTALL_FOLDERS.has(name));
  }

  /** Outermost first, from the folder of the project's settings file if it has one. */
  private foldersAround(folder: string): string[] {
    const project = this.projectIn(folder);
    const folders = foldersFrom(folder).reverse();
    return project.hasSettingsFile ? folders.slice(folders.indexOf(project.folder ?? folder)) : folders;
  }

  private readonly isRobloxFolder = memoize(
    (folder) =>
      names.ROBLOX_MARKERS.some((name) => this.view.isFile(childOf(folder, name))) ||
      this.otherRojoProjectsIn(folder).length > 0,
  );

  private readonly treeIn = memoize((folder): InstanceTree | undefined => {
    const { folder: home, settings } = this.projectIn(folder);
    const chosen = home === folder && settings.sourcemap ? resolvePath(folder, settings.sourcemap.text) : undefined;
    const others = this.otherRojoProjectsIn(folder);
    const usual = [names.SOURCEMAP_FILE, names.ROJO_PROJECT_FILE, ...(others.length === 1 ? others : [])];
    // A sourcemap is generated, so one that is named but absent is no fault: the Rojo project stands in for it.
    for (const file of [...(chosen === undefined ? [] : [chosen]), ...usual.map((name) => childOf(folder, name))]) {
      const tree = this.view.isFile(file) ? this.stores.trees.load(file, folder, this.outputs, this.log) : undefined;
      if (tree) return tree;
    }
    if (home === folder && settings.sourcemap) this.namedFile(folder, settings.sourcemap);
    return undefined;
  });

  private otherRojoProjectsIn(folder: string): string[] {
    if (this.projectIn(folder).folder === undefined) return [];
    return [...this.view.list(folder).entries.keys()].filter(
      (name) => names.isRojoProject(name) && name !== names.ROJO_PROJECT_FILE,
    );
  }

  private optionsIn(folder: string): LuauOptions | undefined {
    const [luaurc, luauConfig] = [childOf(folder, names.LUAURC_FILE), childOf(folder, names.LUAU_CONFIG_FILE)];
    if (!this.view.isFile(luaurc)) {
      return this.view.isFile(luauConfig) ? this.stores.luauConfigs.load(luauConfig, this.log) : undefined;
    }
    if (this.view.isFile(luauConfig)) {
      const message = `This folder also has a '${names.LUAURC_FILE}', and Luau allows only one of the two.`;
      this.log.report(luauConfig, errorAt(FILE_START, "invalid-configuration", message));
    }
    return this.stores.luaurcs.load(luaurc, this.log);
  }

  /** A file that the settings in `folder` name, which is a fault of theirs if it is absent. */
  private namedFile(folder: string, written: WrittenPath): string | undefined {
    const path = resolvePath(folder, written.text);
    if (this.view.isFile(path)) return path;
    const problem = errorAt(written, "invalid-configuration", `There is no file '${written.text}'.`);
    this.log.report(childOf(folder, names.SETTINGS_FILE), problem);
    return undefined;
  }
}
