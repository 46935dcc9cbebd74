import type { FileSystem } from "../../checker/workspace/files";
import { FileView } from "../../checker/workspace/file-view";
import { ModuleGraph } from "../../checker/workspace/graph";
import { createLayoutStores, Layout } from "../../checker/workspace/layout";
import { Sources } from "../../checker/workspace/sources";
import { memoryFiles } from "../support/memory-files";

export type Project = Record<string, string | object>;

/** A disk with the files under `/p`, unless their path is absolute. An object stands for its JSON. */
export function diskOf(project: Project) {
  const entries = Object.entries(project).map(([name, content]) => [
    name.startsWith("/") ? name : `/p/${name}`,
    typeof content === "string" ? content : JSON.stringify(content),
  ]);
  return memoryFiles(Object.fromEntries(entries));
}

export function layoutOver(files: FileSystem, roots = ["/p"]) {
  const view = new FileView(files);
  view.setRoots(roots);
  return new Layout(view, roots, createLayoutStores(view));
}

export const layoutOf = (project: Project, roots?: string[]) => layoutOver(diskOf(project), roots);
export const graphOver = (layout: Layout) => new ModuleGraph(layout, new Sources(layout.view));

/** Where each of a module's requires leads: a path relative to `/p`, `dynamic`, or a code and message. */
export function targetsIn(graph: ModuleGraph, name: string) {
  return graph.link(`/p/${name}`)!.edges.map(({ target }) => {
    if (target.kind === "file") return target.path.replace(/^\/p\//, "");
    return target.kind === "dynamic" ? "dynamic" : `${target.code}: ${target.message}`;
  });
}

/** Where `require(argument)` leads when it is written in the file `from`, after the statements `before`. */
export function resolved(project: Project, from: string, argument: string, before = "") {
  const graph = graphOver(layoutOf({ ...project, [from]: `${before}\nlocal _ = require(${argument})` }));
  return targetsIn(graph, from).at(-1)!;
}
