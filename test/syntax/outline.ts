import assert from "node:assert/strict";
import type { Node } from "../../checker/syntax/ast";
import { LineMap } from "../../checker/syntax/lines";
import { parse, type ParseOptions } from "../../checker/syntax/parse";
import { forEachChild } from "../../checker/syntax/walk";

export function childrenOf(node: Node) {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** A tree as one line of text: names and literals as written, `_` for a missing name, the rest as `(Kind children)`. */
export function outline(node: Node): string {
  const inner = childrenOf(node).map(outline);
  switch (node.kind) {
    case "Name":
      return node.name;
    case "Identifier":
      return node.text || "_";
    case "Local":
      return [node.name || "_", ...inner].join(":");
    case "Number":
    case "String":
    case "Boolean":
    case "SingletonType":
      return JSON.stringify(node.value);
    case "Member":
      return inner.join(node.isMethod ? ":" : ".");
    case "TypeReference":
      return node.args || node.prefix ? `(Ref ${inner.join(" ")})` : inner[0]!;
    case "Block":
      return `{${inner.join(" ")}}`;
    case "PackList":
      return `[${inner.join(" ")}]`;
    case "CallStatement":
      return inner[0]!;
    case "Binary":
    case "Unary":
    case "CompoundAssignment":
      return `(${node.operator} ${inner.join(" ")})`;
    default:
      return inner.length > 0 ? `(${node.kind} ${inner.join(" ")})` : node.kind;
  }
}

export function parseClean(text: string, options?: ParseOptions) {
  const source = parse(text, options);
  assert.deepEqual(source.problems, [], text);
  return source;
}

export function statementsOf(text: string, options?: ParseOptions) {
  return parseClean(text, options).body.statements.map(outline).join(" ");
}

/** Each problem as `line: message`, with lines counted from 1. */
export function problemsOf(text: string, options?: ParseOptions) {
  const lines = new LineMap(text);
  return parse(text, options).problems.map(({ start, message }) => `${lines.positionAt(start).line + 1}: ${message}`);
}

export function depthOf(root: Node) {
  let depth = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) depth++;
  return depth;
}
