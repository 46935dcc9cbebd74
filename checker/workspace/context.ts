import type { SourceFile } from "../syntax/ast";
import type { LuauConfiguration } from "./configuration/luaurc";
import type { Platform } from "./configuration/settings";
import { isDefinitionFile } from "./file-names";
import type { TreeNode } from "./instances/tree";
import type { Layout } from "./layout";
import { folderOf } from "./paths";

/** What a module's surroundings say about it. */
export interface ModuleContext {
  readonly path: string;
  readonly configuration: LuauConfiguration;
  readonly platform: Platform;
  readonly definitions: readonly string[];
  readonly script: TreeNode | undefined;
  readonly game: TreeNode | undefined;
  readonly strictInstances: boolean;
}

const ROBLOX_USE = /(?<![\w.:])(?:(game|script|workspace)\s*[.:[]\s*[A-Z"']|(Instance)\.new\b)/g;

/** Whether the code takes a member, named as Roblox names them, of one of Roblox's globals. */
function evidentlyUsesRoblox({ text, comments, locals }: SourceFile): boolean {
  const localNames = new Set(locals.map((local) => local.name));
  let next = 0;
  for (const { index, 1: instance, 2: library } of text.matchAll(ROBLOX_USE)) {
    while ((comments[next]?.end ?? Infinity) <= index) next++;
    const isInComment = (comments[next]?.start ?? Infinity) <= index;
    if (!isInComment && !localNames.has(instance ?? library ?? "")) return true;
  }
  return false;
}

/** The definition files in force for a file. One that its project leaves out still applies to itself. */
export function definitionsFor(layout: Layout, path: string): readonly string[] {
  const { folder } = layout.projectIn(folderOf(path));
  const definitions = folder === undefined ? [] : layout.definitionsOf(folder);
  return isDefinitionFile(path) && !definitions.includes(path) ? [...definitions, path] : definitions;
}

export function contextOf(layout: Layout, path: string, source: SourceFile): ModuleContext {
  const folder = folderOf(path);
  const platform = layout.platformOf(path) ?? (evidentlyUsesRoblox(source) ? "roblox" : "luau");
  const tree = layout.treeOf(path);
  return {
    path,
    configuration: layout.configurationIn(folder),
    platform,
    definitions: definitionsFor(layout, path),
    script: tree?.byFile.get(path),
    game: tree?.root.className === "DataModel" ? tree.root : undefined,
    strictInstances: layout.projectIn(folder).settings.strictInstances,
  };
}
