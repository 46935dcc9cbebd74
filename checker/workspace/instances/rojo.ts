/** The instance tree that Rojo would build from a project file and the disk. */
import { type ConfigurationStore, type Log, quiet } from "../configuration/store";
import { ARGON_FILE, dataFormatOf, isRojoProject, ROJO_PROJECT_FILES, TYPESCRIPT_FILE } from "../file-names";
import type { FileView } from "../file-view";
import type { Build, Outputs } from "../outputs";
import { childOf, folderOf, isWithin, nameOf, relativePath, resolvePath } from "../paths";
import { ARGON, type FileKind, type FileMeaning, ROBLOX_TS } from "./file-rules";
import { initFilesIn, meaningIn, OUTERMOST_SCOPE, type Scope, withProject } from "./mapping-scope";
import { modelFileAt } from "./model-files";
import type { ProjectNode, RojoMeta, RojoProject } from "./rojo-files";
import { type InstanceDescription, isScriptClass, unknownInstance } from "./tree";
import { type Compilation, sourceOfCompiled } from "./typescript";

export interface RojoStores {
  readonly projects: ConfigurationStore<RojoProject>;
  readonly metas: ConfigurationStore<RojoMeta>;
  readonly models: ConfigurationStore<InstanceDescription>;
  readonly compilations: ConfigurationStore<Compilation>;
}

type PlainKind = Exclude<FileKind, "project" | "jsonModel" | "rbxm" | "rbxmx" | "ignore">;

const CLASSES: Readonly<Record<PlainKind, string>> = {
  moduleScript: "ModuleScript",
  serverScript: "Script",
  clientScript: "LocalScript",
  pluginScript: "Script",
  legacyServerScript: "Script",
  legacyClientScript: "LocalScript",
  runContextServerScript: "Script",
  runContextClientScript: "Script",
  json: "ModuleScript",
  toml: "ModuleScript",
  yaml: "ModuleScript",
  generatedModule: "ModuleScript",
  text: "StringValue",
  csv: "LocalizationTable",
};

/** The parents whose children need no `$className`, since each is named after its class. */
const HOLDS_SERVICES = new Set(["DataModel", "StarterPlayer"]);

/** Whether a require of the file would read it as what it is. A sync rule may give a name any meaning. */
function isSource(path: string, kind: PlainKind): boolean {
  const format = dataFormatOf(path);
  return format === undefined ? kind.endsWith("Script") && !/\.tsx?$/.test(path) : format === kind;
}

export class RojoMapper {
  constructor(
    private readonly view: FileView,
    private readonly stores: RojoStores,
    private readonly outputs: Outputs,
    private readonly log: Log,
  ) {}

  describe(projectFile: string): InstanceDescription | undefined {
    return this.stores.projects.load(projectFile, this.log) && this.file(projectFile, OUTERMOST_SCOPE);
  }

  /** A file or folder that no project names. */
  describePath(path: string, scope = OUTERMOST_SCOPE): InstanceDescription | undefined {
    return this.path(path, scope);
  }

  private project(file: string, name: string, outer: Scope): InstanceDescription {
    const project = this.stores.projects.load(file, this.log);
    const real = this.view.realPath(file);
    const folder = folderOf(file);
    const fallback = ROJO_PROJECT_FILES.includes(nameOf(file)) ? nameOf(folder) : name;
    if (!project) return unknownInstance(fallback, `\`${nameOf(file)}\` is broken.`);
    if (outer.entered.includes(real)) return unknownInstance(fallback, `\`${nameOf(file)}\` includes itself.`);
    const isArgon = project.isArgon || this.view.isFile(childOf(folder, ARGON_FILE));
    const dialect = isArgon ? ARGON : outer.dialect;
    const scope = { ...withProject(outer, project, folder), dialect, entered: [...outer.entered, real] };
    return this.node(project.name ?? fallback, project.tree, file, "", scope);
  }

  private node(name: string, node: ProjectNode, file: string, parentClass: string, scope: Scope): InstanceDescription {
    const mapped = this.pathOf(node, file, scope);
    const isService = HOLDS_SERVICES.has(parentClass) || (parentClass === "Workspace" && name === "Terrain");
    const isClassMapped = mapped !== undefined && mapped.className !== "Folder" && mapped.whyUnknown === undefined;
    const given = node.className ?? (isClassMapped ? mapped.className : isService ? name : undefined);
    const className = given ?? mapped?.className ?? "Folder";
    const named = [...node.children].map(([key, child]) => this.node(key, child, file, className, scope));
    const canClose = (className === "Folder" || isScriptClass(className)) && !node.keepsUnknownChildren;
    return {
      ...mapped,
      name,
      className,
      file: mapped?.file,
      isClosed: canClose && mapped?.isClosed === true,
      children: [...(mapped?.children ?? []), ...named],
      whyUnknown: given === undefined ? mapped?.whyUnknown : undefined,
    };
  }

  /** What is not there yet, such as packages before they are installed, could turn out to be anything. */
  private pathOf(node: ProjectNode, projectFile: string, scope: Scope): InstanceDescription | undefined {
    const { path: written, isOptional } = node;
    if (!written) return undefined;
    const folder = folderOf(projectFile);
    // Most projects are made where names ignore case.
    const path = this.view.withCaseOnDisk(resolvePath(folder, written.text));
    const mapped = this.path(path, scope) ?? this.uncompiled(path, folder, scope);
    if (mapped) return mapped;
    if (this.view.kindOf(this.outputs.sourceOf(path)))
      return unknownInstance("", `\`${written.text}\` gives no instance.`);
    const missing = { path, projectFile, written, isOptional };
    return { ...unknownInstance("", `\`${written.text}\` does not exist.`), missing };
  }

  /** Until roblox-ts has written its output, its sources tell what that will hold. */
  private uncompiled(path: string, folder: string, scope: Scope): InstanceDescription | undefined {
    const file = childOf(folder, TYPESCRIPT_FILE);
    const compilation = this.view.isFile(file) ? this.stores.compilations.load(file, quiet(this.log)) : undefined;
    const source = compilation && sourceOfCompiled(compilation, folder, path);
    return source === undefined ? undefined : this.onDisk(source, { ...scope, dialect: ROBLOX_TS });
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
    const description = this.onDisk(this.outputs.sourceOf(path), {
      ...outer,
      isIgnored: (file) => outer.isIgnored(builtAs(file)),
      patternPath: (file) => outer.patternPath(builtAs(file)),
      entered: [...outer.entered, out],
    });
    return description && path === out ? { ...description, name: nameOf(out) } : description;
  }

  private folder(folder: string, scope: Scope): InstanceDescription {
    const { entries, failure } = this.view.list(folder);
    const fileNames = new Set([...entries.values()].flatMap(({ name, kind }) => (kind === "file" ? [name] : [])));
    const projectFile = ROJO_PROJECT_FILES.find((name) => fileNames.has(name));
    if (projectFile) return this.project(childOf(folder, projectFile), nameOf(folder), scope);
    const inits = initFilesIn(scope, fileNames);
    const init = inits[0] && this.instance(childOf(folder, inits[0].name), inits[0], scope);
    const children = [...entries.values()].flatMap(({ name, isLink }) => {
      const path = childOf(folder, name);
      if (inits.some((each) => each.name === name) || scope.isIgnored(path)) return [];
      return (isLink ? this.link(path, scope) : this.path(path, scope)) ?? [];
    });
    const meta = this.meta([...scope.dialect.metaEndings.map((ending) => `init${ending}`), ".data.json"], folder);
    const className = init?.className ?? meta?.className ?? "Folder";
    return {
      ...init,
      name: meta?.name ?? nameOf(folder),
      className,
      file: init?.file,
      folder,
      isClosed: (init?.isClosed ?? className === "Folder") && !meta?.keepsUnknownChildren && !failure,
      children: [...(init?.children ?? []), ...children],
    };
  }

  private link(path: string, scope: Scope): InstanceDescription | undefined {
    const real = this.view.realPath(path);
    const leadsUp = isWithin(this.view.realPath(folderOf(path)), real);
    if (leadsUp || scope.entered.includes(real)) return undefined;
    return this.path(path, isRojoProject(path) ? scope : { ...scope, entered: [...scope.entered, real] });
  }

  private file(path: string, scope: Scope): InstanceDescription | undefined {
    const meaning = meaningIn(scope, path);
    const instance = meaning && this.instance(path, meaning, scope);
    if (!instance) return undefined;
    const metaNames = scope.dialect.metaEndings.map((ending) => meaning.name + ending);
    const meta = this.meta(metaNames, folderOf(path));
    if (!meta) return instance;
    return { ...instance, name: meta.name ?? instance.name, isClosed: instance.isClosed && !meta.keepsUnknownChildren };
  }

  private instance(path: string, { name, kind }: FileMeaning, scope: Scope): InstanceDescription | undefined {
    switch (kind) {
      case "ignore":
        return undefined;
      case "project":
        return this.project(path, name, scope);
      case "jsonModel": {
        const model = this.stores.models.load(path, this.log);
        return model && { ...model, name };
      }
      case "rbxm":
      case "rbxmx": {
        this.log.sources.add(path);
        const unread = unknownInstance(name, `\`${nameOf(path)}\` is too large to read, or is not a model.`);
        return { ...unread, model: modelFileAt(this.view, path) };
      }
      default: {
        const className = kind === "clientScript" && !scope.hasLegacyScripts ? "Script" : CLASSES[kind];
        const file = isSource(path, kind) ? path : undefined;
        return { name, className, file, isClosed: isScriptClass(className), children: [] };
      }
    }
  }

  private meta(fileNames: readonly string[], folder: string): RojoMeta | undefined {
    const path = fileNames.map((name) => childOf(folder, name)).find((each) => this.view.isFile(each));
    return path === undefined ? undefined : this.stores.metas.load(path, this.log);
  }
}
