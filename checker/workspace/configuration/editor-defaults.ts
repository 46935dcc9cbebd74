/** What an editor knows of a folder from elsewhere, for the keys that `distinct-luau.json` leaves out. */
import type { FileView } from "../file-view";
import { isWithin, relativePath, resolvePath } from "../paths";
import { FILE_START } from "../problems";
import { readGlobs } from "./globs";
import type { Platform, Settings, WrittenPath } from "./settings";
import { type Value, ValueReader } from "./values";

/** Paths and patterns start at `folder`. They are another tool's, so one that we cannot use is passed over. */
export interface EditorDefaults {
  readonly folder: string;
  readonly definitions: readonly string[];
  /** Sourcemaps and Rojo projects, in order of preference. */
  readonly sourcemaps: readonly string[];
  /** A pattern with no `/` before its end matches at any depth. */
  readonly ignore: readonly string[];
  readonly platform?: Platform | undefined;
  /** When false, no sourcemap or Rojo project is read. */
  readonly usesSourcemap?: boolean | undefined;
}

/** The defaults of the folder itself, else of one around it or inside it. */
export function defaultsFor(folder: string, all: readonly EditorDefaults[]): EditorDefaults | undefined {
  const own = all.find((each) => each.folder === folder);
  return own ?? all.find((each) => isWithin(folder, each.folder) || isWithin(each.folder, folder));
}

/** The settings of the project in `folder`, filled in from an editor's defaults. */
export function withDefaults(view: FileView, folder: string, own: Settings, defaults: EditorDefaults): Settings {
  const existing = (paths: readonly string[]): WrittenPath[] =>
    paths
      .map((path) => resolvePath(defaults.folder, view.home ? path.replace(/^~(?=[/\\])/, () => `${view.home}`) : path))
      .flatMap((text) => (view.isFile(text) ? [{ ...FILE_START, text }] : []));
  const globs = defaults.ignore.map((glob) => (/^[^!/][^/]*\/?$/.test(glob) ? `**/${glob}` : glob));
  const items = globs.map((value): Value => ({ ...FILE_START, kind: "scalar", value }));
  const matches = readGlobs({ ...FILE_START, kind: "list", items }, "'ignore'", new ValueReader());
  const isIgnored = (path: string): boolean =>
    matches(folder === defaults.folder ? path : relativePath(defaults.folder, resolvePath(folder, path)));
  return {
    ...own,
    ...(!own.given.has("platform") && defaults.platform && { platform: defaults.platform }),
    ...(!own.given.has("sourcemap") && defaults.usesSourcemap === false && { readsTreeFiles: false }),
    ...(!own.given.has("definitions") && { definitions: existing(defaults.definitions) }),
    ...(!own.given.has("ignore") && { isIgnored }),
    // A sourcemap's paths start at the folder that it was made for.
    ...(!own.given.has("sourcemap") && folder === defaults.folder && { treeFiles: existing(defaults.sourcemaps) }),
  };
}
