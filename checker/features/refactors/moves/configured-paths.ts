/** The paths on which requires rest that are written in configuration: Luau's aliases and Rojo's `$path`s. */
import type { Span } from "../../../syntax/ast";
import { readJson } from "../../../workspace/configuration/json";
import { readLuauTable } from "../../../workspace/configuration/luau-table";
import { readSafely } from "../../../workspace/configuration/store";
import type { Field, Value } from "../../../workspace/configuration/values";
import * as names from "../../../workspace/file-names";
import { childOf, folderOf, foldersFrom, isAbsolute, relativePath, resolvePath } from "../../../workspace/paths";
import type { Workspace } from "../../../workspace/workspace";
import type { TextEdit } from "../../results";
import { type Move, pathAfter } from "./move";

/** The span is that of the string, with its quotes. */
export interface ConfiguredPath extends Span {
  readonly file: string;
  readonly written: string;
  readonly target: string;
  /** For a `$path`: the names of the instances that lead to it, and the name that its project gives itself. */
  readonly mount?: { readonly names: readonly string[]; readonly projectName: string | undefined };
}

function fieldsOf(value: Value | undefined): readonly Field[] {
  return value?.kind === "table" ? value.fields : [];
}

function fieldOf(value: Value | undefined, name: string): Value | undefined {
  return fieldsOf(value).findLast((field) => field.name === name)?.value;
}

function textOf(value: Value | undefined): string | undefined {
  return value?.kind === "scalar" && typeof value.value === "string" ? value.value : undefined;
}

function pathIn(file: string, value: Value | undefined): ConfiguredPath[] {
  const written = textOf(value);
  if (value === undefined || written === undefined) return [];
  return [{ file, written, target: resolvePath(folderOf(file), written), start: value.start, end: value.end }];
}

function mountsIn(file: string, project: Value | undefined): ConfiguredPath[] {
  const projectName = textOf(fieldOf(project, "name"));
  const under = (node: Value | undefined, route: readonly string[]): ConfiguredPath[] => {
    const path = fieldOf(node, "$path");
    const own = pathIn(file, fieldOf(path, "optional") ?? path);
    const children = fieldsOf(node).filter(({ name }) => !name.startsWith("$"));
    return [
      ...own.map((each) => ({ ...each, mount: { names: route, projectName } })),
      ...children.flatMap(({ name, value }) => under(value, [...route, name])),
    ];
  };
  return under(fieldOf(project, "tree"), []);
}

function pathsIn(workspace: Workspace, file: string): ConfiguredPath[] {
  const text = workspace.textOf(file);
  if (text === undefined) return [];
  const isLuau = file.endsWith(names.LUAU_CONFIG_FILE);
  const { value } = readSafely(text, isLuau ? readLuauTable : readJson);
  if (names.isRojoProject(file)) return mountsIn(file, value);
  return fieldsOf(fieldOf(isLuau ? fieldOf(value, "luau") : value, "aliases"))
    .flatMap((alias) => pathIn(file, alias.value))
    .filter(({ written }) => !/^[@~]/.test(written));
}

/** Those of the configuration files beside or above these scripts. */
export function configuredPathsAround(workspace: Workspace, scripts: readonly string[]): ConfiguredPath[] {
  const folders = new Set([...new Set(scripts.map(folderOf))].flatMap(foldersFrom));
  const usual = [names.LUAURC_FILE, names.LUAU_CONFIG_FILE, ...names.ROJO_PROJECT_FILES];
  return [...folders].flatMap((folder) =>
    [...new Set([...usual, ...workspace.namesIn(folder).filter(names.isRojoProject)])].flatMap((name) =>
      pathsIn(workspace, childOf(folder, name)),
    ),
  );
}

/** Undefined where the path will still lead to the same thing. */
export function configuredPathEdit(moves: readonly Move[], path: ConfiguredPath): TextEdit | undefined {
  const { file, written, target, start, end, mount } = path;
  // An alias names a script as a require does, with no ending.
  const script = mount
    ? undefined
    : moves.find(({ from }) => names.isScript(from) && names.modulePathOf(from) === target);
  const wanted = script ? names.modulePathOf(script.to) : pathAfter(moves, target);
  const folder = folderOf(pathAfter(moves, file));
  if (resolvePath(folder, written) === wanted) return undefined;
  const way = isAbsolute(written) ? wanted : relativePath(folder, wanted);
  const opening = written.startsWith(".") && !/^\.\.?(\/|$)/.test(way) && !isAbsolute(way) ? "./" : "";
  return { start, end, text: JSON.stringify(opening + way + (written.endsWith("/") ? "/" : "")) };
}
