/** The text to insert so that an expression is cast, and the code around it still means what it did. */
import type { Block, Expression, Node, SourceFile, Statement } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { spansBefore } from "../../syntax/spans";
import { ancestorsOf } from "../../syntax/walk";
import { insertion } from "../edits";
import type { TextEdit } from "../results";

/** The expressions that need parentheses to be cast, or to be an operand. */
export const LOOSE_KINDS: ReadonlySet<Node["kind"]> = new Set(["Binary", "Unary", "IfExpression", "Function", "Cast"]);

function needsOwnParentheses(expression: Expression, parent: Node | undefined): boolean {
  switch (parent?.kind) {
    case "Binary":
    case "Unary":
    case "Cast":
    case "Instantiation":
      return true;
    case "Member":
    case "Index":
      return parent.object === expression;
    case "Call":
      // `f "text"` has no parentheses of its own to hold a cast.
      return parent.callee === expression || !parent.hasParentheses;
    default:
      return false;
  }
}

/** Whether a `(` after this statement would be read as calling its last expression. */
function canBeContinued(statement: Statement): boolean {
  switch (statement.kind) {
    case "CallStatement":
      return true;
    case "LocalStatement":
    case "Assignment":
      return statement.values.slice(-1).some(endsInPrefix);
    case "CompoundAssignment":
      return endsInPrefix(statement.value);
    case "Repeat":
      return endsInPrefix(statement.condition);
    default:
      return false;
  }
}

function endsInPrefix(expression: Expression): boolean {
  if (expression.kind === "Binary") return endsInPrefix(expression.right);
  if (expression.kind === "Unary") return endsInPrefix(expression.operand);
  if (expression.kind === "IfExpression") return endsInPrefix(expression.whenFalse);
  return ["Name", "Member", "Index", "Call", "Group", "Instantiation"].includes(expression.kind);
}

function needsSemicolon(source: SourceFile, ancestors: readonly Node[], offset: number): boolean {
  const block = ancestors.findLast((node): node is Block => node.kind === "Block");
  const statements = block?.statements ?? [];
  const index = spansBefore(statements, offset);
  const previous = statements[index]?.start === offset ? statements[index - 1] : undefined;
  return previous !== undefined && canBeContinued(previous) && source.text[nextTokenAt(source, previous.end)] !== ";";
}

/** A stray `@means` mark would take the type of a cast that ended just before it for its own. */
function isBeforeStrayMark({ text, unusedMarks }: SourceFile, { end }: Expression): boolean {
  return unusedMarks.some(
    ({ name, start }) => name === "means" && end < start && /^[\s,;]*--.*$/.test(text.slice(end, start)),
  );
}

export function castEdits(source: SourceFile, expression: Expression, typeName: string): TextEdit[] {
  const ancestors = ancestorsOf(source.body, expression);
  const inner = LOOSE_KINDS.has(expression.kind);
  const outer = needsOwnParentheses(expression, ancestors.at(-1)) || isBeforeStrayMark(source, expression);
  const opening = (outer ? "(" : "") + (inner ? "(" : "");
  const closing = `${inner ? ")" : ""} :: ${typeName}${outer ? ")" : ""}`;
  // A word that touched the expression, as in `return"a"end`, must not run into the type's name.
  const gap = !outer && /\w/.test(source.text[expression.end] ?? "") ? " " : "";
  const last = insertion(expression.end, closing + gap);
  if (opening === "") return [last];
  return [
    insertion(expression.start, (needsSemicolon(source, ancestors, expression.start) ? ";" : "") + opening),
    last,
  ];
}
