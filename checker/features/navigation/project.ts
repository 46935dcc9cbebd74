/** The files that a search covers. */
import type { Span } from "../../syntax/ast";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { comparePaths } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";

export interface Project {
  readonly workspace: Workspace;
  /** The files that have an overlay, which may lie outside the workspace's folders. */
  readonly openPaths: readonly string[];
}

/** Work over many files. It yields each file's path before working on it, and may be dropped at any of them. */
export type Search<Result> = Generator<string, Result, void>;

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

/** The order of a search's results: those in the file where it began, and then the others by path. */
export function startingIn(home: string): (left: Location, right: Location) => number {
  return (left, right) =>
    Number(right.path === home) - Number(left.path === home) || comparePaths(left.path, right.path);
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
