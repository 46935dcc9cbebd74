/** A file's requires as its own text has them. Finding them checks nothing and reads no other script. */
import type { Bindings } from "../../binding/bindings";
import type { Call, SourceFile } from "../../syntax/ast";
import { contextOf, definitionsFor, type ModuleContext } from "../context";
import type { Layout } from "../layout";
import type { Sources } from "../sources";
import { resolveRequire } from "./resolve";

export interface RequireSites {
  readonly source: SourceFile;
  readonly bindings: Bindings;
  readonly context: ModuleContext;
  /** The file of each require that leads to one, also on a cycle. */
  readonly targets: ReadonlyMap<Call, string>;
}

export function requireSitesOf(layout: Layout, sources: Sources, path: string): RequireSites | undefined {
  const file = sources.parse(path, definitionsFor(layout, path).includes(path));
  if (file === undefined) return undefined;
  const { source, bindings } = file;
  const context = contextOf(layout, path, source);
  const targets = new Map<Call, string>();
  for (const { call } of bindings.requires) {
    const target = resolveRequire(layout, context, call, file);
    if (target.kind === "file" && layout.view.isFile(target.path)) targets.set(call, target.path);
  }
  return { source, bindings, context, targets };
}
