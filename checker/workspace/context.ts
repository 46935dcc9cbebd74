import type { Runner } from "../library/environment";
import type { EngineTypes } from "../library/roblox/ids";
import type { LuauConfiguration } from "./configuration/luaurc";
import type { Platform } from "./configuration/settings";
import { engineTypesFor } from "./engine-types";
import { isDefinitionFile } from "./file-names";
import type { InstanceTree, TreeNode } from "./instances/tree";
import type { Layout } from "./layout";
import { folderOf } from "./paths";
import { evidentlyUsesRoblox, runnerOf } from "./platform";
import type { ParsedFile, Sources } from "./sources";

/** Where a script's `script` and `game` are in one tree. */
export interface TreePlace {
  readonly script: TreeNode | undefined;
  readonly game: TreeNode | undefined;
}

/** What a module's surroundings say about it. */
export interface ModuleContext extends TreePlace {
  readonly path: string;
  readonly configuration: LuauConfiguration;
  readonly platform: Platform;
  readonly runner: Runner | undefined;
  readonly definitions: readonly string[];
  /** Those of `definitions` that a setting names. The others were only found. */
  readonly namedDefinitions: readonly string[];
  readonly strictInstances: boolean;
  readonly warnsOfUnchecked: boolean;
  readonly engineTypes: EngineTypes;
  /** The tree that `script` and `game` are in. */
  readonly tree: InstanceTree | undefined;
}

/** The definition files in force for a file. One that its project leaves out still applies to itself. */
export function definitionsFor(layout: Layout, path: string): readonly string[] {
  const { folder } = layout.projectIn(folderOf(path));
  const definitions = folder === undefined ? [] : layout.definitionsOf(folder);
  return isDefinitionFile(path) && !definitions.includes(path) ? [...definitions, path] : definitions;
}

export function placeIn(tree: InstanceTree | undefined, path: string): TreePlace {
  return { script: tree?.byFile.get(path), game: tree?.root.className === "DataModel" ? tree.root : undefined };
}

export function contextOf(layout: Layout, path: string, file: ParsedFile): ModuleContext {
  const folder = folderOf(path);
  const project = layout.projectIn(folder);
  const definitions = definitionsFor(layout, path);
  const tree = layout.treeOf(path);
  const platform =
    layout.platformOf(path) ?? (evidentlyUsesRoblox(layout, path, file, definitions) ? "roblox" : "luau");
  return {
    path,
    configuration: layout.configurationIn(folder),
    platform,
    runner: runnerOf(layout, path, file, platform === "roblox"),
    definitions,
    namedDefinitions: project.folder === undefined ? [] : layout.namedDefinitionsOf(project.folder),
    tree,
    ...placeIn(tree, path),
    strictInstances: project.settings.strictInstances,
    warnsOfUnchecked: project.settings.uncheckedNominals,
    engineTypes: engineTypesFor(layout, path),
  };
}

/** A script's current version, and its context. Undefined when there is no such file. */
export function scriptInContext(
  layout: Layout,
  sources: Sources,
  path: string,
): { readonly file: ParsedFile; readonly context: ModuleContext } | undefined {
  const file = sources.parse(path, definitionsFor(layout, path).includes(path));
  return file && { file, context: contextOf(layout, path, file) };
}
