/** Edits to a file's text that keep every line end, and never run into the tokens beside them. */
import type { SourceFile, Span } from "../syntax/ast";

interface Edit extends Span {
  readonly text: string;
}

const WORD = /\w/;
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
    this.replace(span, this.characterAfter(span.end) === "<" ? `(${text})` : text);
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

  /** The index of the first comment that starts at or after the offset. */
  private commentFrom(offset: number): number {
    const { comments } = this.source;
    let [low, high] = [0, comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((comments[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private characterAfter(offset: number): string {
    const { text, comments } = this.source;
    for (let next = this.commentFrom(offset); ; next++) {
      while (/\s/.test(text.charAt(offset))) offset++;
      const comment = comments[next];
      if (comment?.start !== offset) return text.charAt(offset);
      offset = comment.end;
    }
  }

  private remainsOf(start: number, end: number): string {
    const { text, comments } = this.source;
    let [remains, position, isFirstLine] = ["", start, true];
    for (let next = this.commentFrom(start); ; next++) {
      const comment = comments[next];
      const isInside = comment !== undefined && comment.start < end;
      const lineEnds = lineEndsOf(text.slice(position, isInside ? comment.start : end));
      remains += lineEnds;
      if (!isInside) return remains;
      isFirstLine &&= lineEnds === "";
      const written = text.slice(comment.start, comment.end);
      // With the code before it gone, a directive would stand alone and so apply to the next line.
      remains += isFirstLine || !written.startsWith("--@") ? ` ${written}` : lineEndsOf(written);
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
