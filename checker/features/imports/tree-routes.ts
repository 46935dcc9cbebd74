/** Places in an instance tree. */
import type { TreeNode } from "../../workspace/instances/tree";
import { remembered } from "../remembered";

/** The names that lead to an instance from the root of its tree, the root's included. */
export type Route = readonly string[];

export function sharedLength(left: Route, right: Route): number {
  const index = left.findIndex((name, at) => name !== right[at]);
  return index < 0 ? left.length : index;
}

export function leadsTo(ancestor: Route, route: Route): boolean {
  return sharedLength(ancestor, route) === ancestor.length;
}

export function isSameRoute(left: Route | undefined, right: Route | undefined): boolean {
  return left !== undefined && left.length === right?.length && leadsTo(left, right);
}

export function routeOfNode({ name, parent }: TreeNode): Route {
  return parent ? [...routeOfNode(parent), name] : [name];
}

export function rootOf(node: TreeNode): TreeNode {
  return node.parent ? rootOf(node.parent) : node;
}

/** Every instance of a tree, each after its parent. */
export function nodesUnder(root: TreeNode): TreeNode[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children.values()) nodes.push(child);
  return nodes;
}

/** The instance that each file is. Of several, the one nearest to the root. */
export const filesUnder = remembered((root: TreeNode): ReadonlyMap<string, TreeNode> => {
  const files = new Map<string, TreeNode>();
  for (const node of nodesUnder(root)) if (node.file !== undefined && !files.has(node.file)) files.set(node.file, node);
  return files;
});
