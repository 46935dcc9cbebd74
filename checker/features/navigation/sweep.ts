/** Takes a search through many files, in an order that checks each once, and without filling the memory with them. */
import { componentsFrom } from "../../workspace/requires/components";
import { MOST_KEPT } from "../../workspace/sources";
import type { Project, Search } from "./project";

/**
 * Does `work` on each file, after those of them that it requires. In another order, a file would be checked once for
 * its exports and again for the search, and one step that cannot be cancelled might check hundreds.
 */
export function* sweep(
  { workspace }: Project,
  paths: Iterable<string>,
  work: (path: string) => Search<void> | void,
): Search<void> {
  const wanted = new Set(paths);
  // With more than the workspace keeps, each tree would be gone before the next search came to it.
  const isLarge = [...wanted].reduce((size, path) => size + (workspace.textOf(path)?.length ?? 0), 0) > MOST_KEPT;
  if (isLarge) for (const path of wanted) workspace.letGo(path);
  const reached = new Set<string>();
  const newlyRequiredBy = (path: string): string[] =>
    workspace.scriptsRequiredBy(path).filter((next) => !reached.has(next));
  for (const start of wanted) {
    if (reached.has(start)) continue;
    yield start;
    for (const path of componentsFrom([start], newlyRequiredBy).flat()) {
      reached.add(path);
      if (!wanted.has(path)) continue;
      yield path;
      yield* work(path) ?? [];
      if (isLarge) workspace.letGo(path);
    }
  }
}
