/** The instance tree that Rojo would build from a project file and the disk. */
import type { ConfigurationLog, ConfigurationStore } from "../configuration/store";
import { isRojoProject, LUAU_CONFIG_FILE, ROJO_PROJECT_FILE } from "../file-names";
import type { FileView } from "../file-view";
import type { Build, Outputs } from "../outputs";
import { childOf, folderOf, isWithin, nameOf, relativePath, resolvePath } from "../paths";
import type { ProjectNode, RojoMeta, RojoProject } from "./rojo-files";
import { type InstanceDescription, isScriptClass } from "./tree";

export interface RojoStores {
  readonly projects: ConfigurationStore<RojoProject>;
  readonly metas: ConfigurationStore<RojoMeta>;
  readonly models: ConfigurationStore<InstanceDescription>;
}

interface FileRule {
  readonly ending: RegExp;
  readonly className: string;
  readonly isSource: boolean;
}

/** The first that matches applies. */
const FILE_RULES: readonly FileRule[] = [
  { ending: /\.(?:server|plugin)\.luau?$/, className: "Script", isSource: true },
  { ending: /\.client\.luau?$/, className: "LocalScript", isSource: true },
  { ending: /\.(?:luau?|jsonc?)$/, className: "ModuleScript", isSource: true },
  { ending: /\.(?:toml|ya?ml)$/, className: "ModuleScript", isSource: false },
  { ending: /\.txt$/, className: "StringValue", isSource: false },
  { ending: /\.csv$/, className: "LocalizationTable", isSource: false },
  { ending: /\.rbxmx?$/, className: "Instance", isSource: false },
];
const INIT_FILE = /^init(?:\.(?:server|client|plugin))?\.luau?$/;
const META_ENDING = /\.meta\.jsonc?$/;
const MODEL_ENDING = /\.model\.jsonc?$/;
/** The parents whose children need no `$className`, since each is named after its class. */
const HOLDS_SERVICES = new Set(["DataModel", "StarterPlayer"]);

/** What holds at one point of the walk. */
interface Scope {
  readonly isIgnored: (path: string) => boolean;
  /** The real paths of the project files, links and outputs that led here, to end a loop of them. */
  readonly entered: readonly string[];
}

export class RojoMapper {
  constructor(
    private readonly view: FileView,
    private readonly stores: RojoStores,
    private readonly outputs: Outputs,
    private readonly log: ConfigurationLog,
  ) {}

  describe(projectFile: string): InstanceDescription | undefined {
    return this.project(projectFile, { isIgnored: () => false, entered: [] });
  }

  private project(file: string, outer: Scope): InstanceDescription | undefined {
    const project = this.stores.projects.load(file, this.log);
    const real = this.view.realPath(file);
    if (!project || outer.entered.includes(real)) return undefined;
    const folder = folderOf(file);
    const scope = {
      isIgnored: (path: string) => outer.isIgnored(path) || project.isIgnored(relativePath(folder, path)),
      entered: [...outer.entered, real],
    };
    return this.node(project.name ?? nameOf(folder), project.tree, folder, "", scope);
  }

  private node(
    name: string,
    node: ProjectNode,
    folder: string,
    parentClass: string,
    scope: Scope,
  ): InstanceDescription {
    const mapped = node.path === undefined ? undefined : this.path(resolvePath(folder, node.path), scope);
    const isService = HOLDS_SERVICES.has(parentClass) || (parentClass === "Workspace" && name === "Terrain");
    const fromDisk = mapped?.className === "Folder" ? undefined : mapped?.className;
    const className = node.className ?? fromDisk ?? (isService ? name : "Folder");
    const named = [...node.children].map(([key, child]) => this.node(key, child, folder, className, scope));
    const canClose = (className === "Folder" || isScriptClass(className)) && !node.keepsUnknownChildren;
    const children = [...(mapped?.children ?? []), ...named];
    // A path that is not there yet, such as packages before they are installed, could turn out to be anything.
    if (node.path !== undefined && !mapped && className === "Folder") {
      return { name, className: node.className ?? "Instance", file: undefined, isClosed: false, children };
    }
    return { name, className, file: mapped?.file, isClosed: canClose && mapped?.isClosed === true, children };
  }

  private path(path: string, scope: Scope): InstanceDescription | undefined {
    const build = this.outputs.buildOf(path);
    return build ? this.output(path, build, scope) : this.onDisk(path, scope);
  }

  private onDisk(path: string, scope: Scope): InstanceDescription | undefined {
    const kind = this.view.kindOf(path);
    return kind && (kind === "folder" ? this.folder(path, scope) : this.file(path, scope));
  }

  /** A build's output is described by its source, so it need not be there yet, or be up to date. */
  private output(path: string, { source, out }: Build, outer: Scope): InstanceDescription | undefined {
    if (outer.entered.includes(out)) return undefined;
    const builtAs = (file: string): string =>
      isWithin(file, source) ? childOf(out, relativePath(source, file)) : file;
    const scope = { isIgnored: (file: string) => outer.isIgnored(builtAs(file)), entered: [...outer.entered, out] };
    const description = this.onDisk(this.outputs.sourceOf(path), scope);
    return description && path === out ? { ...description, name: nameOf(out) } : description;
  }

  private folder(folder: string, scope: Scope): InstanceDescription | undefined {
    const { entries, failure } = this.view.list(folder);
    if (entries.has(ROJO_PROJECT_FILE)) return this.project(childOf(folder, ROJO_PROJECT_FILE), scope);
    let init: InstanceDescription | undefined;
    const children: InstanceDescription[] = [];
    for (const entry of entries.values()) {
      const path = childOf(folder, entry.name);
      if (scope.isIgnored(path)) continue;
      const child = entry.isLink ? this.link(path, scope) : this.path(path, scope);
      if (entry.kind === "file" && INIT_FILE.test(entry.name)) init ??= child;
      else if (child) children.push(child);
    }
    const meta = this.meta(childOf(folder, "init"));
    const className = init?.className ?? meta?.className ?? "Folder";
    const isClosed = (init !== undefined || className === "Folder") && !meta?.keepsUnknownChildren && !failure;
    return { name: nameOf(folder), className, file: init?.file, isClosed, children };
  }

  private link(path: string, scope: Scope): InstanceDescription | undefined {
    const real = this.view.realPath(path);
    const leadsUp = isWithin(this.view.realPath(folderOf(path)), real);
    if (leadsUp || scope.entered.includes(real)) return undefined;
    return this.path(path, isRojoProject(path) ? scope : { ...scope, entered: [...scope.entered, real] });
  }

  private file(path: string, scope: Scope): InstanceDescription | undefined {
    const fileName = nameOf(path);
    if (META_ENDING.test(fileName) || fileName === LUAU_CONFIG_FILE) return undefined;
    if (isRojoProject(fileName)) return this.project(path, scope);
    if (MODEL_ENDING.test(fileName)) {
      const model = this.stores.models.load(path, this.log);
      return model && { ...model, name: fileName.replace(MODEL_ENDING, "") };
    }
    const rule = FILE_RULES.find(({ ending }) => ending.test(fileName));
    if (!rule) return undefined;
    const stem = path.replace(rule.ending, "");
    const isClosed = rule.isSource && !this.meta(stem)?.keepsUnknownChildren;
    const file = rule.isSource ? path : undefined;
    return { name: nameOf(stem), className: rule.className, file, isClosed, children: [] };
  }

  private meta(stem: string): RojoMeta | undefined {
    const path = [`${stem}.meta.json`, `${stem}.meta.jsonc`].find((each) => this.view.isFile(each));
    return path === undefined ? undefined : this.stores.metas.load(path, this.log);
  }
}
