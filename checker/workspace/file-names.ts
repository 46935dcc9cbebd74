/** What a file's name says about it. */
import { folderOf, nameOf } from "./paths";

export const SETTINGS_FILE = "distinct-luau.json";
export const LUAURC_FILE = ".luaurc";
export const LUAU_CONFIG_FILE = ".config.luau";
export const SOURCEMAP_FILE = "sourcemap.json";
export const ROJO_PROJECT_FILE = "default.project.json";
/** In order of precedence. */
export const ROJO_PROJECT_FILES = [ROJO_PROJECT_FILE, "default.project.jsonc"];
/** It has no `.json`, since Rojo would make a module of it. */
export const MANIFEST_FILE = ".distinct-luau-build";
export const WALLY_FILE = "wally.toml";
export const PESDE_FILE = "pesde.toml";
export const NPM_FILE = "package.json";
export const ARGON_FILE = "argon.toml";
export const TYPESCRIPT_FILE = "tsconfig.json";
export const SUBMODULES_FILE = ".gitmodules";
export const VSCODE_SETTINGS_FILE = ".vscode/settings.json";
export const ROBLOX_MARKERS = [SOURCEMAP_FILE, ...ROJO_PROJECT_FILES, WALLY_FILE];
export const SCRIPT_EXTENSIONS = [".luau", ".lua"];

/** Where Wally, npm and pesde keep other people's code. */
export const INSTALL_FOLDERS: ReadonlySet<string> = new Set(["_Index", "node_modules", ".pesde"]);

/** Rojo's endings for a script that runs by itself, and Script Sync's. */
const ENTRY_ENDING = /\.(?:server|client|plugin|local|legacy)\.luau?$/;
/** Argon once named them `.src`. */
const INIT_NAMES = ["init", ".src"];

export function isScript(path: string): boolean {
  return (path.endsWith(".luau") || path.endsWith(".lua")) && nameOf(path) !== LUAU_CONFIG_FILE;
}

/** Whether the file's name marks it as one that Roblox runs, rather than as a module. */
export function isEntryScript(path: string): boolean {
  return ENTRY_ENDING.test(path);
}

/** Whether TestEZ would take it for a test. */
export function isSpec(path: string): boolean {
  return /\.spec(?:\/init)?\.luau?$/.test(path);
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

export function dataFormatOf(path: string): "json" | "toml" | "yaml" | undefined {
  if (path.endsWith(".toml")) return "toml";
  return /\.ya?ml$/.test(path) ? "yaml" : isJsonModule(path) ? "json" : undefined;
}

export function isDataModule(path: string): boolean {
  return dataFormatOf(path) !== undefined;
}

/** Whether the file says how a project is laid out or set up. */
export function isLandmark(path: string): boolean {
  return isRojoProject(path) || [WALLY_FILE, PESDE_FILE, SUBMODULES_FILE].includes(nameOf(path));
}

/** The path by which other modules know a script: its own without the ending, or its folder for an `init` file. */
export function modulePathOf(path: string): string {
  const stem = path.replace(isEntryScript(path) ? ENTRY_ENDING : /\.luau?$/, "");
  return INIT_NAMES.includes(nameOf(stem)) ? folderOf(stem) : stem;
}
