/** Where an expression needs parentheses to be read as one. */
import type { BinaryOperator, Expression, Node } from "../../../syntax/ast";

/** Loosest first. The unary operators come just before the last. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ["or"],
  ["and"],
  ["==", "~=", "<", "<=", ">", ">="],
  [".."],
  ["+", "-"],
  ["*", "/", "//", "%"],
  ["^"],
];
const PREFIXES: ReadonlySet<Node["kind"]> = new Set(["Name", "Member", "Index", "Call", "Group"]);

function levelOf(operator: BinaryOperator): number {
  return LEVELS.findIndex((operators) => operators.includes(operator));
}

/** Whether it ends in an `else` branch or a type, which would take in what follows. */
function endsOpen(value: Expression): boolean {
  if (value.kind === "Binary") return endsOpen(value.right);
  return value.kind === "Unary" ? endsOpen(value.operand) : value.kind === "IfExpression" || value.kind === "Cast";
}

/** For `value` in the place of `node`. */
export function needsParentheses(value: Expression, node: Expression, parent: Node | undefined): boolean {
  switch (parent?.kind) {
    case "Member":
    case "Index":
      return parent.object === node && !PREFIXES.has(value.kind);
    case "Call":
      return parent.callee === node && !PREFIXES.has(value.kind);
    case "Instantiation":
      return !PREFIXES.has(value.kind);
    case "Cast":
      return ["Binary", "Unary", "IfExpression", "Cast"].includes(value.kind);
    case "Unary":
      return value.kind === "Binary" || value.kind === "Unary" || endsOpen(value);
    case "Binary": {
      if (endsOpen(value)) return true;
      if (value.kind !== "Binary") return value.kind === "Unary" && parent.operator === "^";
      const groupsLeft = parent.operator !== ".." && parent.operator !== "^";
      const lead = levelOf(value.operator) - levelOf(parent.operator);
      return lead < 0 || (lead === 0 && groupsLeft !== (parent.left === node));
    }
    default:
      return false;
  }
}
