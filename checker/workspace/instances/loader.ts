import { ConfigurationStore, type ConfigurationLog } from "../configuration/store";
import { isRojoProject } from "../file-names";
import type { FileView } from "../file-view";
import type { Outputs } from "../outputs";
import { folderOf, resolvePath } from "../paths";
import { RojoMapper, type RojoStores } from "./rojo";
import { readRojoMeta, readRojoModel, readRojoProject } from "./rojo-files";
import { describeSourcemap, firstFileIn, readSourcemap, type SourcemapNode } from "./sourcemap";
import { buildTree, sameDescription, type InstanceDescription, type InstanceTree } from "./tree";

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
    };
  }

  /** `file` is a sourcemap or a Rojo project file, and belongs to the project in `folder`. */
  load(file: string, folder: string, outputs: Outputs, log: ConfigurationLog): InstanceTree | undefined {
    const description = isRojoProject(file)
      ? new RojoMapper(this.view, this.rojo, outputs, log).describe(file)
      : this.describeSourcemap(file, folder, outputs, log);
    if (!description) return undefined;
    const previous = this.trees.get(file);
    const tree = previous && sameDescription(description, previous.description) ? previous : buildTree(description);
    this.trees.set(file, tree);
    return tree;
  }

  /** A sourcemap's paths start at the Rojo project, which is beside it unless it was written to another folder. */
  private describeSourcemap(
    file: string,
    folder: string,
    outputs: Outputs,
    log: ConfigurationLog,
  ): InstanceDescription | undefined {
    const root = this.sourcemaps.load(file, log);
    if (!root) return undefined;
    const sample = firstFileIn(root);
    const isBeside = sample !== undefined && this.view.isFile(outputs.sourceOf(resolvePath(folderOf(file), sample)));
    const base = isBeside ? folderOf(file) : folder;
    return describeSourcemap(root, (written) => outputs.sourceOf(resolvePath(base, written)));
  }
}
