/** Finds the step of set-up that explains why something is not on the disk. */
import { type ConfigurationStore, quiet } from "../configuration/store";
import { modulePathOf, NPM_FILE, SUBMODULES_FILE } from "../file-names";
import type { MissingPath, TreeNode } from "../instances/tree";
import type { Layout } from "../layout";
import { memoize } from "../memo";
import { childOf, folderOf, foldersFrom, isWithin, nameOf, relativePath } from "../paths";
import { FILE_START } from "../problems";
import { type AliasTarget, danglingAliases } from "../requires/disk-paths";
import type { ConfigurationPlace, Gap } from "./gap";
import { incompleteInstallation, type Installation, MANAGERS } from "./packages";
import { type EmptySubmodules, emptySubmodules } from "./submodules";

export interface SetUpStores {
  readonly dependencies: ConfigurationStore<readonly string[]>;
  readonly submodules: ConfigurationStore<readonly string[]>;
}

/** The runtimes that write their type definitions under the home folder. */
const RUNTIMES = [
  { name: "Lune", command: "lune setup", folder: "/.lune/.typedefs/" },
  { name: "Lute", command: "lute setup", folder: "/.lute/typedefs/" },
] as const;

/** Lune has this alias built in, so a script can use it where no configuration defines it. */
const LUNE_ALIAS = "lune";
const ALIAS_MENTION = /@([\w.-]+)/g;

function runtimeGap({ name, command }: (typeof RUNTIMES)[number], place: ConfigurationPlace | undefined): Gap {
  return { key: command, cause: `${name}'s type definitions are not installed.`, remedy: `Run '${command}'`, place };
}

export class Gaps {
  constructor(
    private readonly layout: Layout,
    private readonly stores: SetUpStores,
  ) {}

  /**
   * Whether a require in the script could meet a gap. It needs no syntax tree, so a project that is set up is not
   * parsed for the sake of its report. No require is put down to a gap unless this holds.
   */
  mayAffect(path: string, text: string): boolean {
    const { layout } = this;
    const { folder } = layout.projectIn(folderOf(path));
    if (this.isIncompleteAround(folderOf(path)) || (folder !== undefined && this.isIncompleteUnder(folder)))
      return true;
    if (layout.treeOf(path)?.missingPaths.length) return true;
    const dangling = this.danglingIn(folderOf(modulePathOf(path)));
    return [...text.matchAll(ALIAS_MENTION)].some(([, name = ""]) => dangling.has(name.toLowerCase()));
  }

  /** For a path that is absent, or an empty folder. */
  atPath(path: string): Gap | undefined {
    for (const folder of foldersFrom(folderOf(path))) {
      const submodules = this.submodulesIn(folder);
      if (submodules?.folders.some((each) => isWithin(path, each))) return submodules.gap;
      const installation = this.installationsIn(folder).find(({ wouldFill }) => wouldFill(path));
      if (installation) return installation.gap;
    }
    return undefined;
  }

  /** For an instance that is no module, or for a child that it lacks. */
  atNode(node: TreeNode, child: string | undefined): Gap | undefined {
    if (node.missing) return this.ofMissingPath(node.missing);
    const { folder } = node;
    if (folder === undefined) return undefined;
    if (child === undefined) return this.atPath(folder);
    // A submodule's own project file may give it any name.
    const holder = foldersFrom(folder)
      .map(this.submodulesIn)
      .find((submodules) => submodules?.folders.some((each) => folderOf(each) === folder));
    return this.atPath(childOf(folder, child)) ?? holder?.gap;
  }

  /** For a path that leaves the tree, and ends at the name of a package that the script's manifest lists. */
  ofDependency(script: string, name: string): Gap | undefined {
    const installations = foldersFrom(folderOf(script)).flatMap(this.installationsIn);
    return installations.find(({ absent }) => absent.includes(name))?.gap;
  }

  ofMissingPath({ path, projectFile, written }: MissingPath): Gap {
    const place = { path: projectFile, start: written.start, end: written.end };
    return this.ofWritten(path, place, `This '$path' leads to '${written.text}'`);
  }

  ofAlias({ name, definition }: AliasTarget): Gap | undefined {
    const runtime = RUNTIMES.find(({ folder }) => `${definition?.path}/`.includes(folder));
    if (runtime || name === LUNE_ALIAS) {
      const known = definition && this.atPath(definition.path);
      return known ?? runtimeGap(runtime ?? RUNTIMES[0], definition?.place);
    }
    return (
      definition &&
      this.ofWritten(definition.path, definition.place, `The alias '@${name}' leads to '${definition.written}'`)
    );
  }

  /** For a path that a configuration file names. All paths into one absent folder are one gap. */
  private ofWritten(path: string, place: ConfigurationPlace | undefined, subject: string): Gap {
    const known = this.atPath(path);
    if (known) return known;
    const { view } = this.layout;
    const key = foldersFrom(path).findLast((each) => view.kindOf(each) === undefined) ?? path;
    const modules = foldersFrom(path).findLast((each) => nameOf(each) === "node_modules");
    const manifest = modules && childOf(folderOf(modules), NPM_FILE);
    if (manifest && view.isFile(manifest)) {
      const cause = "The npm packages are not installed.";
      return { key: manifest, cause, remedy: "Run 'npm install'", place: { path: manifest, ...FILE_START } };
    }
    const shown =
      place && key !== path
        ? `, and there is no '${relativePath(folderOf(place.path), key)}'`
        : ", which does not exist";
    return { key, cause: `${subject}${shown}.`, remedy: "Run the step that creates it, or correct the path", place };
  }

  private readonly danglingIn = memoize((folder): ReadonlySet<string> => {
    const isLuneDefined = this.layout.configurationIn(folder).aliases.has(LUNE_ALIAS);
    return new Set([...danglingAliases(this.layout, folder), ...(isLuneDefined ? [] : [LUNE_ALIAS])]);
  });

  private isIncompleteIn(folder: string): boolean {
    return this.submodulesIn(folder) !== undefined || this.installationsIn(folder).length > 0;
  }

  private readonly isIncompleteAround = memoize((folder) =>
    foldersFrom(folder).some((each) => this.isIncompleteIn(each)),
  );

  private readonly isIncompleteUnder = memoize((folder) =>
    this.layout.scriptsUnder(folder).landmarks.some((file) => this.isIncompleteIn(folderOf(file))),
  );

  /** An installed package keeps its manifest, but its dependencies are installed elsewhere. */
  private load(store: SetUpStores[keyof SetUpStores], file: string): readonly string[] | undefined {
    const { view, log } = this.layout;
    return view.isFile(file) && !this.layout.isInstalled(file) ? (store.load(file, quiet(log)) ?? []) : undefined;
  }

  private readonly installationsIn = memoize((folder): Installation[] =>
    [...MANAGERS.keys()].flatMap((name) => {
      const dependencies = this.load(this.stores.dependencies, childOf(folder, name));
      return (dependencies && incompleteInstallation(this.layout.view, childOf(folder, name), dependencies)) ?? [];
    }),
  );

  private readonly submodulesIn = memoize((folder): EmptySubmodules | undefined => {
    const file = childOf(folder, SUBMODULES_FILE);
    const paths = this.load(this.stores.submodules, file);
    return paths && emptySubmodules(this.layout.view, file, paths);
  });
}
