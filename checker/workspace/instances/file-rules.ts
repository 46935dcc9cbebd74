/** What instance each tool makes of a file, by its name. */
import { SCRIPT_EXTENSIONS } from "../file-names";

/** The names are those that `use` takes in Rojo's sync rules, but for the last. */
export const FILE_KINDS = [
  "moduleScript",
  "serverScript",
  "clientScript",
  "pluginScript",
  "legacyServerScript",
  "legacyClientScript",
  "runContextServerScript",
  "runContextClientScript",
  "json",
  "toml",
  "yaml",
  "text",
  "csv",
  "jsonModel",
  "rbxm",
  "rbxmx",
  "project",
  "ignore",
  /** A module that a tool generates from a file that we cannot read. */
  "generatedModule",
] as const;

export type FileKind = (typeof FILE_KINDS)[number];

/** The names that `type` takes in Argon's sync rules. */
export const ARGON_KINDS: ReadonlyMap<string, FileKind> = new Map([
  ["Project", "project"],
  ["InstanceData", "ignore"],
  ["ServerScript", "serverScript"],
  ["ClientScript", "clientScript"],
  ["ModuleScript", "moduleScript"],
  ["StringValue", "text"],
  ["RichStringValue", "text"],
  ["LocalizationTable", "csv"],
  ["JsonModule", "json"],
  ["TomlModule", "toml"],
  ["YamlModule", "yaml"],
  ["MsgpackModule", "generatedModule"],
  ["JsonModel", "jsonModel"],
  ["RbxmModel", "rbxm"],
  ["RbxmxModel", "rbxmx"],
]);

type Rule = readonly [ending: RegExp, kind: FileKind];

export interface Dialect {
  /** The first whose ending matches applies, and the instance is named without that ending. */
  readonly rules: readonly Rule[];
  /** The files that stand for their folder, in order of precedence. */
  readonly initFiles: readonly string[];
  /** After a file's name without its ending, these name the file that gives its properties. */
  readonly metaEndings: readonly string[];
}

const CONTEXTS = ["", ".server", ".client"];

/** As `init` files take precedence in Rojo. */
function scriptsNamed(stem: string, contexts = CONTEXTS, extensions = SCRIPT_EXTENSIONS): string[] {
  return contexts.flatMap((context) => extensions.map((extension) => stem + context + extension));
}

/** It has Argon's `.src` and `.data.json` too, which mean nothing else to Rojo's users. */
export const ROJO: Dialect = {
  rules: [
    [/^\.config\.luau$|^\.data\.json$|\.meta\.jsonc?$/, "ignore"],
    [/\.server\.luau?$/, "serverScript"],
    [/\.client\.luau?$/, "clientScript"],
    [/\.plugin\.luau?$/, "pluginScript"],
    [/\.luau?$/, "moduleScript"],
    [/\.project\.jsonc?$/, "project"],
    [/\.model\.jsonc?$/, "jsonModel"],
    [/\.jsonc?$/, "json"],
    [/\.toml$/, "toml"],
    [/\.ya?ml$/, "yaml"],
    [/\.txt$/, "text"],
    [/\.csv$/, "csv"],
    [/\.rbxm$/, "rbxm"],
    [/\.rbxmx$/, "rbxmx"],
  ],
  initFiles: [...scriptsNamed("init"), "init.plugin.lua", "init.plugin.luau", "init.csv", ...scriptsNamed(".src")],
  metaEndings: [".meta.json", ".meta.jsonc"],
};

const ARGON_INIT_ENDINGS = ["txt", "md", "json", "toml", "yaml", "yml", "msgpack", "model.json", "rbxm", "rbxmx"];

export const ARGON: Dialect = {
  rules: [[/\.data\.json$/, "ignore"], [/\.md$/, "text"], [/\.msgpack$/, "generatedModule"], ...ROJO.rules],
  initFiles: [...ROJO.initFiles, ...ARGON_INIT_ENDINGS.map((ending) => `init.${ending}`)],
  metaEndings: [".data.json", ...ROJO.metaEndings],
};

export const SCRIPT_SYNC: Dialect = {
  rules: [[/\.local\.luau?$/, "legacyClientScript"], [/\.legacy\.luau?$/, "legacyServerScript"], ...ROJO.rules],
  initFiles: [...ROJO.initFiles, ...scriptsNamed("init", [".local", ".legacy"])],
  metaEndings: ROJO.metaEndings,
};

/** For the sources of roblox-ts, which compiles TypeScript and copies every other file. */
export const ROBLOX_TS: Dialect = {
  rules: [
    [/\.d\.ts$/, "ignore"],
    [/\.server\.tsx?$/, "serverScript"],
    [/\.client\.tsx?$/, "clientScript"],
    [/\.tsx?$/, "generatedModule"],
    ...ROJO.rules,
  ],
  initFiles: [...ROJO.initFiles, ...["index", "init"].flatMap((stem) => scriptsNamed(stem, CONTEXTS, [".ts", ".tsx"]))],
  metaEndings: ROJO.metaEndings,
};

export interface FileMeaning {
  readonly name: string;
  readonly kind: FileKind;
}

export function meaningOf({ rules }: Dialect, fileName: string): FileMeaning | undefined {
  const rule = rules.find(([ending]) => ending.test(fileName));
  return rule && { name: fileName.replace(rule[0], ""), kind: rule[1] };
}
