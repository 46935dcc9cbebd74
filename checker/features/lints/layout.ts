/** Lines that do not show where one statement ends and the next starts. */
import type { Node, Statement } from "../../syntax/ast";
import { lineEndOf, nextTokenAt } from "../../syntax/between-tokens";
import { forEachChild } from "../../syntax/walk";
import { insertion, mend, replacement } from "../edits";
import { indentAt, lineAt } from "../indentation";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

const EXPRESSIONS: ReadonlySet<Node["kind"]> = new Set<Node["kind"]>([
  ...(["Nil", "Boolean", "Number", "String", "Interpolated", "Varargs", "Name", "Member", "Index", "Call"] as const),
  ...(["Instantiation", "Function", "Unary", "Binary", "Cast", "IfExpression", "Group"] as const),
]);

function separations(survey: Survey, previous: Statement, statement: Statement): Fix[] {
  const { source, lines } = survey.analysis;
  const indent = indentAt(survey.analysis, statement.start);
  const end = previous.end + survey.textOf({ start: previous.end, end: statement.start }).trimEnd().length;
  return [
    mend("Start a new line", replacement({ start: end, end: statement.start }, lineEndOf(source.text, lines) + indent)),
    mend("Add ';' between the statements", insertion(previous.end, ";")),
  ];
}

export function* sameLineStatements(survey: Survey): Iterable<Lint> {
  const { source, lines } = survey.analysis;
  const reported = new Set<number>();
  for (const { statements } of survey.all("Block")) {
    for (let index = 1; index < statements.length; index++) {
      const [previous, statement] = [statements[index - 1], statements[index]];
      if (!previous || !statement || /[\r\n]/.test(source.text.slice(previous.end, statement.start))) continue;
      const { line } = lines.positionAt(statement.start);
      // `local x do … end` is an idiom for a value that takes several steps to make.
      const isIdiom = previous.kind === "LocalStatement" && statement.kind === "Do";
      if (isIdiom || reported.has(line) || source.text[nextTokenAt(source, previous.end)] === ";") continue;
      reported.add(line);
      const firstLine = { start: statement.start, end: Math.min(statement.end, lines.lineSpan(line).end) };
      yield hint(firstLine, "same-line-statement", "A new statement starts here, with no ';' before it.", () =>
        separations(survey, previous, statement),
      );
    }
  }
}

/** The first expression that opens a later line of the statement, no further in than the statement itself. */
function outdentedPart({ analysis: { lines } }: Survey, statement: Statement): Node | undefined {
  const { line, character } = lines.positionAt(statement.start);
  let lineEnd = lines.lineSpan(line).end;
  let found: Node | undefined;
  const visit = (node: Node): void => {
    const isExpression = EXPRESSIONS.has(node.kind);
    if (found || node.end <= lineEnd || !(isExpression || node.kind === "IfClause")) return;
    if (isExpression && node.start > lineEnd) {
      const position = lines.positionAt(node.start);
      lineEnd = lines.lineSpan(position.line).end;
      if (position.character <= character) found = node;
    }
    forEachChild(node, visit);
  };
  if (statement.end > lineEnd && statement.kind !== "Repeat") forEachChild(statement, visit);
  return found;
}

export function* multiLineStatements(survey: Survey): Iterable<Lint> {
  for (const statement of survey.all("Block").flatMap(({ statements }) => statements)) {
    const part = outdentedPart(survey, statement);
    if (part === undefined) continue;
    const end = Math.min(part.end, lineAt(survey.analysis, part.start).end);
    const message = "This line continues the statement above it, but is not indented.";
    yield hint({ start: part.start, end }, "multi-line-statement", message);
  }
}
