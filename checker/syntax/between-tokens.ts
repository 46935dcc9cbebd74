/** The comments, spaces and line ends of a file, which its tree leaves out. */
import type { SourceFile, Span } from "./ast";
import type { LineMap } from "./lines";
import { spansBefore } from "./spans";

/** Where the first token at or after `from` starts. */
export function nextTokenAt({ text, comments }: SourceFile, from: number): number {
  let offset = from;
  for (let index = spansBefore(comments, from); ; index++) {
    while (/\s/.test(text.charAt(offset))) offset++;
    const comment = comments[index];
    if (comment?.start !== offset) return offset;
    offset = comment.end;
  }
}

/** The line end that the file uses. */
export function lineEndOf(text: string, lines: LineMap): string {
  const { end } = lines.lineSpan(0);
  return /^(?:\r\n?|\n)/.exec(text.slice(end, end + 2))?.[0] ?? "\n";
}

/** Whether the comment is `--[[@distinct]]` or `--[[@unique]]`, which only spaces may part from its declaration. */
export function isBlockMark(text: string, { start, end }: Span): boolean {
  return /^--\[\[@(distinct|unique)\]\]$/.test(text.slice(start, end));
}
