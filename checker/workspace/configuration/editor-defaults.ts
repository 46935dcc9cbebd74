/** What an editor knows of a folder from elsewhere, for the keys that `distinct-luau.json` leaves out. */
import type { FileView } from "../file-view";
import { isWithin, relativePath, resolvePath } from "../paths";
import { FILE_START } from "../problems";
import { readGlobs } from "./globs";
import type { Settings, WrittenPath } from "./settings";
import { type Value, ValueReader } from "./values";

/** Paths and patterns start at `folder`. They are another tool's, so one that we cannot use is passed over. */
export interface EditorDefaults {
  readonly folder: string;
  readonly definitions: readonly string[];
  /** The first that exists is used. */
  readonly sourcemaps: readonly string[];
  readonly ignore: readonly string[];
}

/** The settings of the project in `folder`, filled in from the defaults of a folder around it or inside it. */
export function withDefaults(view: FileView, folder: string, own: Settings, all: readonly EditorDefaults[]): Settings {
  const defaults =
    all.find((each) => each.folder === folder) ??
    all.find((each) => isWithin(folder, each.folder) || isWithin(each.folder, folder));
  if (!defaults) return own;
  const existing = (paths: readonly string[]): WrittenPath[] =>
    paths
      .map((path) => resolvePath(defaults.folder, view.home ? path.replace(/^~(?=[/\\])/, () => `${view.home}`) : path))
      .flatMap((text) => (view.isFile(text) ? [{ ...FILE_START, text }] : []));
  const items = defaults.ignore.map((value): Value => ({ ...FILE_START, kind: "scalar", value }));
  const matches = readGlobs({ ...FILE_START, kind: "list", items }, "'ignore'", new ValueReader());
  const isIgnored = (path: string): boolean =>
    matches(folder === defaults.folder ? path : relativePath(defaults.folder, resolvePath(folder, path)));
  return {
    ...own,
    ...(!own.given.has("definitions") && { definitions: existing(defaults.definitions) }),
    ...(!own.given.has("ignore") && { isIgnored }),
    // A sourcemap's paths start at the folder that it was made for.
    ...(!own.given.has("sourcemap") && folder === defaults.folder && { sourcemap: existing(defaults.sourcemaps)[0] }),
  };
}
