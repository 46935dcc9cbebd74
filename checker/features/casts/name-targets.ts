/** Names the types of a fix's casts, with new requires where the file has no name for one. */
import type { TypeScope } from "../../inference/annotations/scope";
import type { Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { freeName, localNameFor } from "../imports/local-names";
import { isInstalled, reachedFrom } from "../imports/reach";
import { type RequireEdit, requireEdit } from "../imports/require-edit";
import { type Named, namesInScope, spellType } from "./spell";

/** Where a fix is wanted. Without a workspace, no `require` is added. */
export interface Site {
  readonly analysis: Analysis;
  readonly scope: TypeScope;
  readonly workspace: Workspace | undefined;
}

interface Target {
  readonly type: Type;
  readonly offset: number;
}

interface Import extends RequireEdit {
  readonly path: string;
  readonly names: readonly Named[];
}

export interface NamedTargets {
  readonly names: readonly string[];
  readonly requires: readonly RequireEdit[];
}

/** The module that declares the types, or else one that hands them on, as a package's link module does. */
function importOf(
  { analysis, scope, workspace }: Site,
  declarer: string,
  before: number,
  others: readonly Import[],
): Import | undefined {
  if (workspace === undefined || scope.inTypeFunction) return undefined;
  const exporters = [...reachedFrom(workspace, analysis.path)]
    .flatMap((path) => workspace.analyze(path) ?? [])
    .filter(
      ({ path, module }) =>
        !isInstalled(path, analysis.path) &&
        !others.some((other) => other.path === path) &&
        [...module.exports.types.values()].some(({ location }) => location?.path === declarer),
    );
  for (const { path, module } of exporters) {
    const name = freeName(
      analysis,
      localNameFor(analysis, path),
      others.map(({ localName }) => localName),
    );
    const added = requireEdit(workspace, analysis, path, { before, name });
    const names = [...module.exports.types].map(([text, definition]): Named => [`${name}.${text}`, definition]);
    if (added !== undefined) return { ...added, path, names };
  }
  return undefined;
}

/** Undefined if one of them cannot be named. */
export function nameTargets(site: Site, targets: readonly Target[]): NamedTargets | undefined {
  const { analysis, scope } = site;
  const before = Math.min(...targets.map(({ offset }) => offset));
  const imports: Import[] = [];
  for (;;) {
    const added = imports.flatMap(({ names }) => names);
    const spellings = targets.map(({ type, offset }) =>
      spellType(analysis, type, [...namesInScope(analysis, scope, offset), ...added]),
    );
    const names = spellings.map(({ text }) => text);
    if (names.every((name) => name !== undefined)) {
      const words = names.flatMap((name) => name.match(/\w+(?=\.)/g) ?? []);
      return { names, requires: imports.filter(({ localName }) => words.includes(localName)) };
    }
    const lacking = spellings.flatMap(({ text, lacking }) => (text === undefined ? [...lacking] : []));
    const [next] = lacking.flatMap((declarer) => importOf(site, declarer, before, imports) ?? []);
    if (next === undefined) return undefined;
    imports.push(next);
  }
}
