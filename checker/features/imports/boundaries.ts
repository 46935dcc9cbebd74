/** The lines that a new `require` must not cross: between two projects, and between a game's server and its clients. */
import type { Analysis } from "../../workspace/analysis";
import { ROJO_PROJECT_FILE } from "../../workspace/file-names";
import type { TreeNode } from "../../workspace/instances/tree";
import { childOf, folderOf, foldersFrom, isWithin, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";
import { lineageOf, nodeOfFile } from "./instance-path";

type Side = "server" | "client";

const PROJECT_FILES = [ROJO_PROJECT_FILE, "wally.toml", "pesde.toml"];

const SERVICE_SIDES: ReadonlyMap<string, Side> = new Map([
  ["ServerScriptService", "server"],
  ["ServerStorage", "server"],
  ["StarterPlayer", "client"],
  ["StarterGui", "client"],
  ["StarterPack", "client"],
]);

function sideOfScript(path: string): Side | undefined {
  return /\.server\.luau?$/.test(path) ? "server" : /\.client\.luau?$/.test(path) ? "client" : undefined;
}

/** The nearest script that Roblox runs decides, and else the service. Undefined for what both sides share. */
function sideInTree(node: TreeNode): Side | undefined {
  const lineage = lineageOf(node);
  const script = lineage.findLast(({ className }) => className === "Script" || className === "LocalScript");
  if (script === undefined) return SERVICE_SIDES.get(lineage[1]?.className ?? "");
  return script.className === "LocalScript" ? "client" : (sideOfScript(script.file ?? "") ?? "server");
}

function sideByNames(names: readonly string[]): Side | undefined {
  const sideOf = (name: string): Side | undefined =>
    SERVICE_SIDES.get(name) ?? (/^server$/i.test(name) ? "server" : /^client$/i.test(name) ? "client" : undefined);
  return names.map(sideOf).findLast(Boolean);
}

function crossesSides(workspace: Workspace, analysis: Analysis, targetPath: string): boolean {
  const { path, context } = analysis;
  if (context.platform !== "roblox") return false;
  const [own, target] = [context.script, nodeOfFile(analysis, targetPath)];
  // Folders such as `Client` keep the two apart where the engine does not.
  const named = (file: string): Side | undefined =>
    sideByNames(relativePath(workspace.projectFolderOf(file) ?? folderOf(file), folderOf(file)).split("/"));
  const ownSide = (own && sideInTree(own)) ?? sideOfScript(path) ?? named(path);
  const placed = target && sideInTree(target);
  if (placed === undefined || own === undefined)
    return ownSide !== undefined && (named(targetPath) ?? ownSide) !== ownSide;
  // A tool or a character holds scripts of both sides, and the modules that they share.
  const isBeside = own.parent?.parent !== undefined && target !== undefined && own.parent === target.parent;
  return placed !== ownSide && !(isBeside && placed === "client");
}

/** The nearest folder around the file that has a project's own files. */
function homeOf(workspace: Workspace, path: string): string | undefined {
  const outer = workspace.projectFolderOf(path);
  const isHome = (folder: string): boolean =>
    folder === outer || PROJECT_FILES.some((name) => workspace.textOf(childOf(folder, name)) !== undefined);
  return foldersFrom(folderOf(path)).find(
    (folder) => (outer === undefined || isWithin(folder, outer)) && isHome(folder),
  );
}

function crossesProjects(workspace: Workspace, analysis: Analysis, targetPath: string): boolean {
  // A script of a game can reach what is in the game, wherever that is on disk, and nothing else.
  if (analysis.context.script !== undefined) return nodeOfFile(analysis, targetPath) === undefined;
  const home = homeOf(workspace, targetPath);
  return ![analysis.path, ...workspace.scriptsRequiredBy(analysis.path)].some(
    (path) => homeOf(workspace, path) === home,
  );
}

/** A project that declares an alias into another means to use it. */
export function crossesBoundary(
  workspace: Workspace,
  analysis: Analysis,
  targetPath: string,
  isAliased: boolean,
): boolean {
  return (
    crossesSides(workspace, analysis, targetPath) || (!isAliased && crossesProjects(workspace, analysis, targetPath))
  );
}
