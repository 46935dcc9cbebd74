/** Looking through parentheses. */
import type { Expression } from "./ast";

export function withoutGroups(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "Group") inner = inner.inner;
  return inner;
}
