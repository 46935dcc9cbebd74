/** The comments, spaces and line ends of a file, which its tree leaves out. */
import type { SourceFile, Span } from "../syntax/ast";

/** How many of the comments end at or before the offset. */
export function commentsBefore(comments: readonly Span[], offset: number): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.end ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the first token at or after `from` starts. */
export function nextTokenAt({ text, comments }: SourceFile, from: number): number {
  let offset = from;
  for (let index = commentsBefore(comments, from); ; index++) {
    while (/\s/.test(text.charAt(offset))) offset++;
    const comment = comments[index];
    if (comment?.start !== offset) return offset;
    offset = comment.end;
  }
}

/** The line end that the file uses. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
/** Whether the comment is `--[[@distinct]]` or `--[[@unique]]`, which only spaces may part from its declaration. */
export function isBlockMark(text: string, { start, end }: Span): boolean {
  return /^--\[\[@(distinct|unique)\]\]$/.test(text.slice(start, end));
}
