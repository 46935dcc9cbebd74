/** Digests of all that a check reads besides its own text and what it requires. */
import { printType } from "../../types/print";
import type { Type } from "../../types/model";
import type { ModuleContext } from "../context";
import type { FileView } from "../file-view";
import { type InstanceDescription, instancesIn } from "../instances/tree";
import type { CacheStore } from "./store";

export class ContextKeys {
  private readonly trees = new WeakMap<InstanceDescription, string>();
  private readonly texts = new WeakMap<object, string>();

  constructor(
    private readonly view: FileView,
    private readonly store: CacheStore,
  ) {}

  /** Every field is named, so that one which is added to a context does not compile until it is thought of here. */
  of(context: ModuleContext): Record<keyof ModuleContext, unknown> {
    const { mode, typeErrors, globals } = context.configuration;
    return {
      path: context.path,
      configuration: [mode, typeErrors, globals],
      platform: context.platform,
      runner: context.runner,
      definitions: context.definitions.map((path) => [path, this.ofText(path)]),
      namedDefinitions: context.namedDefinitions,
      strictInstances: context.strictInstances,
      warnsOfUnchecked: context.warnsOfUnchecked,
      engineTypes: [...context.engineTypes].map(([role, type]) => [role, this.ofBinding(type)]),
      tree: context.tree && this.ofTree(context.tree.description),
      // The tree and the path decide these.
      script: undefined,
      game: undefined,
    };
  }

  private ofText(path: string): string {
    const content = this.view.read(path);
    if (content.kind !== "text") return content.kind;
    const digest = this.texts.get(content) ?? this.store.digest(content.text);
    this.texts.set(content, digest);
    return digest;
  }

  /** A bound type is made from the one file that declares it. */
  private ofBinding(type: Type): unknown {
    if (type.kind !== "nominal") return [type.kind, printType(type)];
    return [type.declaration.key, this.ofText(type.declaration.location.path)];
  }

  private ofTree(root: InstanceDescription): string {
    let digest = this.trees.get(root);
    if (digest === undefined) {
      const rows = instancesIn(root).map(({ name, className, file, whyUnknown, children, model }) => [
        [name, className, file, whyUnknown, children.length],
        model?.digest((bytes) => this.store.digest(bytes)),
      ]);
      this.trees.set(root, (digest = this.store.digest(JSON.stringify(rows))));
    }
    return digest;
  }
}
