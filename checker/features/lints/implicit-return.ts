/** Functions that return a value on one path, and run off their end on another. */
import type { Block, Expression, FunctionLiteral, Span, Statement } from "../../syntax/ast";
import { lineEndOf } from "../../syntax/between-tokens";
import { insertion, mend } from "../edits";
import { indentAt, lineAt } from "../indentation";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";
import { raises } from "./unreachable";

const END = "end".length;

function isLiteral(condition: Expression, value: boolean): boolean {
  return condition.kind === "Boolean" && condition.value === value;
}

/** The last thing that runs on some way through the block, or undefined if there is no way through. */
function exitOfBlock(survey: Survey, block: Block): Span | undefined {
  let exit: Span | undefined = { start: block.end, end: block.end + END };
  for (const statement of block.statements) exit &&= exitOf(survey, statement);
  return exit;
}

function exitOf(survey: Survey, statement: Statement): Span | undefined {
  const closer = { start: statement.end - END, end: statement.end };
  switch (statement.kind) {
    case "Return":
      return undefined;
    case "CallStatement":
      return raises(statement.call) ? undefined : statement;
    case "Do":
      return exitOfBlock(survey, statement.body);
    case "If": {
      let exit: Span | undefined;
      for (const { body } of statement.clauses) exit ??= exitOfBlock(survey, body);
      return exit ?? (statement.otherwise ? exitOfBlock(survey, statement.otherwise) : closer);
    }
    case "While":
      return isLiteral(statement.condition, true) && !survey.loopsWithBreak.has(statement) ? undefined : closer;
    case "Repeat": {
      const isEndless = isLiteral(statement.condition, false) || !exitOfBlock(survey, statement.body);
      return isEndless && !survey.loopsWithBreak.has(statement) ? undefined : statement.condition;
    }
    case "NumericFor":
    case "GenericFor":
      return closer;
    default:
      return statement;
  }
}

function addReturn(survey: Survey, { body }: FunctionLiteral): Fix[] {
  const { source, lines } = survey.analysis;
  const closing = lineAt(survey.analysis, body.end);
  const indent = indentAt(survey.analysis, body.statements.at(-1)?.start ?? body.end);
  const edit =
    survey.textOf({ start: closing.start, end: body.end }).trim() === ""
      ? insertion(closing.start, `${indent}return nil${lineEndOf(source.text, lines)}`)
      : insertion(body.end, "return nil ");
  return [mend("Add 'return nil' at the end", edit)];
}

export function* implicitReturns(survey: Survey): Iterable<Lint> {
  const { mode, lines } = survey.analysis;
  // There the checker reports the paths that matter.
  if (mode === "strict") return;
  for (const { literal, valueReturn } of survey.functions) {
    const exit = valueReturn && exitOfBlock(survey, literal.body);
    if (!valueReturn || !exit) continue;
    const line = lines.positionAt(valueReturn.start).line + 1;
    const message = `The function can end here with no value, though line ${line} returns one.`;
    yield hint(exit, "implicit-return", message, () => addReturn(survey, literal));
  }
}
