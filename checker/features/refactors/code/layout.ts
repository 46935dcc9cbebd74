/** Indentation, comments and semicolons, for code that is put in, moved or taken out. */
import type { Node, SourceFile, Span, Statement } from "../../../syntax/ast";
import { lineEndOf, nextTokenAt } from "../../../syntax/between-tokens";
import { forEveryNode } from "../../../syntax/nodes";
import { spansBefore } from "../../../syntax/spans";
import type { Analysis } from "../../../workspace/analysis";
import { insertion } from "../../edits";
import { indentAt, lineAt } from "../../indentation";
import type { TextEdit } from "../../results";

const CLOSED_BY_END: ReadonlySet<Statement["kind"]> = new Set([
  "Do",
  "If",
  "While",
  "NumericFor",
  "GenericFor",
  "LocalFunction",
  "FunctionStatement",
]);

export function textOf({ text }: SourceFile, { start, end }: Span): string {
  return text.slice(start, end);
}

export function startsLine(analysis: Analysis, offset: number): boolean {
  return lineAt(analysis, offset).start + indentAt(analysis, offset).length === offset;
}

/** The text of the span, which holds these nodes, for a line with this indentation. What is inside a string stays. */
export function reindented(analysis: Analysis, span: Span, nodes: readonly Node[], indent: string): string {
  const strings: Span[] = [];
  for (const root of nodes) {
    forEveryNode(root, (node) => void ((node.kind === "String" || node.kind === "Interpolated") && strings.push(node)));
  }
  const long = strings.filter((string) => textOf(analysis.source, string).includes("\n"));
  const old = indentAt(analysis, span.start);
  return textOf(analysis.source, span).replace(/\n([ \t]*)(?=[^\s])/g, (whole, spaces: string, index: number) => {
    const isInString = long.some(({ start, end }) => start <= span.start + index && span.start + index < end);
    return isInString || !spaces.startsWith(old) ? whole : `\n${indent}${spaces.slice(old.length)}`;
  });
}

/** The start of the comments on the lines directly above the statement, or else its own. Hot comments stay above. */
export function startWithComments(analysis: Analysis, statement: Span): number {
  const { source, lines } = analysis;
  let { start } = statement;
  for (let index = spansBefore(source.comments, start) - 1; ; index--) {
    const comment = source.comments[index];
    if (comment === undefined || nextTokenAt(source, comment.start) !== statement.start) return start;
    const isApart = lines.positionAt(start).line - lines.positionAt(comment.end).line > 1;
    if (isApart || !startsLine(analysis, comment.start) || source.text.startsWith("--!", comment.start)) return start;
    start = comment.start;
  }
}

/** Whether a comment directly above the statement is addressed to a tool, and so has to stay there. */
export function hasDirective(analysis: Analysis, statement: Span): boolean {
  const above = analysis.source.text.slice(startWithComments(analysis, statement), statement.start);
  return /^\s*--(?:-|\[=*\[|\s*(?:@|selene:|stylua:))/m.test(above);
}

/** Puts code on lines of its own, before the code at the offset. */
export function insertAbove(analysis: Analysis, offset: number, code: string, gap: "" | "blank line"): TextEdit {
  const lineEnd = lineEndOf(analysis.source.text, analysis.lines);
  return insertion(offset, code + lineEnd + (gap && lineEnd) + indentAt(analysis, offset));
}

export function isFollowedBy(source: SourceFile, { end }: Span, character: string): boolean {
  return source.text[nextTokenAt(source, end)] === character;
}

/** Whether a `(` that came next would be read as calling the end of this statement. */
export function runsOn(source: SourceFile, statement: Statement | undefined): boolean {
  return statement !== undefined && !CLOSED_BY_END.has(statement.kind) && !isFollowedBy(source, statement, ";");
}

/** Takes out a statement and its `;`, and its line if nothing else is on that. */
export function removal(analysis: Analysis, statement: Statement): TextEdit {
  const { source, lines } = analysis;
  const last = isFollowedBy(source, statement, ";") ? nextTokenAt(source, statement.end) + 1 : statement.end;
  const rest = source.text.slice(last, lineAt(analysis, last).end);
  if (rest.trim() !== "" || !startsLine(analysis, statement.start))
    return { start: statement.start, end: last + rest.length - rest.trimStart().length, text: "" };
  const end = lines.lineSpan(lines.positionAt(last).line + 1).start;
  return { start: lineAt(analysis, statement.start).start, end, text: "" };
}

/** The first characters of pairs that would be read as one token, each with the second. */
const FUSES = /^(?:[\w.][\w.]|--|\[\[|\{\{|>=)$/;

/** Replaces an expression, with a space where the new text would run into what is beside it. */
export function replacement({ text }: SourceFile, { start, end }: Span, code: string): TextEdit {
  const gap = (pair: string): string => (FUSES.test(pair) ? " " : "");
  const endsInNumber = /(?<![\w.])[\d.][\w.]*$/.test(code);
  const [before, after] = [text.charAt(start - 1), text.charAt(end)];
  const opening = before === "." && /^\w/.test(code) ? "" : gap(before + code.charAt(0));
  const closing = after === "." && !endsInNumber ? "" : gap(code.slice(-1) + after);
  return { start, end, text: opening + code + closing };
}
