/** Rojo's project, model and meta files. */
import { readGlobs, type PathMatcher } from "../configuration/globs";
import { readJson, readPlainJson } from "../configuration/json";
import type { Value, ValueReader } from "../configuration/values";
import { FILE_START } from "../problems";
import type { InstanceDescription } from "./tree";

export interface ProjectNode {
  readonly className: string | undefined;
  readonly path: string | undefined;
  readonly keepsUnknownChildren: boolean | undefined;
  readonly children: ReadonlyMap<string, ProjectNode>;
}

export interface RojoProject {
  readonly name: string | undefined;
  readonly tree: ProjectNode;
  readonly isIgnored: PathMatcher;
}

export interface RojoMeta {
  readonly className: string | undefined;
  readonly keepsUnknownChildren: boolean | undefined;
}

function readProjectNode(value: Value, name: string, reader: ValueReader): ProjectNode {
  const fields = reader.record(value, `'${name}'`);
  const path = fields.get("$path");
  const children = [...fields].filter(([key]) => !key.startsWith("$"));
  return {
    className: reader.string(fields.get("$className"), "'$className'"),
    path: reader.string(path?.kind === "table" ? reader.record(path, "'$path'").get("optional") : path, "'$path'"),
    keepsUnknownChildren: reader.boolean(fields.get("$ignoreUnknownInstances"), "'$ignoreUnknownInstances'"),
    children: new Map(children.map(([key, child]) => [key, readProjectNode(child, key, reader)])),
  };
}

export function readRojoProject(text: string, reader: ValueReader): RojoProject | undefined {
  const fields = reader.record(readJson(text, reader), "A Rojo project");
  const tree = fields.get("tree");
  if (!tree) reader.complain(FILE_START, "A Rojo project needs a 'tree'.");
  const project = tree && {
    name: reader.string(fields.get("name"), "'name'"),
    tree: readProjectNode(tree, "tree", reader),
    isIgnored: readGlobs(fields.get("globIgnorePaths"), "'globIgnorePaths'", reader),
  };
  // Half of a tree would make the modules in its other half unknown.
  return reader.problem ? undefined : project;
}

export function readRojoMeta(text: string, reader: ValueReader): RojoMeta {
  const fields = reader.record(readJson(text, reader), "A meta file");
  return {
    className: reader.string(fields.get("className"), "'className'"),
    keepsUnknownChildren: reader.boolean(fields.get("ignoreUnknownInstances"), "'ignoreUnknownInstances'"),
  };
}

function describeModel(value: unknown): InstanceDescription {
  const fields = new Map<string, unknown>(typeof value === "object" && value !== null ? Object.entries(value) : []);
  const name = fields.get("name") ?? fields.get("Name");
  const className = fields.get("className") ?? fields.get("ClassName");
  const children = fields.get("children") ?? fields.get("Children");
  const knownClass = typeof className === "string" ? className : "Instance";
  return {
    name: typeof name === "string" ? name : knownClass,
    className: knownClass,
    file: undefined,
    isClosed: false,
    children: Array.isArray(children) ? children.map(describeModel) : [],
  };
}

/** Rojo takes an empty model file to describe nothing. */
export function readRojoModel(text: string, reader: ValueReader): InstanceDescription | undefined {
  return text.trim() === "" ? undefined : describeModel(readPlainJson(text, reader));
}
