import { definitionsFor } from "./context";
import { engineTypesFor } from "./engine-types";
import type { Layout } from "./layout";
import { childOf, comparePaths, folderOf } from "./paths";
import { policyFor } from "./policy";
import { unreadable, type FileProblem } from "./problems";

/** Loads into a new layout all the configuration that applies at or below `places`, and gives what is wrong. */
export function problemsAround(layout: Layout, places: readonly string[]): FileProblem[] {
  const load = (path: string): void => {
    layout.configurationIn(folderOf(path));
    layout.treeOf(path);
    definitionsFor(layout, path);
    policyFor(layout, path);
    engineTypesFor(layout, path);
  };
  for (const place of places) {
    if (layout.view.isFile(place)) {
      load(place);
      continue;
    }
    const { scripts, failures } = layout.scriptsUnder(place);
    // A folder's own configuration counts even when it has no script yet.
    for (const path of [childOf(place, "init.luau"), ...scripts]) load(path);
    for (const [folder, reason] of failures) layout.log.report(folder, unreadable("folder", reason));
  }
  return [...layout.log.problems]
    .filter(([path]) => !layout.isInstalled(path))
    .map(([path, diagnostic]) => ({ path, diagnostic }))
    .sort((a, b) => comparePaths(a.path, b.path));
}
