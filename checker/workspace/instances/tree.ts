import type { InstanceNode } from "../../types/model";
import type { WrittenPath } from "../configuration/settings";
import type { ModelFile } from "./model-files";

/** A `$path` that leads nowhere. */
export interface MissingPath {
  readonly path: string;
  readonly projectFile: string;
  readonly written: WrittenPath;
  readonly isOptional: boolean;
}

/** An instance as a sourcemap or a Rojo project describes it. */
export interface InstanceDescription {
  readonly name: string;
  readonly className: string;
  /** The file that holds its source. */
  readonly file: string | undefined;
  /** Wholly mapped from disk, so that Studio can add no child to it. */
  readonly isClosed: boolean;
  readonly children: readonly InstanceDescription[];
  /** The folder whose entries are its children. */
  readonly folder?: string | undefined;
  /** Why nothing is known of its class, for which `Instance` then stands. It is a sentence for the hover. */
  readonly whyUnknown?: string | undefined;
  readonly missing?: MissingPath | undefined;
  /** If it can be read, it gives the class and further children. */
  readonly model?: ModelFile | undefined;
}

export interface TreeNode extends InstanceNode {
  readonly parent: TreeNode | undefined;
  readonly children: ReadonlyMap<string, TreeNode>;
  readonly file: string | undefined;
  readonly isClosed: boolean;
  readonly folder?: string | undefined;
  readonly missing?: MissingPath | undefined;
}

export interface InstanceTree {
  readonly description: InstanceDescription;
  readonly root: TreeNode;
  /** A file that is mapped twice has its first place. */
  readonly byFile: ReadonlyMap<string, TreeNode>;
  readonly missingPaths: readonly MissingPath[];
}

export function isScriptClass(className: string): boolean {
  return className === "ModuleScript" || className === "Script" || className === "LocalScript";
}

export function unknownInstance(name: string, whyUnknown: string): InstanceDescription {
  return { name, className: "Instance", file: undefined, isClosed: false, children: [], whyUnknown };
}

/** Of siblings with one name, a module is the one that code can mean to require. */
function addChild(children: Map<string, TreeNode>, child: TreeNode): void {
  const rival = children.get(child.name);
  if (!rival || (rival.className !== "ModuleScript" && child.className === "ModuleScript")) {
    children.set(child.name, child);
  }
}

/**
 * An instance of a model file, which is not read until its class or its children are asked for. `described` stands if
 * it cannot be read. The getters are the node's own, so that a copy of it has their values.
 */
function modelNode(
  described: Pick<InstanceDescription, "name" | "className" | "whyUnknown">,
  parent: TreeNode | undefined,
  source: Pick<ModelFile, "root">,
  known = new Map<string, TreeNode>(),
): TreeNode {
  let isComplete = false;
  const node: TreeNode = {
    name: described.name,
    parent,
    file: undefined,
    isClosed: false,
    get className() {
      return (source.root ?? described).className;
    },
    get whyUnknown() {
      return source.root ? undefined : described.whyUnknown;
    },
    get children() {
      const inner = isComplete ? [] : (source.root?.children ?? []);
      isComplete = true;
      for (const root of inner) addChild(known, modelNode(root, node, { root }));
      return known;
    },
  };
  return node;
}

export function buildTree(description: InstanceDescription): InstanceTree {
  const byFile = new Map<string, TreeNode>();
  const missingPaths: MissingPath[] = [];
  const build = (source: InstanceDescription, parent: TreeNode | undefined): TreeNode => {
    const { name, className, file, isClosed, folder, whyUnknown, missing, model } = source;
    const children = new Map<string, TreeNode>();
    const node = model
      ? modelNode(source, parent, model, children)
      : { name, className, parent, children, file, isClosed, folder, whyUnknown, missing };
    if (file !== undefined && !byFile.has(file)) byFile.set(file, node);
    if (missing) missingPaths.push(missing);
    for (const child of source.children) addChild(children, build(child, node));
    return node;
  };
  return { description, root: build(description, undefined), byFile, missingPaths };
}

export function sameDescription(left: InstanceDescription, right: InstanceDescription | undefined): boolean {
  return (
    left.name === right?.name &&
    left.className === right.className &&
    left.file === right.file &&
    left.isClosed === right.isClosed &&
    left.folder === right.folder &&
    left.whyUnknown === right.whyUnknown &&
    left.model === right.model &&
    (left.missing === right.missing || JSON.stringify(left.missing) === JSON.stringify(right.missing)) &&
    left.children.length === right.children.length &&
    left.children.every((child, index) => sameDescription(child, right.children[index]))
  );
}

/** An instance and its descendants, level by level. */
export function instancesIn(description: InstanceDescription): InstanceDescription[] {
  const all = [description];
  for (const { children } of all) for (const child of children) all.push(child);
  return all;
}

/** The source files of an instance and its descendants. */
export function filesIn(description: InstanceDescription): string[] {
  return instancesIn(description).flatMap(({ file }) => file ?? []);
}

/** As `GetFullName` gives it. */
export function fullNameOf(node: TreeNode): string {
  if (!node.parent) return node.className === "DataModel" ? "game" : node.name;
  return node.parent.className === "DataModel" ? node.name : `${fullNameOf(node.parent)}.${node.name}`;
}
