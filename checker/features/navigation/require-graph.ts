/** Which files can reach which, and so can share a type or a value. */
import { filesOf, type Project, type Search } from "./project";

/** Each gives the files that it is given too, and follows requires to any depth. */
export interface RequireGraph {
  dependentsOf(paths: Iterable<string>): Set<string>;
  dependenciesOf(paths: Iterable<string>): Set<string>;
}

function reachable(edges: ReadonlyMap<string, Iterable<string>>, starts: Iterable<string>): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const next of edges.get(path) ?? []) reached.add(next);
  return reached;
}

export function* findRequireGraph(project: Project): Search<RequireGraph> {
  const requires = new Map<string, string[]>();
  const requiredBy = new Map<string, Set<string>>();
  const paths = new Set(filesOf(project));
  for (const path of paths) {
    yield path;
    const results = [...(project.workspace.analyze(path)?.requires.values() ?? [])];
    const required = results.flatMap((result) => (result.kind === "module" ? result.path : []));
    requires.set(path, required);
    for (const next of required) {
      requiredBy.set(next, (requiredBy.get(next) ?? new Set<string>()).add(path));
      paths.add(next);
    }
  }
  return {
    dependentsOf: (starts) => reachable(requiredBy, starts),
    dependenciesOf: (starts) => reachable(requires, starts),
  };
}
