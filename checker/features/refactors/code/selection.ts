/** The code that a selection covers exactly, spaces and comments at its edges aside. */
import type { Block, Expression, Node, SourceFile, Span, Statement } from "../../../syntax/ast";
import { nextTokenAt } from "../../../syntax/between-tokens";
import { spanAt, spansBefore } from "../../../syntax/spans";
import { pathTo } from "../../../syntax/walk";
import { type Home, homeOf, isNeverRun } from "./places";

/** A name is left out: it is as short as what would replace it. */
const EXTRACTABLE: ReadonlySet<string> = new Set<Expression["kind"]>([
  "Nil",
  "Boolean",
  "Number",
  "String",
  "Interpolated",
  "Member",
  "Index",
  "Call",
  "Function",
  "Table",
  "Unary",
  "Binary",
  "Cast",
  "IfExpression",
  "Group",
]);

export interface SelectedExpression extends Home {
  readonly expression: Expression;
  /** Outermost first. */
  readonly ancestors: readonly Node[];
}

export interface SelectedStatements {
  readonly block: Block;
  readonly statements: readonly Statement[];
  /** With the comments that were selected. */
  readonly span: Span;
  /** Outermost first, and the block last. */
  readonly ancestors: readonly Node[];
}

function isExtractable(node: Node): node is Expression {
  return EXTRACTABLE.has(node.kind);
}

/** Whether it is worked out for its value, and is not a target, a method, a whole statement or an `elseif`. */
function isValue({ text }: SourceFile, node: Expression, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1);
  const declaration = ancestors.findLast(({ kind }) => kind !== "Member");
  if (
    isNeverRun(ancestors) ||
    (node.kind === "Member" && node.isMethod) ||
    (text.startsWith("elseif", node.start) && node.kind === "IfExpression")
  )
    return false;
  if (["FunctionStatement", "LocalFunction", "TypeFunction", "CallStatement"].includes(declaration?.kind ?? ""))
    return false;
  if (parent?.kind === "Assignment") return !parent.targets.includes(node);
  return parent?.kind !== "CompoundAssignment" || parent.target !== node;
}

/** Whether only spaces, comments and a `;` lie between the node's end and the selection's. */
function endsAt(source: SourceFile, node: Span, end: number): boolean {
  const next = nextTokenAt(source, node.end);
  return node.end <= end && end <= (source.text[next] === ";" ? nextTokenAt(source, next + 1) : next);
}

export function selectedExpression(source: SourceFile, selection: Span): SelectedExpression | undefined {
  const start = nextTokenAt(source, selection.start);
  const path = pathTo(source.body, start + 1);
  const index = path.findLastIndex(
    (node) => node.start === start && endsAt(source, node, selection.end) && isExtractable(node),
  );
  const [expression, ancestors] = [path[index], path.slice(0, Math.max(index, 0))];
  if (expression === undefined || !isExtractable(expression) || !isValue(source, expression, ancestors))
    return undefined;
  const home = homeOf(ancestors, expression);
  return home && { ...home, expression, ancestors };
}

export function selectedStatements(source: SourceFile, selection: Span): SelectedStatements | undefined {
  const { text, body, comments } = source;
  const isInComment = (offset: number): boolean => (spanAt(comments, offset)?.start ?? offset) < offset;
  if (isInComment(selection.start) || isInComment(selection.end)) return undefined;
  const start = nextTokenAt(source, selection.start);
  const path = pathTo(body, start + 1);
  const index = path.findIndex((node, at) => node.start === start && path[at - 1]?.kind === "Block");
  const block = path[index - 1];
  if (block?.kind !== "Block") return undefined;
  const all = block.statements;
  const statements = all.slice(spansBefore(all, start), spansBefore(all, selection.end));
  const last = statements.at(-1);
  if (last === undefined || !endsAt(source, last, selection.end)) return undefined;
  const written = text.slice(selection.start, selection.end);
  const first = selection.end - written.trimStart().length;
  const span = {
    start: /^\s*--!/m.test(text.slice(first, start)) ? start : first,
    end: selection.start + written.trimEnd().length,
  };
  return { block, statements, span, ancestors: path.slice(0, index) };
}
