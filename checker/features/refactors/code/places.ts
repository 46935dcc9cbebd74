/** Where an expression stands, and what that means for when it runs and how many of its values count. */
import type { Block, Expression, Node, SourceFile, Span, Statement } from "../../../syntax/ast";
import { nextTokenAt } from "../../../syntax/between-tokens";
import { spansBefore } from "../../../syntax/spans";

export type Frequency = "once" | "perhaps" | "repeatedly" | "later";

function frequencyIn(parent: Node, child: Node): Frequency {
  switch (parent.kind) {
    case "Function":
      return "later";
    case "While":
    case "Repeat":
      return "repeatedly";
    case "NumericFor":
    case "GenericFor":
      return child === parent.body ? "repeatedly" : "once";
    case "If":
      return child === parent.clauses[0] ? "once" : "perhaps";
    case "IfClause":
    case "IfExpression":
      return child === parent.condition ? "once" : "perhaps";
    case "Binary":
      return child === parent.right && (parent.operator === "and" || parent.operator === "or") ? "perhaps" : "once";
    default:
      return "once";
  }
}

/** How often the last node of the path runs for each time that the first does. */
export function frequencyAlong(path: readonly Node[]): Frequency {
  const found = path.map((parent, index) => {
    const child = path[index + 1];
    return child ? frequencyIn(parent, child) : "once";
  });
  const ranked: Frequency[] = ["later", "repeatedly", "perhaps"];
  return ranked.find((frequency) => found.includes(frequency)) ?? "once";
}

/** Whether the node with these ancestors is part of a type or an attribute, and so never runs. */
export function isNeverRun(ancestors: readonly Node[]): boolean {
  return ancestors.some(({ kind }) => kind === "Typeof" || kind === "TypeReference" || kind === "Attribute");
}

export interface Home {
  readonly block: Block;
  readonly statement: Statement;
}

/** The nearest block among the ancestors, and its statement that holds the span. */
export function homeOf(ancestors: readonly Node[], { start }: Span): Home | undefined {
  const block = ancestors.findLast((node) => node.kind === "Block");
  const statement = block?.statements[spansBefore(block.statements, start)];
  return block && statement && { block, statement };
}

/** Whether a call in this place would give all of its results, and not just the first. */
export function takesAllValues(ancestors: readonly Node[], node: Expression): boolean {
  const [outer, parent] = [ancestors.at(-2), ancestors.at(-1)];
  switch (parent?.kind) {
    case "Call":
      return parent.args.at(-1) === node;
    case "Return":
    case "GenericFor":
      return parent.values.at(-1) === node;
    case "LocalStatement":
      return parent.values.at(-1) === node && parent.locals.length > parent.values.length;
    case "Assignment":
      return parent.values.at(-1) === node && parent.targets.length > parent.values.length;
    case "TableEntry":
      return parent.key === undefined && outer?.kind === "Table" && outer.entries.at(-1) === parent;
    default:
      return false;
  }
}

/** Whether a syntax error touches the top-level statements around the span, whose tree is then only a guess. */
export function isBrokenAround(source: SourceFile, span: Span): boolean {
  const { statements } = source.body;
  const first = statements[spansBefore(statements, span.start)] ?? span;
  const last = statements[spansBefore(statements, span.end - 1)] ?? span;
  const [start, end] = [Math.min(first.start, span.start), nextTokenAt(source, Math.max(last.end, span.end))];
  return source.problems.some((problem) => problem.start <= end && start <= problem.end);
}
