/** The text to insert so that an expression is cast, and the code around it still means what it did. */
import type { Block, Expression, Node, SourceFile, Statement } from "../../syntax/ast";
import { ancestorsOf } from "../../syntax/walk";
import { insertion } from "../edits";
import type { TextEdit } from "../results";

const LOOSE_KINDS: ReadonlySet<Node["kind"]> = new Set(["Binary", "Unary", "IfExpression", "Function", "Cast"]);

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
function canBeContinued(statement: Statement, text: string): boolean {
  const endsInValue = [
    "LocalStatement",
    "Assignment",
    "CompoundAssignment",
    "CallStatement",
    "Repeat",
    "TypeAlias",
  ].includes(statement.kind);
  if (!endsInValue || (statement.kind === "LocalStatement" && statement.values.length === 0)) return false;
  if (statement.kind === "CallStatement") return true;
  const last = lastExpressionOf(statement);
  return last === undefined ? false : endsInPrefix(last) && text[statement.end - 1] !== ";";
}

function lastExpressionOf(statement: Statement): Expression | undefined {
  if (statement.kind === "LocalStatement" || statement.kind === "Assignment") return statement.values.at(-1);
  if (statement.kind === "CompoundAssignment") return statement.value;
  return statement.kind === "Repeat" ? statement.condition : undefined;
}

function endsInPrefix(expression: Expression): boolean {
  if (expression.kind === "Binary") return endsInPrefix(expression.right);
  if (expression.kind === "Unary") return endsInPrefix(expression.operand);
  if (expression.kind === "IfExpression") return endsInPrefix(expression.whenFalse);
  return ["Name", "Member", "Index", "Call", "Group", "Instantiation"].includes(expression.kind);
}

function needsSemicolon({ text, comments }: SourceFile, ancestors: readonly Node[], offset: number): boolean {
  const block = ancestors.findLast((node): node is Block => node.kind === "Block");
  const index = block?.statements.findIndex(({ start }) => start === offset) ?? -1;
  const previous = block?.statements[index - 1];
  if (previous === undefined || !canBeContinued(previous, text)) return false;
  for (let at = text.indexOf(";", previous.end); at >= 0 && at < offset; at = text.indexOf(";", at + 1)) {
    if (!comments.some(({ start, end }) => start <= at && at < end)) return false;
  }
  return true;
}

export function castEdits(source: SourceFile, expression: Expression, typeName: string): TextEdit[] {
  const ancestors = ancestorsOf(source.body, expression);
  const inner = LOOSE_KINDS.has(expression.kind);
  const outer = needsOwnParentheses(expression, ancestors.at(-1));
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
