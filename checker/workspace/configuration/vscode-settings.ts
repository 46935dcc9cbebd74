/** A folder's `.vscode/settings.json`, for the command and for editors that do not send their settings. */
import { parse } from "jsonc-parser";
import { VSCODE_SETTINGS_FILE } from "../file-names";
import type { FileView } from "../file-view";
import { childOf } from "../paths";
import { errorAt, FILE_START, type FileProblem } from "../problems";
import type { EditorDefaults } from "./editor-defaults";
import { defaultsFromLuauLsp, type LuauLspDefaults } from "./luau-lsp";

const URL = /^https?:\/\//i;

/** VS Code lets a dotted name be written whole, or as tables within tables. */
function settingIn(value: unknown, name: string): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const found = Object.entries(value).map(([key, item]): unknown => {
    if (key === name) return item;
    return name.startsWith(`${key}.`) ? settingIn(item, name.slice(key.length + 1)) : undefined;
  });
  return found.findLast((item) => item !== undefined);
}

/** As VS Code does, this takes what it can from a broken file. */
export function readVscodeSettings(text: string): LuauLspDefaults {
  const settings: unknown = parse(text, [], { allowTrailingComma: true });
  return defaultsFromLuauLsp((name) => settingIn(settings, `luau-lsp.${name}`));
}

/** luau-lsp downloads a definition file that is named by its URL, and we make no connection. */
export function unfetchedDefinitions(view: FileView, { folder, definitions }: EditorDefaults): FileProblem | undefined {
  const url = definitions.find((path) => URL.test(path));
  if (url === undefined) return undefined;
  const file = childOf(folder, VSCODE_SETTINGS_FILE);
  const content = view.read(file);
  const start = content.kind === "text" ? content.text.indexOf(url) : -1;
  const message =
    `luau-lsp's 'definitionFiles' names the URL of '${url.slice(url.lastIndexOf("/") + 1)}', and Distinct Luau ` +
    "downloads nothing, so what that file declares is unknown. Save it in the project as a '.d.luau' file.";
  const span = start < 0 ? FILE_START : { start, end: start + url.length };
  const diagnostic = { ...errorAt(span, "invalid-configuration", message), severity: "warning" } as const;
  // It may be among the user's own settings, which are in no file of the project.
  return { path: start < 0 ? folder : file, diagnostic };
}
