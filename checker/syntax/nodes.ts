/** Ways through a whole syntax tree, which need no stack however deep it is. */
import type { Node, SourceFile, TypeAlias, TypeFunction } from "./ast";
import { forEachChild } from "./walk";

/**
 * Visits every node, parents first and otherwise in source order, without recursion. What `visit` returns is handed to
 * the node's children.
 */
export function descend<Context>(root: Node, first: Context, visit: (node: Node, context: Context) => Context): void {
  const pending = [{ node: root, context: first }];
  const children: Node[] = [];
  const collect = (child: Node): unknown => children.push(child);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const context = visit(next.node, next.context);
    forEachChild(next.node, collect);
    for (let node = children.pop(); node !== undefined; node = children.pop()) pending.push({ node, context });
  }
}

export function forEveryNode(root: Node, visit: (node: Node) => void): void {
  descend<unknown>(root, undefined, visit);
}

export type TypeDeclaration = TypeAlias | TypeFunction;

/** In source order. */
export function typeDeclarationsIn({ body }: SourceFile): TypeDeclaration[] {
  const found: TypeDeclaration[] = [];
  forEveryNode(body, (node) => {
    if (node.kind === "TypeAlias" || node.kind === "TypeFunction") found.push(node);
  });
  return found;
}

/** The name of the global that the node calls, if it is such a call. */
export function calledGlobal(node: Node | undefined): string | undefined {
  const callee = node?.kind === "Call" ? node.callee : undefined;
  return callee?.kind === "Name" && callee.local === undefined ? callee.name : undefined;
}
