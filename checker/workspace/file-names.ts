/** What a file's name says about it. */
import { folderOf, nameOf } from "./paths";

export const SETTINGS_FILE = "distinct-luau.json";
export const LUAURC_FILE = ".luaurc";
export const LUAU_CONFIG_FILE = ".config.luau";
export const SOURCEMAP_FILE = "sourcemap.json";
export const ROJO_PROJECT_FILE = "default.project.json";
/** It has no `.json`, since Rojo would make a module of it. */
export const MANIFEST_FILE = ".distinct-luau-build";
export const ROBLOX_MARKERS = [SOURCEMAP_FILE, ROJO_PROJECT_FILE, "wally.toml"];
export const SCRIPT_EXTENSIONS = [".luau", ".lua"];

/** Where Wally, npm and pesde keep other people's code. */
export const INSTALL_FOLDERS: ReadonlySet<string> = new Set(["_Index", "node_modules", ".pesde"]);

const SCRIPT_ENDING = /(?:\.(?:server|client|plugin))?\.luau?$/;

export function isScript(path: string): boolean {
  return (path.endsWith(".luau") || path.endsWith(".lua")) && nameOf(path) !== LUAU_CONFIG_FILE;
}

export function isDefinitionFile(path: string): boolean {
  return path.endsWith(".d.luau") || path.endsWith(".d.lua");
}

export function isRojoProject(path: string): boolean {
  return /\.project\.jsonc?$/.test(path);
}

export function isJsonModule(path: string): boolean {
  return /(?<!\.project|\.model|\.meta)\.jsonc?$/.test(path);
}

/** The path by which other modules know a script: its own without the ending, or its folder for an `init` file. */
export function modulePathOf(path: string): string {
  const stem = path.replace(SCRIPT_ENDING, "");
  return nameOf(stem) === "init" ? folderOf(stem) : stem;
}
