import { isDefinitionFile, isLandmark, isScript } from "./file-names";
import type { FileView } from "./file-view";
import { childOf, comparePaths, isWithin } from "./paths";

export interface Discovery {
  /** Sorted. */
  readonly scripts: readonly string[];
  /** The definition files that are rejected by name, in folders that are not. Sorted. */
  readonly excludedDefinitions: readonly string[];
  /** The project files and manifests of other tools. Sorted. */
  readonly landmarks: readonly string[];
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
  const excludedDefinitions: string[] = [];
  const landmarks: string[] = [];
  const failures = new Map<string, string>();
  const visited = new Set<string>();
  const links = [start];
  const realStart = view.realPath(start);

  const visitFolder = (folder: Place, pending: Place[]): void => {
    const { entries, failure } = view.list(folder.path);
    if (failure !== undefined) failures.set(folder.path, failure);
    for (const { name, kind, isLink } of entries.values()) {
      const path = childOf(folder.path, name);
      if (kind === "file" && isLandmark(name)) landmarks.push(path);
      if (kind === "folder" ? name.startsWith(".") : !isScript(name)) continue;
      if (isExcluded(path)) {
        if (kind === "file" && isDefinitionFile(name)) excludedDefinitions.push(path);
      } else if (isLink) links.push(path);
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
  for (const list of [scripts, excludedDefinitions, landmarks]) list.sort(comparePaths);
  return { scripts, excludedDefinitions, landmarks, failures };
}
