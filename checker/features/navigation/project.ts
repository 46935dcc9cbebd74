/** The files that a search covers. */
import type { Span } from "../../syntax/ast";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";

export interface Project {
  readonly workspace: Workspace;
  /** The files that have an overlay, which may lie outside the workspace's folders. */
  readonly openPaths: readonly string[];
}

/** Work over many files. It yields each file's path before working on it, and may be dropped at any of them. */
export type Search<Result> = Generator<string, Result, void>;

export function runToEnd<Result>(search: Search<Result>): Result {
  for (;;) {
    const step = search.next();
    if (step.done === true) return step.value;
  }
}

export function isBuiltIn({ path }: Location): boolean {
  return path.startsWith("@");
}

export function locate(path: string, { start, end }: Span): Location {
  return { path, start, end };
}

export function placeKey({ path, start }: Location): string {
  return `${start}:${path}`;
}

export function withoutRepeats(locations: readonly Location[]): Location[] {
  return [...new Map(locations.map((location) => [placeKey(location), location])).values()];
}

export function analyzeExactly(workspace: Workspace, path: string): Analysis | undefined {
  return workspace.analyze(path, { keepFacts: true, exactPlaces: true });
}

export function filesOf({ workspace, openPaths }: Project): string[] {
  return [...new Set([...workspace.sourceFiles(), ...openPaths])];
}

export function filesMentioning(project: Project, text: string): string[] {
  return filesOf(project).filter((path) => project.workspace.textOf(path)?.includes(text));
}

/** Gives, for some files, those files and each that requires one of them at any depth. */
export type Dependents = (paths: Iterable<string>) => Set<string>;

export function* findDependents(project: Project): Search<Dependents> {
  const requiredBy = new Map<string, string[]>();
  const paths = new Set(filesOf(project));
  for (const path of paths) {
    yield path;
    for (const result of project.workspace.analyze(path)?.requires.values() ?? []) {
      if (result.kind !== "module") continue;
      const users = requiredBy.get(result.path) ?? [];
      users.push(path);
      requiredBy.set(result.path, users);
      paths.add(result.path);
    }
  }
  return (starts) => {
    const reached = new Set(starts);
    for (const path of reached) for (const user of requiredBy.get(path) ?? []) reached.add(user);
    return reached;
  };
}
