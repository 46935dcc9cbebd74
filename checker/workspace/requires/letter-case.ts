import { SCRIPT_EXTENSIONS } from "../file-names";
import type { FileView } from "../file-view";
import { folderOf, nameOf } from "../paths";

/**
 * The name on disk, for a module path that has it in another letter case. Windows and macOS would open it all the same,
 * which would give one module two identities there, and another verdict than on Linux.
 */
export function otherSpellingOf(view: FileView, modulePath: string): string | undefined {
  const { entries } = view.list(folderOf(modulePath));
  const names = ["", ...SCRIPT_EXTENSIONS].map((ending) => nameOf(modulePath) + ending);
  if (names.some((name) => entries.has(name))) return undefined;
  const lowered = names.map((name) => name.toLowerCase());
  return [...entries.keys()].find((name) => lowered.includes(name.toLowerCase()));
}
