/** The `sourcemap.json` that `rojo sourcemap` writes. */
import { readPlainJson } from "../configuration/json";
import type { ValueReader } from "../configuration/values";
import { isJsonModule, isScript, modulePathOf } from "../file-names";
import { parentOf } from "../paths";
import { FILE_START } from "../problems";
import { isScriptClass, type InstanceDescription } from "./tree";

export interface SourcemapNode {
  readonly name: string;
  readonly className: string;
  /** As written. */
  readonly file: string | undefined;
  readonly children: readonly SourcemapNode[];
}

function isSource(path: unknown): path is string {
  return typeof path === "string" && (isScript(path) || isJsonModule(path));
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function readNode(value: unknown, place: string, reader: ValueReader): SourcemapNode | undefined {
  if (typeof value === "object" && value !== null && "name" in value && "className" in value) {
    const { name, className } = value;
    if (typeof name === "string" && typeof className === "string") {
      const file = "filePaths" in value ? listOf(value.filePaths).find(isSource) : undefined;
      const children = "children" in value ? listOf(value.children) : [];
      const read = (child: unknown): SourcemapNode | [] => readNode(child, `A child of '${name}'`, reader) ?? [];
      return { name, className, file, children: children.flatMap(read) };
    }
  }
  reader.complain(FILE_START, `${place} in this sourcemap lacks a 'name' or a 'className'.`);
  return undefined;
}

export function readSourcemap(text: string, reader: ValueReader): SourcemapNode | undefined {
  return readNode(readPlainJson(text, reader), "The root", reader);
}

/** Some file that the sourcemap names. */
export function firstFileIn(node: SourcemapNode): string | undefined {
  let file = node.file;
  for (const child of node.children) file ??= firstFileIn(child);
  return file;
}

/**
 * A sourcemap does not say which folders come from disk. One is taken to when all of its children lie side by side
 * there, while a project file gathers its folders' children from here and there.
 */
export function describeSourcemap(root: SourcemapNode, locate: (written: string) => string): InstanceDescription {
  const describe = (node: SourcemapNode): { description: InstanceDescription; onDisk: string | undefined } => {
    const { name, className } = node;
    const file = node.file === undefined ? undefined : locate(node.file);
    const parts = node.children.map(describe);
    const homes = new Set(parts.flatMap(({ onDisk }) => (onDisk === undefined ? [] : [parentOf(onDisk)])));
    const onDisk = file === undefined ? (homes.size === 1 ? [...homes][0] : undefined) : modulePathOf(file);
    const isClosed = onDisk !== undefined && (className === "Folder" || isScriptClass(className));
    return { description: { name, className, file, isClosed, children: parts.map((p) => p.description) }, onDisk };
  };
  return describe(root).description;
}
