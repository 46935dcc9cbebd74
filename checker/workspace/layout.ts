import type { EngineTypes } from "../library/roblox/ids";
import { type BaselineEntries, readBaseline } from "./configuration/baseline";
import { defaultsFor, type EditorDefaults, withDefaults } from "./configuration/editor-defaults";
import type { LuauLspDefaults } from "./configuration/luau-lsp";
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
import { ConfigurationLog, ConfigurationStore, quiet } from "./configuration/store";
import { readVscodeSettings, unfetchedDefinitions } from "./configuration/vscode-settings";
import { discoverScripts, type Discovery } from "./discovery";
import { loadEngineTypes } from "./engine-types";
import * as names from "./file-names";
import type { FileView } from "./file-view";
import { TreeLoader } from "./instances/loader";
import type { InstanceTree } from "./instances/tree";
import { Trees } from "./instances/trees";
import { memoize } from "./memo";
import { Outputs } from "./outputs";
import { childOf, comparePaths, folderOf, foldersFrom, isWithin, parentOf, relativePath, resolvePath } from "./paths";
import { hasSyncedScripts, pesdeTargetIn } from "./platform";
import type { Policy } from "./policy";
import { errorAt, FILE_START } from "./problems";
import { Gaps, type SetUpStores } from "./set-up/gaps";
import { readDependencies } from "./set-up/packages";
import { readSubmodules } from "./set-up/submodules";

/** What outlives a layout: the last good configuration, and the identity of trees. */
export interface LayoutStores extends SetUpStores {
  readonly luaurcs: ConfigurationStore<LuauOptions>;
  readonly luauConfigs: ConfigurationStore<LuauOptions>;
  readonly settings: ConfigurationStore<Settings>;
  readonly vscodeSettings: ConfigurationStore<LuauLspDefaults>;
  readonly baselines: ConfigurationStore<BaselineEntries>;
  readonly trees: TreeLoader;
}

export function createLayoutStores(view: FileView): LayoutStores {
  return {
    luaurcs: new ConfigurationStore(view, readLuaurc),
    luauConfigs: new ConfigurationStore(view, readLuauConfig),
    settings: new ConfigurationStore(view, readSettings),
    vscodeSettings: new ConfigurationStore(view, readVscodeSettings),
    dependencies: new ConfigurationStore(view, readDependencies),
    submodules: new ConfigurationStore(view, readSubmodules),
    baselines: new ConfigurationStore(view, readBaseline),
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
  readonly trees: Trees;
  readonly gaps: Gaps;

  constructor(
    readonly view: FileView,
    readonly roots: readonly string[],
    private readonly stores: LayoutStores,
    readonly defaults: readonly EditorDefaults[] = [],
  ) {
    this.trees = new Trees(this, stores.trees);
    this.gaps = new Gaps(this, stores);
  }

  readonly configurationIn: (folder: string) => LuauConfiguration = memoize((folder) => {
    const parent = parentOf(folder);
    const outer = parent === undefined ? DEFAULT_CONFIGURATION : this.configurationIn(parent);
    return this.withOptionsIn(folder, outer);
  });

  readonly projectIn: (folder: string) => Project = memoize((folder) => {
    const file = childOf(folder, names.SETTINGS_FILE);
    if (this.view.isFile(file) && !this.isInstalled(file)) {
      const own = this.stores.settings.load(file, this.log) ?? DEFAULT_SETTINGS;
      return { folder, settings: this.withEditorDefaults(folder, own), hasSettingsFile: true };
    }
    const parent = parentOf(folder);
    const outer = parent === undefined ? undefined : this.projectIn(parent);
    if (outer?.folder !== undefined) return outer;
    if (!this.roots.includes(folder)) return { folder: undefined, settings: DEFAULT_SETTINGS, hasSettingsFile: false };
    return { folder, settings: this.withEditorDefaults(folder, DEFAULT_SETTINGS), hasSettingsFile: false };
  });

  readonly scriptsUnder: (folder: string) => Discovery = memoize((folder) =>
    discoverScripts(this.view, folder, (path) => this.isExcluded(path)),
  );

  /** The definition files that the settings of the project in `folder` list. */
  readonly namedDefinitionsOf: (folder: string) => readonly string[] = memoize((folder) =>
    this.projectIn(folder).settings.definitions.flatMap((path) => this.namedFile(folder, path) ?? []),
  );

  /** The definition files of the project in `folder`: those that its settings list, then those found in it. */
  readonly definitionsOf: (folder: string) => readonly string[] = memoize((folder) => {
    const { scripts, excludedDefinitions } = this.scriptsUnder(folder);
    // luau-lsp is often told to ignore definition files, because it cannot check them.
    const unreported = this.projectIn(folder).settings.given.has("ignore") ? [] : excludedDefinitions;
    const found = [...scripts, ...unreported].filter(
      (path) => names.isDefinitionFile(path) && this.projectIn(folderOf(path)).folder === folder,
    );
    const paths = [...new Set([...this.namedDefinitionsOf(folder), ...found.sort(comparePaths)])];
    for (const path of paths) this.log.sources.add(path);
    return paths;
  });

  /** The baseline that the settings of the project in `folder` name. */
  readonly baselineOf: (folder: string) => Policy["baseline"] = memoize((folder) => {
    const written = this.projectIn(folder).settings.baseline;
    if (!written) return undefined;
    const path = this.namedFile(folder, written);
    const entries = path === undefined ? undefined : this.stores.baselines.load(path, this.log);
    return path !== undefined && entries ? { path, entries } : "unusable";
  });

  readonly engineTypesOf: (folder: string) => EngineTypes = memoize((folder) => loadEngineTypes(this, folder));

  /** Undefined where only the file's own code can tell. */
  platformOf(path: string): Platform | undefined {
    const { folder, settings } = this.projectIn(folderOf(path));
    if (settings.platform !== "auto") return settings.platform;
    const isRoblox = this.isInRobloxFolder(folderOf(path)) || this.treeOf(path) !== undefined;
    return isRoblox || (folder !== undefined && this.isSynced(folder)) ? "roblox" : undefined;
  }

  /** Whether the folder, or one around it, has a file of Rojo's or Wally's, or pesde's for Roblox. */
  isInRobloxFolder(folder: string): boolean {
    return this.foldersAround(folder).some(this.isRobloxFolder);
  }

  /** The tree that maps the file, else the nearest. */
  treeOf(path: string): InstanceTree | undefined {
    return this.trees.of(path);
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
  foldersAround(folder: string): string[] {
    const project = this.projectIn(folder);
    const folders = foldersFrom(folder).reverse();
    return project.hasSettingsFile ? folders.slice(folders.indexOf(project.folder ?? folder)) : folders;
  }

  private readonly isRobloxFolder = memoize(
    (folder) =>
      names.ROBLOX_MARKERS.some((name) => this.view.isFile(childOf(folder, name))) ||
      this.trees.projectFilesIn(folder).length > 0 ||
      pesdeTargetIn(this, folder) === "roblox",
  );

  private readonly isSynced = memoize((folder) => hasSyncedScripts(this, folder));

  /** What the editor sent for each root, or else what the root's `.vscode/settings.json` says. */
  private defaultsInForce(): readonly EditorDefaults[] {
    const unsent = this.roots.filter((root) => !this.defaults.some(({ folder }) => folder === root));
    const saved = unsent.flatMap((folder) => {
      const file = childOf(folder, names.VSCODE_SETTINGS_FILE);
      const defaults = this.view.isFile(file) ? this.stores.vscodeSettings.load(file, quiet(this.log)) : undefined;
      return defaults ? [{ ...defaults, folder }] : [];
    });
    return [...this.defaults, ...saved];
  }

  private withEditorDefaults(folder: string, own: Settings): Settings {
    const defaults = defaultsFor(folder, this.defaultsInForce());
    if (!defaults) return own;
    const problem = own.given.has("definitions") ? undefined : unfetchedDefinitions(this.view, defaults);
    if (problem) {
      this.log.sources.add(childOf(defaults.folder, names.VSCODE_SETTINGS_FILE));
      this.log.report(problem.path, problem.diagnostic);
    }
    return withDefaults(this.view, folder, own, defaults);
  }

  private withOptionsIn(folder: string, outer: LuauConfiguration): LuauConfiguration {
    const [luaurc, luauConfig] = [childOf(folder, names.LUAURC_FILE), childOf(folder, names.LUAU_CONFIG_FILE)];
    const [file, other] = [luaurc, luauConfig].filter((path) => this.view.isFile(path));
    if (file === undefined) return outer;
    if (other !== undefined) {
      const message = `This folder also has a '${names.LUAURC_FILE}', and Luau allows only one of the two.`;
      this.log.report(other, errorAt(FILE_START, "invalid-configuration", message));
    }
    const options = (file === luaurc ? this.stores.luaurcs : this.stores.luauConfigs).load(file, this.log);
    return options ? withOptions(outer, options, file) : outer;
  }

  /** A file that the settings in `folder` name, which is a fault of theirs if it is absent. */
  namedFile(folder: string, written: WrittenPath): string | undefined {
    const path = resolvePath(folder, written.text);
    if (this.view.isFile(path)) return path;
    const problem = errorAt(written, "invalid-configuration", `There is no file '${written.text}'.`);
    this.log.report(childOf(folder, names.SETTINGS_FILE), problem);
    return undefined;
  }
}
