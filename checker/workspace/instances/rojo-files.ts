/** Rojo's project, model and meta files, with Argon's other names for their keys. */
import { readJson, readPlainJson } from "../configuration/json";
import type { WrittenPath } from "../configuration/settings";
import type { Value, ValueReader } from "../configuration/values";
import { FILE_START } from "../problems";
import { type IgnoreRule, readIgnoreRules, readSyncRules, type SyncRule } from "./rojo-patterns";
import type { InstanceDescription } from "./tree";

export interface ProjectNode {
  readonly className: string | undefined;
  readonly path: WrittenPath | undefined;
  readonly isOptional: boolean;
  readonly keepsUnknownChildren: boolean | undefined;
  readonly children: ReadonlyMap<string, ProjectNode>;
}

export interface RojoProject {
  readonly name: string | undefined;
  readonly tree: ProjectNode;
  readonly ignoreRules: readonly IgnoreRule[];
  readonly syncRules: readonly SyncRule[];
  /** Whether a client's script is a `LocalScript`, rather than a `Script` with a run context. */
  readonly hasLegacyScripts: boolean;
  /** Whether it has a key that only Argon knows. */
  readonly isArgon: boolean;
}

export interface RojoMeta {
  readonly className: string | undefined;
  readonly keepsUnknownChildren: boolean | undefined;
  /** Argon keeps here a name that a file cannot have. */
  readonly name: string | undefined;
}

const ARGON_KEY = /"(?:\$keepUnknowns|ignoreGlobs|legacyScripts|child_pattern)"\s*:/;

/** The value of whichever name is there, and that name as a message gives it. */
function either(fields: ReadonlyMap<string, Value>, rojo: string, argon: string): [Value | undefined, string] {
  const name = fields.has(rojo) ? rojo : argon;
  return [fields.get(name), `'${name}'`];
}

function readProjectNode(value: Value, name: string, reader: ValueReader): ProjectNode {
  const fields = reader.record(value, `'${name}'`);
  const given = fields.get("$path");
  const path = given?.kind === "table" ? reader.record(given, "'$path'").get("optional") : given;
  const text = reader.string(path, "'$path'");
  const children = [...fields].filter(([key]) => !key.startsWith("$"));
  return {
    className: reader.string(fields.get("$className"), "'$className'"),
    path: path && text !== undefined ? { start: path.start, end: path.end, text } : undefined,
    isOptional: path !== given,
    keepsUnknownChildren: reader.boolean(...either(fields, "$ignoreUnknownInstances", "$keepUnknowns")),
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
    ignoreRules: readIgnoreRules(...either(fields, "globIgnorePaths", "ignoreGlobs"), reader),
    syncRules: readSyncRules(fields.get("syncRules"), reader),
    hasLegacyScripts: reader.boolean(...either(fields, "emitLegacyScripts", "legacyScripts")) ?? true,
    isArgon: ARGON_KEY.test(text),
  };
  // Half of a tree would make the modules in its other half unknown.
  return reader.problem ? undefined : project;
}

/** Argon takes an empty one to say nothing. */
export function readRojoMeta(text: string, reader: ValueReader): RojoMeta {
  const fields = reader.record(text.trim() === "" ? undefined : readJson(text, reader), "A meta file");
  return {
    className: reader.string(fields.get("className"), "'className'"),
    keepsUnknownChildren: reader.boolean(...either(fields, "ignoreUnknownInstances", "keepUnknowns")),
    name: reader.string(fields.get("originalName"), "'originalName'"),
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
