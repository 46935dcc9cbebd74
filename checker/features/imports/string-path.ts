/** The string by which one module requires another. */
import type { ModuleContext } from "../../workspace/context";
import { isScript, modulePathOf, SCRIPT_EXTENSIONS } from "../../workspace/file-names";
import { folderOf, isAbsolute, isWithin, relativePath, resolvePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";

/** The module path that a written path leads to, by its text alone. */
export function destinationOf(
  context: ModuleContext,
  written: string,
  folder: string,
  entered: string[] = [],
): string | undefined {
  if (!written.startsWith("@")) return written.startsWith("~") ? undefined : resolvePath(folder, written);
  const [first = "", ...rest] = written.slice(1).split("/");
  const name = first.toLowerCase();
  const alias = entered.includes(name) ? undefined : context.configuration.aliases.get(name);
  const start =
    name === "self"
      ? modulePathOf(context.path)
      : alias && destinationOf(context, alias.value, alias.folder, [...entered, name]);
  return start === undefined ? undefined : resolvePath(start, rest.join("/") || ".");
}

function scriptsAt(workspace: Workspace, place: string): string[] {
  const paths = [place, `${place}/init`].flatMap((stem) => SCRIPT_EXTENSIONS.map((extension) => stem + extension));
  return paths.filter((path) => workspace.textOf(path) !== undefined);
}

/** The scripts that a written path could mean. Luau needs there to be exactly one. */
function scriptsNamedBy(workspace: Workspace, context: ModuleContext, written: string): string[] {
  const place = destinationOf(context, written, folderOf(modulePathOf(context.path)));
  return place === undefined ? [] : scriptsAt(workspace, place);
}

function relativeTo(own: string, target: string): string | undefined {
  if (isWithin(target, own)) return `@self/${relativePath(own, target)}`;
  // A folder's own `init` can only be named from outside the folder.
  const way = relativePath(folderOf(own), folderOf(target));
  if (isAbsolute(way)) return undefined;
  const name = relativePath(folderOf(target), target);
  return way === "." ? `./${name}` : `${/^\.\.(\/|$)/.test(way) ? "" : "./"}${way}/${name}`;
}

/** `existing` are the paths that the file already requires, whose style this follows. */
export function stringPathTo(
  workspace: Workspace,
  context: ModuleContext,
  targetPath: string,
  existing: readonly string[],
): string | undefined {
  if (!isScript(targetPath)) return undefined;
  const [own, target] = [modulePathOf(context.path), modulePathOf(targetPath)];
  const firsts = existing.map((path) => path.split("/")[0] ?? "");
  const aliased = [...context.configuration.aliases.keys()].flatMap((name) => {
    const place = destinationOf(context, `@${name}`, own);
    if (place === undefined || !isWithin(target, place)) return [];
    const used = firsts.find((first) => first.toLowerCase() === `@${name}`);
    const text = (used ?? `@${name}`) + (place === target ? "" : `/${relativePath(place, target)}`);
    return [{ text, isUsed: used !== undefined, holdsOwn: isWithin(own, place) }];
  });
  aliased.sort((left, right) => Number(right.isUsed) - Number(left.isUsed) || left.text.length - right.text.length);
  const relative = relativeTo(own, target);
  const climbs = relative?.startsWith("../") === true && !firsts.includes("..");
  const isNear =
    relative !== undefined && !relative.startsWith("../") && (firsts.includes(".") || firsts.includes("@self"));
  const better = aliased.filter(({ isUsed, holdsOwn }) => !holdsOwn || climbs || (isUsed && !isNear));
  return [...better.map(({ text }) => text), relative, ...aliased.map(({ text }) => text)].find((text) => {
    const [only, other] = text === undefined ? [] : scriptsNamedBy(workspace, context, text);
    return only === targetPath && other === undefined;
  });
}
