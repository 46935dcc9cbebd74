import {
  isRojoProject,
  LUAU_CONFIG_FILE,
  LUAURC_FILE,
  MANIFEST_FILE,
  ROBLOX_MARKERS,
  SETTINGS_FILE,
  VSCODE_SETTINGS_FILE,
} from "../workspace/file-names";
import type { FileSystem } from "../workspace/files";
import { TELLING_FOLDERS } from "../workspace/instances/synced-folders";
import { memoize } from "../workspace/memo";
import { childOf, folderOf, foldersFrom, isWithin } from "../workspace/paths";

const PROJECT_MARKERS = [SETTINGS_FILE, ...ROBLOX_MARKERS];
/** These also turn up in a home folder, so they mark a project only where the command is run. */
const WORKING_FOLDER_MARKERS = [
  ...PROJECT_MARKERS,
  LUAURC_FILE,
  LUAU_CONFIG_FILE,
  VSCODE_SETTINGS_FILE,
  ".git",
  ...TELLING_FOLDERS,
];

function hasRojoProject(files: FileSystem, folder: string): boolean {
  try {
    return files.list(folder)?.some(({ name }) => isRojoProject(name)) ?? false;
  } catch {
    // The workspace reports a folder that cannot be read.
    return false;
  }
}

/**
 * The folders that a person would open in an editor to work on these paths, so that checking part of a project gives
 * what checking all of it would. A file outside any project has none.
 */
export function rootsFor(files: FileSystem, workingFolder: string, paths: readonly string[]): string[] {
  const has = (folder: string, markers: readonly string[]): boolean =>
    markers.some((name) => files.kindOf(childOf(folder, name)) !== undefined);
  const isProject = memoize((folder) => has(folder, PROJECT_MARKERS));
  const isOutput = memoize((folder) => has(folder, [MANIFEST_FILE]));
  const isInProject = has(workingFolder, WORKING_FOLDER_MARKERS) || hasRojoProject(files, workingFolder);
  const roots = paths.flatMap((path) => {
    const isFolder = files.kindOf(path) === "folder";
    const around = foldersFrom(isFolder ? path : folderOf(path));
    const project = isInProject && isWithin(path, workingFolder) ? workingFolder : around.find(isProject);
    // A build's output that is asked for by name is checked as it stands, unless the settings record it.
    return [project ?? (isFolder ? path : []), around.find(isOutput) ?? []].flat();
  });
  return [...new Set(roots)];
}
