/** Edits to a file's text that keep every line end, and never run into the tokens beside them. */
import type { SourceFile, Span } from "../syntax/ast";
import { nextTokenAt } from "../syntax/between-tokens";
import { marksIn } from "../syntax/marks/words";
import { spansBefore } from "../syntax/spans";

export interface Edit extends Span {
  readonly text: string;
  /** The comments and line ends of what it replaces. */
  readonly remains: string;
}

const WORD = /\w/;
const LINE_END = /[\r\n]/;
const NOT_LINE_END = /[^\r\n]/g;

export class Rewriter {
  readonly edits: Edit[] = [];
  /** By the end of the type that each follows. */
  private readonly marks = new Map<number, string>();

  /** Without `keepsLines`, the edits are for a caller that leaves out their `remains`. */
  constructor(
    private readonly source: SourceFile,
    private readonly keepsLines = true,
  ) {}

  insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text, remains: "" });
  }

  /** `text` goes on the span's first line. The span's comments and line ends follow it. */
  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text, remains: this.remainsOf(start, end) });
  }

  /** As `replace`, for a type. A name before a `<`, as in `x :: 1 < y`, would take what follows as its arguments. */
  replaceType(span: Span, text: string): void {
    const next = this.source.text[nextTokenAt(this.source, span.end)];
    const opened = text === "()" ? "(" : `(${text}`;
    if (!this.keepsLines || !this.wouldStrandMark(span)) return this.replace(span, next === "<" ? `${opened})` : text);
    this.replace(span, opened);
    this.insert(span.end, ")");
  }

  /** Puts a comment directly after what the span becomes, which may be on its first line. */
  follow({ end }: Span, comment: string): void {
    this.marks.set(end, ` ${comment}`);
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
    const stops = [...this.marks.keys()].map((end) => ({ start: end, end, text: "", remains: "" }));
    const edits = [...this.edits, ...stops].sort((left, right) => left.start - right.start || left.end - right.end);
    const lastWritten = new Map([...stops, ...this.edits].map((edit) => [edit.end, edit]));
    for (const edit of edits) {
      append(text.slice(position, edit.start));
      append(edit.text);
      if (lastWritten.get(edit.end) === edit) append(this.marks.get(edit.end) ?? "");
      append(edit.remains);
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

  /** Whether the comment is the `@means` mark of a type inside the span, which goes with the span. */
  private meansPartOf(comment: Span, start: number, end: number): boolean {
    const { meanings } = this.source;
    const meaning = meanings[spansBefore(meanings, comment.start)];
    if (meaning?.mark.comment.start !== comment.start) return false;
    return start < meaning.anchor.start || meaning.anchor.end < end;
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
      remains +=
        (isFirstLine || isProse) && !this.meansPartOf(comment, start, end) ? ` ${written}` : lineEndsOf(written);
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
