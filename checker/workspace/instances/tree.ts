import type { InstanceNode } from "../../types/model";

/** An instance as a sourcemap or a Rojo project describes it. */
export interface InstanceDescription {
  readonly name: string;
  readonly className: string;
  /** The file that holds its source. */
  readonly file: string | undefined;
  /** Wholly mapped from disk, so that Studio can add no child to it. */
  readonly isClosed: boolean;
  readonly children: readonly InstanceDescription[];
}

export interface TreeNode extends InstanceNode {
  readonly parent: TreeNode | undefined;
  readonly children: ReadonlyMap<string, TreeNode>;
  readonly file: string | undefined;
  readonly isClosed: boolean;
}

export interface InstanceTree {
  readonly description: InstanceDescription;
  readonly root: TreeNode;
  /** A file that is mapped twice has its first place. */
  readonly byFile: ReadonlyMap<string, TreeNode>;
}

export function isScriptClass(className: string): boolean {
  return className === "ModuleScript" || className === "Script" || className === "LocalScript";
}

export function buildTree(description: InstanceDescription): InstanceTree {
  const byFile = new Map<string, TreeNode>();
  const build = (source: InstanceDescription, parent: TreeNode | undefined): TreeNode => {
    const { name, className, file, isClosed } = source;
    const children = new Map<string, TreeNode>();
    const node = { name, className, parent, children, file, isClosed };
    if (file !== undefined && !byFile.has(file)) byFile.set(file, node);
    for (const child of source.children.map((child) => build(child, node))) {
      // Of siblings with one name, a module is the one that code can mean to require.
      const rival = children.get(child.name);
      if (!rival || (rival.className !== "ModuleScript" && child.className === "ModuleScript")) {
        children.set(child.name, child);
      }
    }
    return node;
  };
  return { description, root: build(description, undefined), byFile };
}

export function sameDescription(left: InstanceDescription, right: InstanceDescription | undefined): boolean {
  return (
    left.name === right?.name &&
    left.className === right.className &&
    left.file === right.file &&
    left.isClosed === right.isClosed &&
    left.children.length === right.children.length &&
    left.children.every((child, index) => sameDescription(child, right.children[index]))
  );
}

/** As `GetFullName` gives it. */
export function fullNameOf(node: TreeNode): string {
  if (!node.parent) return node.className === "DataModel" ? "game" : node.name;
  return node.parent.className === "DataModel" ? node.name : `${fullNameOf(node.parent)}.${node.name}`;
}
