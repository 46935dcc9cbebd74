/** luau-lsp's settings, which a project that came from it already has. The extension shares this file. */
import type { EditorDefaults } from "./editor-defaults";

export type LuauLspDefaults = Omit<EditorDefaults, "folder">;

/** luau-lsp has taken its definition files as a list, and as a table by package name. */
function stringsIn(value: unknown): string[] {
  const items: unknown[] = typeof value === "object" && value !== null ? Object.values(value) : [value];
  return items.filter((item): item is string => typeof item === "string" && item !== "");
}

/** `setting` gives what the user has set for a name after `luau-lsp.`, and never luau-lsp's own default. */
export function defaultsFromLuauLsp(setting: (name: string) => unknown): LuauLspDefaults {
  const type = setting("platform.type") ?? (setting("types.roblox") === false ? "standard" : undefined);
  return {
    definitions: stringsIn(setting("types.definitionFiles")),
    sourcemaps: stringsIn([setting("sourcemap.sourcemapFile"), setting("sourcemap.rojoProjectFile")]),
    ignore: stringsIn(setting("ignoreGlobs")),
    platform: type === "standard" ? "luau" : type === "roblox" ? "roblox" : undefined,
    usesSourcemap: setting("sourcemap.enabled") !== false,
  };
}
