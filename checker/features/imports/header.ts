/** The declarations at the top of a file, and where another can go among them. */
import type { Expression, LocalStatement, SourceFile, Span, Statement } from "../../syntax/ast";
import { isBlockMark, lineEndOf, nextTokenAt } from "../../syntax/between-tokens";
import { calledGlobal } from "../../syntax/nodes";
import { spanAt, spansBefore } from "../../syntax/spans";
import type { Analysis } from "../../workspace/analysis";
import { insertion } from "../edits";
import { remembered } from "../remembered";
import type { TextEdit } from "../results";

/** The quotation mark that the file's requires and services use. */
export function quoteOf(text: string): string {
  return /(?:require|GetService)\s*\(?\s*(["'])/.exec(text)?.[1] ?? '"';
}

export function quoted(value: string, mark: string): string {
  const escaped = value.replace(/[\\\n\r]/g, (char) => JSON.stringify(char).slice(1, -1));
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

/** Whether the expression is a `require`, or something taken from one. */
export function isRequire(expression: Expression | undefined): boolean {
  let inner = expression;
  while (inner?.kind === "Group" || inner?.kind === "Cast" || inner?.kind === "Member") {
    inner = inner.kind === "Group" ? inner.inner : inner.kind === "Cast" ? inner.operand : inner.object;
  }
  return calledGlobal(inner) === "require";
}

export function serviceOf({ values: [value] }: LocalStatement): string | undefined {
  if (value?.kind !== "Call" || value.callee.kind !== "Member" || value.callee.name.text !== "GetService")
    return undefined;
  return value.args[0]?.kind === "String" ? value.args[0].value : undefined;
}

/** `const` if most of the file's requires and services have it, or with none of those, most of its top-level locals. */
export const declaringWord = remembered(({ body }: SourceFile): "const" | "local" => {
  const all = body.statements.filter((statement) => statement.kind === "LocalStatement");
  const imports = all.filter((statement) => statement.values.some(isRequire) || serviceOf(statement) !== undefined);
  const telling = imports.length > 0 ? imports : all;
  return telling.filter(({ locals }) => locals[0]?.isConst).length * 2 > telling.length ? "const" : "local";
});

/** The `local` statements that end before `before` and before the file's first code of any other sort. */
export function headerOf({ body, problems }: SourceFile, before: number): LocalStatement[] {
  const limit = Math.min(before, problems[0]?.start ?? Infinity);
  const header: LocalStatement[] = [];
  for (const statement of body.statements) {
    if (statement.end > limit) break;
    if (statement.kind === "TypeAlias") continue;
    if (statement.kind !== "LocalStatement" || statement.values.some(({ kind }) => kind === "Function")) break;
    header.push(statement);
  }
  return header;
}

/** A `(` that comes next would call the new line's value. A second `;` would be a syntax error. */
function closerAt(source: SourceFile, offset: number): string {
  return source.text[nextTokenAt(source, offset)] === "(" ? ";" : "";
}

function insertAfter({ source, lines }: Analysis, anchor: Statement, added: readonly string[]): TextEdit {
  const { text, body, comments } = source;
  const next = body.statements[spansBefore(body.statements, anchor.end)];
  const { end } = lines.lineSpan(lines.positionAt(anchor.end).line);
  const runsOn = (next !== undefined && next.start < end) || (spanAt(comments, end)?.start ?? end) < end;
  const lineEnd = lineEndOf(text, lines);
  const offset = runsOn ? anchor.end : end;
  return insertion(offset, lineEnd + added.join(lineEnd) + closerAt(source, offset));
}

/** The start of the first statement, or of the comments that belong to it. Hot comments stay above. */
function topOf({ source, lines }: Analysis): number {
  const { text, body, comments } = source;
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const isHot = ({ start }: Span): boolean => text.startsWith("--!", start);
  const [first] = body.statements;
  let top = first?.start ?? text.length;
  const above = first === undefined ? [] : comments.slice(0, spansBefore(comments, top));
  for (const comment of above.reverse()) {
    const isApart = lineOf(top) - lineOf(comment.end) > 1 && !isBlockMark(text, comment);
    if (isHot(comment) || isApart) break;
    top = comment.start;
  }
  return top;
}

/** Adds whole lines after a top-level statement, or else before all of the file's code. */
export function insertLines(analysis: Analysis, anchor: Statement | undefined, added: readonly string[]): TextEdit {
  if (anchor !== undefined) return insertAfter(analysis, anchor, added);
  const { source, lines } = analysis;
  const [top, lineEnd] = [topOf(analysis), lineEndOf(source.text, lines)];
  const { character } = lines.positionAt(top);
  const opening = source.text.slice(top - character, top).trim() === "" ? "" : lineEnd;
  return insertion(top, opening + added.join(lineEnd) + closerAt(source, top) + lineEnd);
}
