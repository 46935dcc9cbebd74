import { ConfigurationStore, type Log } from "../configuration/store";
import { isRojoProject } from "../file-names";
import type { FileView } from "../file-view";
import type { Outputs } from "../outputs";
import { folderOf, resolvePath } from "../paths";
import { RojoMapper, type RojoStores } from "./rojo";
import { readRojoMeta, readRojoModel, readRojoProject, type RojoProject } from "./rojo-files";
import { describeSourcemap, firstFileIn, readSourcemap, type SourcemapNode, withoutGone } from "./sourcemap";
import { withNewFiles, withSourcemap } from "./stale-sourcemap";
import { describeSyncedFolder } from "./synced-folders";
import { buildTree, sameDescription, type InstanceDescription, type InstanceTree } from "./tree";
import { readCompilation } from "./typescript";

export interface Sourcemap {
  readonly file: string;
  readonly root: SourcemapNode;
  /** Where its paths start. */
  readonly base: string;
  /** The Rojo project that it says it was made from. */
  readonly projectFile: string | undefined;
}

/** What a tree is drawn from. */
export type TreeSource =
  | { readonly kind: "project"; readonly file: string; readonly sourcemap?: Sourcemap | undefined }
  | { readonly kind: "sourcemap"; readonly file: string; readonly sourcemap: Sourcemap }
  | { readonly kind: "synced-folder"; readonly file: string };

/** Loads instance trees. One that has not changed stays the same object, since types are built on its nodes. */
export class TreeLoader {
  private readonly sourcemaps: ConfigurationStore<SourcemapNode>;
  private readonly rojo: RojoStores;
  private readonly trees = new Map<string, InstanceTree>();

  constructor(private readonly view: FileView) {
    this.sourcemaps = new ConfigurationStore(view, readSourcemap);
    this.rojo = {
      projects: new ConfigurationStore(view, readRojoProject),
      metas: new ConfigurationStore(view, readRojoMeta),
      models: new ConfigurationStore(view, readRojoModel),
      compilations: new ConfigurationStore(view, readCompilation),
    };
  }

  project(file: string, log: Log): RojoProject | undefined {
    return this.rojo.projects.load(file, log);
  }

  /** A sourcemap's paths start at the Rojo project, which is beside it unless it was written to another folder. */
  sourcemap(file: string, folder: string, outputs: Outputs, log: Log): Sourcemap | undefined {
    const root = this.sourcemaps.load(file, log);
    if (!root) return undefined;
    const sample = firstFileIn(root);
    const isBeside = sample !== undefined && this.view.isFile(outputs.sourceOf(resolvePath(folderOf(file), sample)));
    const base = isBeside ? folderOf(file) : folder;
    const project = root.paths.findLast(isRojoProject);
    return { file, root, base, projectFile: project === undefined ? undefined : resolvePath(base, project) };
  }

  load(source: TreeSource, outputs: Outputs, log: Log): InstanceTree | undefined {
    const description = this.describe(source, new RojoMapper(this.view, this.rojo, outputs, log), outputs);
    if (!description) return undefined;
    const key = source.kind === "project" ? `${source.file}\0${source.sourcemap?.file}` : source.file;
    const previous = this.trees.get(key);
    const tree = previous && sameDescription(description, previous.description) ? previous : buildTree(description);
    this.trees.set(key, tree);
    return tree;
  }

  private describe(source: TreeSource, mapper: RojoMapper, outputs: Outputs): InstanceDescription | undefined {
    if (source.kind === "synced-folder") return describeSyncedFolder(this.view, mapper, source.file);
    const project = source.kind === "project" ? mapper.describe(source.file) : undefined;
    if (!source.sourcemap) return project;
    const { root, base } = source.sourcemap;
    const locate = (written: string): string => outputs.sourceOf(resolvePath(base, written));
    if (!project) return withNewFiles(this.view, mapper, describeSourcemap(root, locate), base);
    const current = withoutGone(root, (written) => this.view.kindOf(locate(written)) === undefined);
    return withSourcemap(project, describeSourcemap(current, locate));
  }
}
