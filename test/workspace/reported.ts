import type { FileSystem } from "../../checker/workspace/files";
import type { TreeNode } from "../../checker/workspace/instances/tree";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, layoutOf, type Project } from "./project";

/** All that the command would report, each as `file:line severity: message`. */
export function reportedIn(workspace: Workspace, places?: string[]) {
  const files = places ?? workspace.sourceFiles();
  const found = files.flatMap((path) =>
    workspace.analyze(path)!.diagnostics.map((diagnostic) => ({ path, diagnostic })),
  );
  return [...workspace.configurationProblems(places), ...found].map(({ path, diagnostic }) => {
    const line = (workspace.linesOf(path)?.positionAt(diagnostic.start).line ?? 0) + 1;
    return `${path.replace(/^\/p\//, "")}:${line} ${diagnostic.severity}: ${diagnostic.message}`;
  });
}

export const reportedOn = (files: FileSystem) => reportedIn(new Workspace(files, ["/p"]));
export const reported = (project: Project) => reportedOn(diskOf(project));

/** Each instance below a node, as `path class`. */
export function outlineOf(node: TreeNode, prefix = ""): string[] {
  return [...node.children.values()].flatMap((child) => [
    `${prefix}${child.name} ${child.className}`,
    ...outlineOf(child, `${prefix}${child.name}/`),
  ]);
}

/** The tree of a project that has these settings, and maps `src` with these files. */
export function outlineWith(settings: object, files: Project) {
  const layout = layoutOf({ "default.project.json": { name: "Kit", tree: { $path: "src" }, ...settings }, ...files });
  return outlineOf(layout.treeOf("/p/a.luau")!.root);
}

export const empty = (...names: string[]): Project => Object.fromEntries(names.map((name) => [name, ""]));
export const place = (services: object) => ({ name: "Game", tree: { $className: "DataModel", ...services } });
