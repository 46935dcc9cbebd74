/** The `sourcemap.json` that `rojo sourcemap` writes. */
import { readPlainJson } from "../configuration/json";
import type { ValueReader } from "../configuration/values";
import { isDataModule, isRojoProject, isScript, modulePathOf } from "../file-names";
import { parentOf } from "../paths";
import { FILE_START } from "../problems";
import { isScriptClass, type InstanceDescription } from "./tree";

export interface SourcemapNode {
  readonly name: string;
  readonly className: string;
  /** As written. */
  readonly file: string | undefined;
  /** All the files that it comes from, as written. */
  readonly paths: readonly string[];
  readonly children: readonly SourcemapNode[];
}

function isSource(path: string): boolean {
  return isScript(path) || isDataModule(path);
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function readNode(value: unknown, place: string, reader: ValueReader): SourcemapNode | undefined {
  if (typeof value === "object" && value !== null && "name" in value && "className" in value) {
    const { name, className } = value;
    if (typeof name === "string" && typeof className === "string") {
      const paths = "filePaths" in value ? listOf(value.filePaths).filter((path) => typeof path === "string") : [];
      const file = isScriptClass(className) ? paths.find(isSource) : undefined;
      const children = "children" in value ? listOf(value.children) : [];
      const read = (child: unknown): SourcemapNode | [] => readNode(child, `A child of '${name}'`, reader) ?? [];
      return { name, className, file, paths, children: children.flatMap(read) };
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

/** Without the instances whose files have gone, and the folders that held only those. */
export function withoutGone(node: SourcemapNode, isGone: (written: string) => boolean): SourcemapNode {
  const children = node.children.flatMap((child) => {
    const paths = child.file === undefined ? child.paths.filter((path) => !isRojoProject(path)) : [child.file];
    if (paths.length > 0 && paths.every(isGone)) return [];
    const rest = withoutGone(child, isGone);
    return child.className === "Folder" && child.children.length > 0 && rest.children.length === 0 ? [] : [rest];
  });
  return { ...node, children };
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
    const folder = isClosed && (file === undefined || parentOf(file) === onDisk) ? onDisk : undefined;
    const children = parts.map(({ description }) => description);
    return { description: { name, className, file, isClosed, folder, children }, onDisk };
  };
  return describe(root).description;
}
