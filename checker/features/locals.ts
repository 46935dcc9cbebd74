/** Which locals can be named at a place, and what they hold. */
import type { Expression, Local } from "../syntax/ast";
import { pathTo } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";

export function visibleLocals({ source }: Analysis, offset: number): Map<string, Local> {
  const visible = new Map<string, Local>();
  const add = (locals: readonly Local[]): void => locals.forEach((local) => visible.set(local.name, local));
  for (const node of pathTo(source.body, offset)) {
    if (node.kind === "Function") add(node.self ? [node.self, ...node.parameters] : node.parameters);
    else if (node.kind === "NumericFor" && node.body.start <= offset) add([node.local]);
    else if (node.kind === "GenericFor" && node.body.start <= offset) add(node.locals);
    const block = node.kind === "Repeat" ? node.body : node;
    for (const statement of block.kind === "Block" ? block.statements : []) {
      if (statement.kind === "LocalStatement" && statement.end <= offset) add(statement.locals);
      else if (statement.kind === "LocalFunction" && statement.start <= offset) add([statement.local]);
    }
  }
  return visible;
}

/** The value that a local is declared with, unless it is assigned another. */
export function onlyValueOf({ bindings }: Analysis, local: Local): Expression | undefined {
  const facts = bindings.locals[local.index];
  return facts !== undefined && facts.lastWrite < 0 ? facts.initializer : undefined;
}
