/** Which host a script runs in, where no setting or project file says. */
import type { Runner } from "../library/environment";
import type { SourceFile } from "../syntax/ast";
import { isEntryScript, isSpec, PESDE_FILE } from "./file-names";
import { TELLING_FOLDERS } from "./instances/synced-folders";
import type { Layout } from "./layout";
import { childOf, folderOf, nameOf, relativePath } from "./paths";
import type { ParsedFile } from "./sources";

const ROBLOX_USE =
  /(?<![\w.:])(?:(game|script|workspace)\s*[.:[]\s*[A-Z"']|(Instance|Vector[23]|CFrame|Color3|UDim2?|TweenInfo)\.(?:new|from[A-Z])|(Enum)\.[A-Z]\w+\.[A-Z])/g;
const PESDE_TARGET = /^[^#\n]*\benvironment\s*=\s*["'](roblox|lune)/m;
const LUNE_REQUIRE = /\brequire\s*\(?\s*["'`]@lune\//;

/** Whether one of the definition files declares the global, as those of another engine with like names do. */
function isDeclared(layout: Layout, definitions: readonly string[], name: string): boolean {
  const declaration = new RegExp(`\\bdeclare\\s+${name}\\s*:`);
  return definitions.some((path) => {
    const content = layout.view.read(path);
    return content.kind === "text" && declaration.test(content.text);
  });
}

function robloxGlobalsIn({ text, comments, locals }: SourceFile): string[] {
  const names = new Set<string>();
  let next = 0;
  for (const { index, 1: instance, 2: library, 3: enums } of text.matchAll(ROBLOX_USE)) {
    while ((comments[next]?.end ?? Infinity) <= index) next++;
    if ((comments[next]?.start ?? Infinity) > index) names.add(instance ?? library ?? enums ?? "");
  }
  for (const { name } of locals) names.delete(name);
  return [...names];
}

/** Whether the code takes a member, named as Roblox names them, of one of Roblox's globals. */
export function evidentlyUsesRoblox(
  layout: Layout,
  path: string,
  file: ParsedFile,
  definitions: readonly string[],
): boolean {
  const { globals } = layout.configurationIn(folderOf(path));
  const names = (file.outline.robloxGlobals ??= robloxGlobalsIn(file.source));
  return names.some((name) => !globals.includes(name) && !isDeclared(layout, definitions, name));
}

/** Whether the names of a project's scripts or their folders are those that Script Sync gives. */
export function hasSyncedScripts(layout: Layout, project: string): boolean {
  const loose = layout.scriptsUnder(project).scripts.filter((path) => !layout.isInRobloxFolder(folderOf(path)));
  const isInService = (path: string): boolean =>
    [nameOf(project), ...relativePath(project, path).split("/")].some((name) => TELLING_FOLDERS.has(name));
  if (loose.some(isInService)) return true;
  return loose.some(isEntryScript) && !isDeclared(layout, layout.definitionsOf(project), "game");
}

/** What the package in the folder is for, where that is Roblox or Lune. */
export function pesdeTargetIn({ view, log }: Layout, folder: string): string | undefined {
  const file = childOf(folder, PESDE_FILE);
  if (!view.isFile(file)) return undefined;
  log.sources.add(file);
  const content = view.read(file);
  return content.kind === "text" ? PESDE_TARGET.exec(content.text)?.[1] : undefined;
}

function isLuneScript(layout: Layout, path: string, { text }: ParsedFile, isRoblox: boolean): boolean {
  if (LUNE_REQUIRE.test(text)) return true;
  if (isRoblox) return false;
  const { folder = folderOf(path) } = layout.projectIn(folderOf(path));
  // Lune looks for scripts in these two folders, and `lune setup` defines the alias.
  const isInLuneFolder = /(?:^|\/)\.?lune\//.test(relativePath(folder, path));
  if (isInLuneFolder || layout.configurationIn(folderOf(path)).aliases.has("lune")) return true;
  return layout.foldersAround(folderOf(path)).some((each) => pesdeTargetIn(layout, each) === "lune");
}

export function runnerOf(layout: Layout, path: string, file: ParsedFile, isRoblox: boolean): Runner | undefined {
  if (isLuneScript(layout, path, file, isRoblox)) return "lune";
  return isRoblox && isSpec(path) ? "testez" : undefined;
}
