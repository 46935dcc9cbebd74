/** Telling that two expressions are written alike, layout and comments aside. */
import type { Node } from "../../syntax/ast";
import { forEachChild } from "../../syntax/walk";

function detailOf(node: Node): string | number | boolean {
  switch (node.kind) {
    case "Name":
      return node.local?.index ?? node.name;
    case "Identifier":
      return node.text;
    case "Boolean":
      return node.value;
    case "Number":
      return `${node.value}${node.isInteger ? "i" : ""}`;
    case "String":
    case "SingletonType":
      return JSON.stringify(node.value);
    case "Interpolated":
      return JSON.stringify(node.texts);
    case "Unary":
    case "Binary":
      return node.operator;
    case "Member":
      return node.isMethod;
    case "Function":
    case "ErrorExpression":
      return node.start;
    default:
      return "";
  }
}

/** Equal for expressions of the same form over the same names. A function or an error is like no other. */
export function fingerprint(root: Node): string {
  let text = "";
  const visit = (node: Node): void => {
    text += `(${node.kind} ${detailOf(node)}`;
    if (node.kind !== "Function") forEachChild(node, visit);
    text += ")";
  };
  visit(root);
  return text;
}
