/** The comments, spaces and line ends of a file, which its tree leaves out. */
import type { SourceFile, Span } from "./ast";
import type { LineMap } from "./lines";
import { isLongComment, marksIn } from "./marks/words";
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

/** Whether the comment is a mark such as `--[[@distinct]]`, which blank lines may part from its declaration. */
export function isBlockMark(text: string, comment: Span): boolean {
  return isLongComment(text, comment) && marksIn(text, comment).length > 0;
}

/** Whether the offset is in the type of an `@means` mark, which is code though it is in a comment. */
export function isInMeaning({ text, meanings }: SourceFile, offset: number): boolean {
  const meaning = meanings[spansBefore(meanings, offset - 1)];
  if (meaning === undefined || offset <= meaning.start) return false;
  // After the type may come a remark.
  return offset <= meaning.type.end || !text.slice(meaning.type.end, offset).includes("--");
}
