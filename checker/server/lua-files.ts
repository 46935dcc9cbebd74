/** Whether a `.lua` file is Luau. Most Lua is not, and an editor opens all of it. */
import * as names from "../workspace/file-names";
import type { FileSystem } from "../workspace/files";
import { TELLING_FOLDERS } from "../workspace/instances/synced-folders";
import { childOf, folderOf, parentOf } from "../workspace/paths";
import type { Roots } from "./roots";

const MARKERS = new Set([names.SETTINGS_FILE, names.LUAURC_FILE, names.LUAU_CONFIG_FILE, ...names.ROBLOX_MARKERS]);

function isEvidence(name: string): boolean {
  return name.endsWith(".luau") || MARKERS.has(name) || names.isRojoProject(name);
}

export class LuaFiles {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly files: FileSystem,
    private readonly roots: Roots,
  ) {}

  /**
   * Whether it is a `.luau` file, or its folder or one above has one; or Luau's configuration, Rojo's or Wally's; or a
   * folder that is named after one of Roblox's services.
   */
  isLuau(path: string): boolean {
    return path.endsWith(".luau") || this.isLuauFolder(folderOf(path));
  }

  /** For when a file has come or gone, or the roots have changed. */
  forget(): void {
    this.verdicts.clear();
  }

  private isLuauFolder(folder: string): boolean {
    let verdict = this.verdicts.get(folder);
    if (verdict === undefined) {
      const parent = parentOf(folder);
      verdict = (parent !== undefined && this.isLuauFolder(parent)) || this.holdsEvidence(folder);
      this.verdicts.set(folder, verdict);
    }
    return verdict;
  }

  /** Outside the roots only configuration counts: a stray script in a home folder says nothing of what lies below. */
  private holdsEvidence(folder: string): boolean {
    if (!this.roots.hold(folder))
      return [...MARKERS].some((name) => this.files.kindOf(childOf(folder, name)) === "file");
    try {
      return (
        this.files
          .list(folder)
          ?.some(({ name, kind }) => (kind === "file" ? isEvidence(name) : TELLING_FOLDERS.has(name))) ?? false
      );
    } catch {
      // The workspace reports a folder that cannot be read.
      return false;
    }
  }
}
