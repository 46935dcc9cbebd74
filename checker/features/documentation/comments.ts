/** Finds the comment that describes a declaration. */
import type { Span } from "../../syntax/ast";
import { withoutMarks } from "../../syntax/marks/words";
import { spansBefore } from "../../syntax/spans";

export interface CommentedText {
  readonly text: string;
  readonly comments: readonly Span[];
}

const ATTRIBUTES = /@\[[^\]]*\]|@\w+/g;
/** A comment of marks alone is empty without them. */
const DIRECTIVE = /^$|^--(!|@ignore\b|\[\[@|\s*(selene|stylua|luacheck):)/;
/** Without the lookbehind, each dash of a long row would start another scan of the rest. */
const LONG_COMMENT = /^--\[(=*)\[(.*?)(?:(?<!-)-*\]\1\])?$/s;
const RULE = /^\s*[-=*#/]{3,}\s*$/;

function lineBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return text.slice(start, offset);
}

function dedent(lines: readonly string[]): string[] {
  const depth = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(depth).trimEnd());
}

function textInside(comments: readonly string[]): string | undefined {
  const lines = comments.flatMap((comment) => {
    const inner = LONG_COMMENT.exec(comment)?.[2];
    if (inner === undefined) return [comment.replace(/^-+/, "")];
    const [first = "", ...rest] = inner.split(/\r\n|[\r\n]/);
    return [first.replace(/^[-*]*\s*/, ""), ...dedent(rest)];
  });
  return (
    dedent(lines.filter((line) => !RULE.test(line)))
      .join("\n")
      .trim() || undefined
  );
}

/** The comments that stand alone on the lines directly above, with only attributes between. */
function above({ text, comments }: CommentedText, lineStart: number): string[] {
  const found: string[] = [];
  let edge = lineStart;
  for (let index = spansBefore(comments, edge) - 1; index >= 0; index--) {
    const { start = 0, end = 0 } = comments[index] ?? {};
    const gap = text.slice(end, edge);
    if (/\n\s*\n/.test(gap) || gap.replace(ATTRIBUTES, "").trim() !== "" || lineBefore(text, start).trim() !== "")
      break;
    edge = start;
    const comment = withoutMarks(text.slice(start, end));
    if (DIRECTIVE.test(comment)) continue;
    const isLong = LONG_COMMENT.test(comment);
    // A comment that is marked as documentation is complete, whatever remarks stand above it.
    const below = found.at(-1) ?? "";
    const endsMarked = below.startsWith("---") && !RULE.test(below) && !comment.startsWith("---");
    if (endsMarked || (isLong && found.length > 0)) break;
    found.push(comment);
    if (isLong) break;
  }
  return found.reverse();
}

function beside({ text, comments }: CommentedText, offset: number): string[] {
  const next = comments[spansBefore(comments, offset)];
  if (next === undefined || /[\r\n]/.test(text.slice(offset, next.start))) return [];
  return [withoutMarks(text.slice(next.start, next.end))].filter((comment) => !DIRECTIVE.test(comment));
}

/** The text above the declaration that starts or is named at the offset, or else at the end of its line. */
export function docCommentAt(source: CommentedText, offset: number): string | undefined {
  const before = lineBefore(source.text, offset);
  // A line's comment is about the first thing that it declares, not about a parameter or a field further on.
  if (/[({,;]|^\s*for\b/.test(before.replace(ATTRIBUTES, ""))) return undefined;
  return textInside(above(source, offset - before.length)) ?? textInside(beside(source, offset));
}
