/** A file's requires as its own text has them. Finding them checks nothing and reads no other script. */
import type { Bindings } from "../../binding/bindings";
import type { Call, SourceFile } from "../../syntax/ast";
import { type ModuleContext, scriptInContext } from "../context";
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
  const script = scriptInContext(layout, sources, path);
  if (script === undefined) return undefined;
  const { file, context } = script;
  const { source, bindings } = file.lend();
  const targets = new Map<Call, string>();
  for (const [index, site] of file.outline.requires.entries()) {
    const [call, target] = [bindings.requires[index]?.call, resolveRequire(layout, context, site, file)];
    if (call && target.kind === "file" && layout.view.isFile(target.path)) targets.set(call, target.path);
  }
  return { source, bindings, context, targets };
}
