/** Names the types of a fix's casts, with new requires where the file has no name for one. */
import type { TypeScope } from "../../inference/annotations/scope";
import type { Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { freeName, localNameFor } from "../imports/local-names";
import { isInstalled, reachedFrom } from "../imports/reach";
import { requireEdit, type RequireEdit, stretchAt } from "../imports/require-edit";
import { remembered } from "../remembered";
import { spellType } from "./spell";
import { NameList, typeNamesOf } from "./type-names";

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
  readonly names: NameList;
}

export interface NamedTargets {
  readonly names: readonly string[];
  readonly requires: readonly RequireEdit[];
}

/** By the workspace's state and then a module's path: the modules that declare the types which it exports. */
const knownDeclarers = remembered(() => new Map<string, ReadonlySet<string | undefined>>());

function declarersIn(workspace: Workspace): (path: string) => ReadonlySet<string | undefined> {
  const known = knownDeclarers(workspace.state);
  return (path) => {
    let declarers = known.get(path);
    if (declarers === undefined) {
      const types = [...(workspace.analyze(path)?.module.exports.types.values() ?? [])];
      known.set(path, (declarers = new Set(types.map(({ location }) => location?.path))));
    }
    return declarers;
  };
}

/** Roblox raises an error for a module that returns nothing, though its types can be named. */
function canBeRequired(workspace: Workspace, path: string): boolean {
  return (workspace.analyze(path)?.source.body.statements ?? []).some((node) =>
    node.kind === "Return"
      ? node.values.length > 0
      : (node.kind === "LocalStatement" || node.kind === "LocalFunction") && node.isExported,
  );
}

/** The nearest module that declares the types or hands them on, as a package's link module does. */
function findImport(
  workspace: Workspace,
  analysis: Analysis,
  declarer: string,
  before: number,
  others: readonly Import[],
): Import | undefined {
  const taken = others.map(({ localName }) => localName);
  const declarersOf = declarersIn(workspace);
  for (const path of new Set([...reachedFrom(workspace, analysis.path), declarer])) {
    const exports = declarersOf(path).has(declarer) ? workspace.analyze(path)?.module.exports : undefined;
    if (exports === undefined) continue;
    if (path === analysis.path || !canBeRequired(workspace, path)) continue;
    if (isInstalled(path, analysis.path) || others.some((other) => other.path === path)) continue;
    const name = freeName(analysis, localNameFor(analysis, path), taken);
    const added = requireEdit(workspace, analysis, path, { before, name });
    const names = [...exports.types].map(([text, definition]) => ({ name: `${name}.${text}`, definition }));
    if (added !== undefined) return { ...added, path, names: new NameList(names) };
  }
  return undefined;
}

/** By the workspace's state and then the analysis. Thousands of a file's fixes may need the same `require`. */
const knownImports = remembered(() => remembered(() => new Map<string, Import | undefined>()));

function importOf(
  { analysis, scope, workspace }: Site,
  declarer: string,
  before: number,
  others: readonly Import[],
): Import | undefined {
  if (workspace === undefined || scope.inTypeFunction) return undefined;
  const known = knownImports(workspace.state)(analysis);
  const key = [stretchAt(analysis, before), declarer, ...others.map(({ path }) => path)].join("\0");
  if (!known.has(key)) known.set(key, findImport(workspace, analysis, declarer, before, others));
  return known.get(key);
}

/** Undefined if one of them cannot be named. */
export function nameTargets(site: Site, targets: readonly Target[]): NamedTargets | undefined {
  const { analysis, scope } = site;
  const before = targets.reduce((least, { offset }) => Math.min(least, offset), Infinity);
  const imports: Import[] = [];
  for (;;) {
    const added = imports.map(({ names }) => names);
    const spellings = targets.map(({ type, offset }) =>
      spellType(analysis, type, typeNamesOf(analysis).at(scope, offset, added)),
    );
    const names = spellings.map(({ text }) => text);
    if (names.every((name) => name !== undefined)) {
      const words = names.flatMap((name) => name.match(/\w+(?=\.)/g) ?? []);
      return { names, requires: imports.filter(({ localName }) => words.includes(localName)) };
    }
    const lacking = new Set(spellings.flatMap(({ text, lacking }) => (text === undefined ? [...lacking] : [])));
    const [next] = [...lacking].flatMap((declarer) => importOf(site, declarer, before, imports) ?? []);
    if (next === undefined) return undefined;
    imports.push(next);
  }
}
