/** Edits to a file's text that keep every line end, and never run into the tokens beside them. */
import type { SourceFile, Span } from "../syntax/ast";
import { nextTokenAt } from "../syntax/between-tokens";
import { marksIn } from "../syntax/marks/words";
import { spansBefore } from "../syntax/spans";

interface Edit extends Span {
  readonly text: string;
}

const WORD = /\w/;
const LINE_END = /[\r\n]/;
const NOT_LINE_END = /[^\r\n]/g;

export class Rewriter {
  private readonly edits: Edit[] = [];

  constructor(private readonly source: SourceFile) {}

  insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text });
  }

  /** `text` goes on the span's first line. The span's comments and line ends follow it. */
  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text: text + this.remainsOf(start, end) });
  }

  /** As `replace`, for a type. A name before a `<`, as in `x :: 1 < y`, would take what follows as its arguments. */
  replaceType(span: Span, text: string): void {
    const next = this.source.text[nextTokenAt(this.source, span.end)];
    if (!this.wouldStrandMark(span)) return this.replace(span, next === "<" ? `(${text})` : text);
    this.replace(span, `(${text}`);
    this.insert(span.end, ")");
  }

  finish(): string {
    const { text } = this.source;
    const parts: string[] = [];
    const append = (part: string): void => {
      if (part === "") return;
      const [left, right] = [parts.at(-1)?.at(-1) ?? "", part.charAt(0)];
      const wouldFuse = (WORD.test(left) && WORD.test(right)) || (left === ">" && right === "=");
      parts.push(wouldFuse ? ` ${part}` : part);
    };
    let position = 0;
    for (const edit of this.edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
      append(text.slice(position, edit.start));
      append(edit.text);
      position = edit.end;
    }
    append(text.slice(position));
    return parts.join("");
  }

  /** Whether the span's last line would be left with a mark and no code, so that it marked the line below. */
  private wouldStrandMark({ start, end }: Span): boolean {
    const { text, marks } = this.source;
    const mark = marks[spansBefore(marks, end)];
    if (mark === undefined || mark.start > nextTokenAt(this.source, end)) return false;
    return LINE_END.test(text.slice(start, end)) && !LINE_END.test(text.slice(end, mark.comment.start));
  }

  private remainsOf(start: number, end: number): string {
    const { text, comments } = this.source;
    let [remains, position, isFirstLine] = ["", start, true];
    for (let next = spansBefore(comments, start); ; next++) {
      const comment = comments[next];
      const isInside = comment !== undefined && comment.start < end;
      const lineEnds = lineEndsOf(text.slice(position, isInside ? comment.start : end));
      remains += lineEnds;
      if (!isInside) return remains;
      isFirstLine &&= lineEnds === "";
      const written = text.slice(comment.start, comment.end);
      // With the code before it gone, a directive or mark would stand alone and so apply to the next line.
      const isProse = !written.startsWith("--@") && marksIn(text, comment).length === 0;
      remains += isFirstLine || isProse ? ` ${written}` : lineEndsOf(written);
      position = comment.end;
    }
  }
}

/** A `\r` and a `\n` that had text between them must not become one line end. */
function lineEndsOf(text: string): string {
  return text
    .split(/(?<=\r)[^\r\n]+(?=\n)/)
    .map((part) => part.replace(NOT_LINE_END, ""))
    .join(" ");
}
