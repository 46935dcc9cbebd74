/** Which files can reach which, and so can share a type or a value. */
import { filesOf, type Project, type Search } from "./project";

export interface RequireGraph {
  /** The files that require this one themselves. */
  requirersOf(path: string): Iterable<string>;
  /** These files, and those that lead to one through any number of requires. */
  dependentsOf(paths: Iterable<string>): Set<string>;
  /** These files, and those that they lead to. */
  dependenciesOf(paths: Iterable<string>): Set<string>;
}

const known = new WeakMap<object, { readonly key: string; readonly graph: RequireGraph }>();

function reachable(edges: ReadonlyMap<string, Iterable<string>>, starts: Iterable<string>): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const next of edges.get(path) ?? []) reached.add(next);
  return reached;
}

/** It checks nothing, and is kept until a file changes. */
export function* findRequireGraph(project: Project): Search<RequireGraph> {
  const { workspace } = project;
  const [{ state }, key] = [workspace, project.openPaths.join("\0")];
  const kept = known.get(state);
  if (kept?.key === key) return kept.graph;
  const requires = new Map<string, string[]>();
  const requiredBy = new Map<string, Set<string>>();
  const paths = new Set(filesOf(project));
  for (const path of paths) {
    yield path;
    const required = workspace.scriptsRequiredBy(path);
    requires.set(path, required);
    for (const next of required) {
      requiredBy.set(next, (requiredBy.get(next) ?? new Set<string>()).add(path));
      paths.add(next);
    }
  }
  const graph: RequireGraph = {
    requirersOf: (path) => requiredBy.get(path) ?? [],
    dependentsOf: (starts) => reachable(requiredBy, starts),
    dependenciesOf: (starts) => reachable(requires, starts),
  };
  known.set(state, { key, graph });
  return graph;
}
