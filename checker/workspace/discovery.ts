import { isScript } from "./file-names";
import type { FileView } from "./file-view";
import { childOf, comparePaths, isWithin } from "./paths";

export interface Discovery {
  /** Sorted. */
  readonly scripts: readonly string[];
  /** The folders that could not be read, each with the reason. */
  readonly failures: ReadonlyMap<string, string>;
}

interface Place {
  readonly path: string;
  readonly real: string;
}

/**
 * The scripts below a folder, without hidden folders and what `isExcluded` rejects. Links are followed last and
 * nothing is visited twice, so a file is found once, under its own name where it has one there.
 */
export function discoverScripts(view: FileView, start: string, isExcluded: (path: string) => boolean): Discovery {
  const scripts: string[] = [];
  const failures = new Map<string, string>();
  const visited = new Set<string>();
  const links = [start];
  const realStart = view.realPath(start);

  const visitFolder = (folder: Place, pending: Place[]): void => {
    const { entries, failure } = view.list(folder.path);
    if (failure !== undefined) failures.set(folder.path, failure);
    for (const { name, kind, isLink } of entries.values()) {
      const path = childOf(folder.path, name);
      if ((kind === "folder" ? name.startsWith(".") : !isScript(name)) || isExcluded(path)) continue;
      if (isLink) links.push(path);
      else pending.push({ path, real: childOf(folder.real, name) });
    }
  };

  for (const link of links) {
    const real = link === start ? realStart : view.realPath(link);
    // A link to a folder above the start would bring in all that lies beside the start too.
    if (link !== start && isWithin(realStart, real)) continue;
    const pending = [{ path: link, real }];
    for (let place = pending.pop(); place; place = pending.pop()) {
      if (visited.has(place.real)) continue;
      visited.add(place.real);
      if (view.isFile(place.path)) scripts.push(place.path);
      else visitFolder(place, pending);
    }
  }
  return { scripts: scripts.sort(comparePaths), failures };
}
