import { type ModuleContext, scriptInContext } from "./context";
import { isDataModule } from "./file-names";
import type { Layout } from "./layout";
import { folderOf, relativePath } from "./paths";
import { componentsFrom } from "./requires/components";
import { cutCycles, type Edge } from "./requires/cycles";
import { resolveRequire } from "./requires/resolve";
import { type Target, unknownModule } from "./requires/target";
import type { ParsedFile, Sources } from "./sources";

/** A module with its requires resolved. It stays the same object until it, or a file that it reaches, changes. */
export interface LinkedModule {
  readonly file: ParsedFile;
  readonly context: ModuleContext;
  /** One for each require, in their order. None of them lies on a cycle. */
  readonly edges: readonly Edge[];
}

export function filesRequiredBy(module: LinkedModule | undefined): string[] {
  return module?.edges.flatMap(({ target }) => (target.kind === "file" ? [target.path] : [])) ?? [];
}

/**
 * The require graph of one layout, linked on demand. All that a linked module reaches is linked too, so a cycle is
 * either wholly linked or not at all, and linking never has to look past a linked module.
 */
export class ModuleGraph {
  /** Each module as its own text has it, cycles and all. */
  private readonly resolved = new Map<string, LinkedModule>();
  private readonly linked = new Map<string, LinkedModule>();
  private readonly dependents = new Map<string, Set<string>>();

  constructor(
    private readonly layout: Layout,
    private readonly sources: Sources,
  ) {}

  get isEmpty(): boolean {
    return this.resolved.size === 0;
  }

  /** The module, if it has been linked and nothing that it reaches has changed since. */
  current(path: string): LinkedModule | undefined {
    return this.linked.get(path);
  }

  /** Undefined when there is no such file. */
  link(path: string): LinkedModule | undefined {
    if (this.linked.has(path)) return this.linked.get(path);
    const unlinkedAfter = (from: string): string[] =>
      filesRequiredBy(this.resolve(from)).filter((next) => !this.linked.has(next) && !isDataModule(next));
    for (const component of componentsFrom([path], unlinkedAfter)) this.linkComponent(component);
    return this.linked.get(path);
  }

  /** The files that a module's text requires, those on cycles included. */
  requiredBy(path: string): string[] {
    this.link(path);
    return filesRequiredBy(this.resolved.get(path));
  }

  contentChanged(path: string): void {
    for (const required of filesRequiredBy(this.resolved.get(path))) this.dependents.get(required)?.delete(path);
    this.resolved.delete(path);
    const stale = [path];
    this.linked.delete(path);
    for (const changed of stale) {
      for (const dependent of this.dependents.get(changed) ?? []) {
        if (this.linked.delete(dependent)) stale.push(dependent);
      }
    }
  }

  private linkComponent(paths: readonly string[]): void {
    const edges = cutCycles(new Map(paths.map((path) => [path, this.resolved.get(path)?.edges ?? []])));
    for (const path of paths) {
      const module = this.resolved.get(path);
      if (module) this.linked.set(path, { ...module, edges: edges.get(path) ?? [] });
    }
  }

  private resolve(path: string): LinkedModule | undefined {
    if (this.resolved.has(path)) return this.resolved.get(path);
    const script = scriptInContext(this.layout, this.sources, path);
    if (!script) return undefined;
    const { file, context } = script;
    const { requires, exportsValues } = file.outline;
    const edges = requires.map((site): Edge => {
      const found = this.existing(resolveRequire(this.layout, context, site, file), path);
      const target =
        found.kind === "failed" && site.isUnderCast ? { kind: "dynamic" as const, reason: found.message } : found;
      const bothExport = (): boolean =>
        target.kind === "file" && exportsValues && this.resolved.get(target.path)?.file.outline.exportsValues === true;
      return { target, mayCycle: () => site.isDeferred || site.isUnderCast || bothExport() };
    });
    const module = { file, context, edges };
    this.resolved.set(path, module);
    for (const required of filesRequiredBy(module)) {
      this.dependents.set(required, (this.dependents.get(required) ?? new Set<string>()).add(path));
    }
    return module;
  }

  /** A sourcemap can name a file that has gone, and any file can go before it is read. */
  private existing(target: Target, from: string): Target {
    if (target.kind !== "file" || this.layout.view.read(target.path).kind !== "missing") return target;
    return unknownModule(`Cannot find the module: there is no file '${relativePath(folderOf(from), target.path)}'.`);
  }
}
