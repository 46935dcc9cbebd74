/** The next step of the path in `require("…")`. */
import type { ModuleContext } from "../../workspace/context";
import { isDefinitionFile, modulePathOf } from "../../workspace/file-names";
import type { TreeNode } from "../../workspace/instances/tree";
import { folderOf, isWithin, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";
import { isEntryScript } from "../imports/reach";
import { destinationOf } from "../imports/string-path";
import { RANK, type Suggestion } from "./suggestion";

function step(label: string, isModule: boolean): Suggestion {
  return { label, kind: isModule ? "module" : "folder", rank: isModule ? RANK.expected : RANK.near };
}

function onDisk(workspace: Workspace, context: ModuleContext, written: string): Suggestion[] {
  const place = destinationOf(context, written, folderOf(modulePathOf(context.path)));
  if (place === undefined) return [];
  // An alias may lead out of the project. So may `..`, but it could take in the whole disk.
  const isAliased = written.startsWith("@") && !written.includes("..");
  return workspace.sourceFiles(isAliased ? place : undefined).flatMap((path) => {
    const module = modulePathOf(path);
    const isRequirable = path !== context.path && !isDefinitionFile(path) && !isEntryScript(path);
    if (!isRequirable || module === place || !isWithin(module, place)) return [];
    const [name = "", ...deeper] = relativePath(place, module).split("/");
    return step(name, deeper.length === 0);
  });
}

function inTree(game: TreeNode | undefined, names: readonly string[]): Suggestion[] {
  const node = names.reduce((parent, name) => parent?.children.get(name), game);
  return [...(node?.children.values() ?? [])]
    .filter(({ className, children }) => className === "ModuleScript" || children.size > 0)
    .map(({ name, className }) => step(name, className === "ModuleScript"));
}

/** `written` is the path up to its last `/`, or empty at its start. */
export function pathSuggestions(workspace: Workspace, context: ModuleContext, written: string): Suggestion[] {
  if (written === "") {
    const aliases = [...context.configuration.aliases.keys(), "self", ...(context.game ? ["game"] : [])];
    return [".", "..", ...aliases.map((name) => `@${name}`)].map((name) => step(name, false));
  }
  const [first, ...names] = written.split("/").slice(0, -1);
  if (first?.toLowerCase() === "@game" && context.game) return inTree(context.game, names);
  if (!/^(\.\.?\/|@)/.test(written)) return [];
  const canClimb = /^(\.\.\/)+$/.test(written);
  return [...onDisk(workspace, context, written), ...(canClimb ? [{ ...step("..", false), rank: RANK.far }] : [])];
}
