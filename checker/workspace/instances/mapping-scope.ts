/** What holds at one point of the walk through a project. */
import { nameOf, relativePath } from "../paths";
import { type Dialect, type FileMeaning, meaningOf, ROJO } from "./file-rules";
import type { RojoProject } from "./rojo-files";
import type { SyncRule } from "./rojo-patterns";

export interface Scope {
  readonly isIgnored: (path: string) => boolean;
  readonly dialect: Dialect;
  readonly syncRules: readonly SyncRule[];
  /** The path as the patterns of `syncRules` see it. */
  readonly patternPath: (path: string) => string;
  readonly hasLegacyScripts: boolean;
  /** The real paths of the project files, links and outputs that led here, to end a loop of them. */
  readonly entered: readonly string[];
}

export const OUTERMOST_SCOPE: Scope = {
  isIgnored: () => false,
  dialect: ROJO,
  syncRules: [],
  patternPath: (path) => path,
  hasLegacyScripts: true,
  entered: [],
};

/** A nested project adds to what is ignored, where the last rule that matches decides, but has its own sync rules. */
export function withProject(outer: Scope, project: RojoProject, folder: string): Scope {
  const { ignoreRules, syncRules, hasLegacyScripts } = project;
  const patternPath = (path: string): string => relativePath(folder, path);
  const isIgnored = (path: string): boolean => {
    const relative = patternPath(path);
    const rule = ignoreRules.findLast(({ matches }) => matches(relative));
    return rule ? !rule.isNegated : outer.isIgnored(path);
  };
  return { ...outer, ...(ignoreRules.length > 0 && { isIgnored }), syncRules, patternPath, hasLegacyScripts };
}

export function meaningIn(scope: Scope, path: string): FileMeaning | undefined {
  const fileName = nameOf(path);
  const rule = scope.syncRules.find(({ matches }) => matches(scope.patternPath(path)));
  if (!rule) return meaningOf(scope.dialect, fileName);
  const { kind, suffix } = rule;
  if (suffix === undefined) return { kind, name: fileName.replace(/(?<=.)\.[^.]*$/, "") };
  return { kind, name: fileName.endsWith(suffix) ? fileName.slice(0, fileName.length - suffix.length) : fileName };
}

/** The files among these that stand for their folder, in order of precedence, each under its own name. */
export function initFilesIn(scope: Scope, fileNames: ReadonlySet<string>): FileMeaning[] {
  const ruled = scope.syncRules.flatMap(({ matchesInit, kind }) =>
    matchesInit && kind !== "ignore"
      ? [...fileNames].filter((name) => matchesInit(name)).map((name) => ({ name, kind }))
      : [],
  );
  const usual = scope.dialect.initFiles.flatMap((name) => {
    const meaning = fileNames.has(name) ? meaningOf(scope.dialect, name) : undefined;
    return meaning ? [{ name, kind: meaning.kind }] : [];
  });
  return [...ruled, ...usual];
}
