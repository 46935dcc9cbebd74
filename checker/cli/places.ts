/** Paths as a user types them. Windows and macOS take a name in any letter case, and the workspace knows only one. */
import { disk, toWorkspacePath } from "../server/disk";
import { childOf, nameOf, parentOf } from "../workspace/paths";

function inOtherCase(name: string): string {
  return name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
}

function spelledAsOnDisk(path: string): string {
  const parent = parentOf(path);
  if (parent === undefined) return path;
  const [folder, name] = [spelledAsOnDisk(parent), nameOf(path)];
  // Where case matters this saves listing each folder above the project.
  const mayDiffer = [name, inOtherCase(name)].every((each) => disk.kindOf(childOf(folder, each)));
  const names = mayDiffer ? namesIn(folder) : [];
  const listed = names.includes(name) ? name : names.find((each) => each.toLowerCase() === name.toLowerCase());
  return childOf(folder, listed ?? name);
}

function namesIn(folder: string): string[] {
  try {
    return disk.list(folder)?.map(({ name }) => name) ?? [];
  } catch {
    return [];
  }
}

/** The workspace's form of a path from the command line, spelt as the disk spells it. */
export function placeOf(written: string): string {
  return spelledAsOnDisk(toWorkspacePath(written));
}
