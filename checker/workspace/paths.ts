/** Paths in the form that `FileSystem` uses. A root is `/`, `c:/` or `//server/share/`; no other path ends in `/`. */

const ROOT = /^(?:[a-z]:\/|\/\/[^/]+\/[^/]+(?:\/|$)|\/)/i;

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

function rootOf(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? "";
  return root === "" || root.endsWith("/") ? root : `${root}/`;
}

/** Removes `.`, `..` and repeated separators from an absolute path with `/`, and lowers a drive letter. */
export function normalize(path: string): string {
  const root = rootOf(path);
  const names: string[] = [];
  for (const name of path.slice(root.length).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return (root[1] === ":" ? root.toLowerCase() : root) + names.join("/");
}

/** Resolves a path as written in a configuration file, with either separator. */
export function resolvePath(folder: string, written: string): string {
  const path = written.replaceAll("\\", "/");
  return normalize(isAbsolute(path) ? path : childOf(folder, path));
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** Undefined for a root. */
export function parentOf(path: string): string | undefined {
  const last = path.lastIndexOf("/");
  // Asked for every file several times over, and no root but a share's is longer than three characters.
  if (last >= "c:/".length && !path.startsWith("//")) return path.slice(0, last);
  const root = rootOf(path);
  if (path.length <= root.length) return undefined;
  return path.slice(0, Math.max(last, root.length));
}

export function folderOf(path: string): string {
  return parentOf(path) ?? path;
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The folder and each one above it, innermost first. */
export function foldersFrom(folder: string): string[] {
  const folders: string[] = [];
  for (let next: string | undefined = folder; next !== undefined; next = parentOf(next)) folders.push(next);
  return folders;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || folder.endsWith("/") || path[folder.length] === "/")
  );
}

/** The way from `folder` to `path`, or `path` itself when it is on another drive. */
export function relativePath(folder: string, path: string): string {
  let prefix = "";
  for (let base: string | undefined = folder; base !== undefined; base = parentOf(base)) {
    if (base === path) return prefix.slice(0, -1) || ".";
    if (isWithin(path, base)) return prefix + path.slice(childOf(base, "").length);
    prefix += "../";
  }
  return path;
}

/** Orders by code unit, so that the order is the same in every locale. */
export function comparePaths(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}
