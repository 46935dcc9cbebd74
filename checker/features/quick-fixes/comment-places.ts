/** Where a line comment can be put, and how one is taken out. */
import type { SourceFile, Span } from "../../syntax/ast";
import type { LineMap } from "../../syntax/lines";
import { spanAt } from "../../syntax/spans";
import { pathTo } from "../../syntax/walk";
import type { TextEdit } from "../results";

/** Whether the offset is in the middle of a comment or a string, where `--` would be mere text. */
export function isInsideText({ body, comments }: SourceFile, offset: number): boolean {
  const holds = ({ start, end }: Span): boolean => start < offset && offset < end;
  const isString = ({ kind }: { kind: string }): boolean => ["String", "Interpolated", "SingletonType"].includes(kind);
  const comment = spanAt(comments, offset);
  return (
    (comment !== undefined && holds(comment)) || pathTo(body, offset).some((node) => isString(node) && holds(node))
  );
}

/** Whether a comment added at the end of the line would be one of its own. */
export function canEndInComment(source: SourceFile, line: Span): boolean {
  return spanAt(source.comments, line.end - 1) === undefined && !isInsideText(source, line.end);
}

/** Takes out a directive, with its line if it has one to itself. A remark after it stays. */
export function removeDirective(text: string, lines: LineMap, { start, end }: Span): TextEdit {
  const remark = text.slice(start, end).indexOf("--", 2);
  return remark >= 0 ? { start, end: start + remark, text: "" } : removeSpan(text, lines, { start, end });
}

/** Takes out a comment or a piece of code, with its lines if it has them to itself. */
export function removeSpan(text: string, lines: LineMap, { start, end }: Span): TextEdit {
  const [{ character }, { line }] = [lines.positionAt(start), lines.positionAt(end)];
  const [lead, rest] = [text.slice(start - character, start), text.slice(end, lines.lineSpan(line).end)];
  const isBeforePunctuation = /^[,;)}>?]/.test(rest) && lead.trim() !== "";
  if (rest.trim() !== "" && !isBeforePunctuation)
    return { start, end: end + rest.length - rest.trimStart().length, text: "" };
  if (lead.trim() === "") return { start: start - character, end: lines.lineSpan(line + 1).start, text: "" };
  return { start: start - character + lead.trimEnd().length, end, text: "" };
}
