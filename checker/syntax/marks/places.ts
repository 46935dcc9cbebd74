/** Where the marks of a file stand, so that a declaration can ask for those around it. */
import type { Mark, Span } from "../ast";
import type { LineMap } from "../lines";
import type { MarkTokens, Tokens } from "../tokens";
import { buriedMarksIn, isLongComment, marksIn } from "./words";

/** What lies between a comment and the code on either side of it. */
interface Surroundings {
  readonly followsCode: boolean;
  readonly nextToken: number;
  readonly endsLine: boolean;
  /** Whether a blank line comes before the next token. */
  readonly isApart: boolean;
}

const SPACE = /\s*/y;

function skipSpace(text: string, offset: number): number {
  SPACE.lastIndex = offset;
  return offset + (SPACE.exec(text)?.[0].length ?? 0);
}

function append(map: Map<number, Mark[]>, key: number, marks: readonly Mark[]): void {
  const list = map.get(key) ?? [];
  for (const mark of marks) list.push(mark);
  map.set(key, list);
}

export class MarkPlaces {
  /** In source order. */
  readonly all: Mark[] = [];
  /** Words that would be marks if they started their comments. They are not in `all`. */
  readonly buried = new Set<Mark>();
  /** The first `@means` after each token on its line, by the token's index. */
  readonly meaningsByToken = new Map<number, MarkTokens>();
  /** By where the mark starts. */
  readonly meaningsByMark = new Map<number, MarkTokens>();
  /** By the offset of the token that follows on their line. */
  private readonly inline = new Map<number, Mark[]>();
  /** Long comments that end a line, by the offset of the token that only spaces part them from. */
  private readonly loose = new Map<number, Mark[]>();
  /** By the line of code under their run of comments. */
  private readonly above = new Map<number, Mark[]>();
  /** By the line of code that they end. */
  private readonly trailing = new Map<number, Mark[]>();

  constructor(
    private readonly text: string,
    tokens: Tokens,
    private readonly lines: LineMap,
  ) {
    const { comments } = tokens;
    this.placeMeanings(tokens);
    let surroundings: readonly Surroundings[] | undefined;
    comments.forEach((comment, index) => {
      if (!text.slice(comment.start, comment.end).includes("@")) return;
      const marks = marksIn(text, comment);
      const buried = buriedMarksIn(text, comment, marks.at(-1)?.end ?? comment.start);
      if (marks.length === 0 && buried.length === 0) return;
      const around = (surroundings ??= this.surroundingsOf(comments))[index];
      if (around !== undefined) this.add(comment, around, marks, buried);
    });
  }

  /**
   * The marks in a declaration's places. Where two disagree, the earlier in this list wins. `head` has the offsets of
   * its words up to `type`.
   */
  around(head: readonly number[], end: number, isTaken: (mark: Mark) => boolean): Mark[] {
    if (this.all.length === 0 && this.buried.size === 0) return [];
    const headLines = head.map((offset) => this.lineOf(offset));
    const found = [
      ...head.flatMap((offset) => this.inline.get(offset) ?? []),
      ...head.flatMap((offset) => this.loose.get(offset) ?? []).filter((mark) => !isTaken(mark)),
      ...headLines.flatMap((line) => this.trailing.get(line) ?? []),
      ...(this.trailing.get(this.lineOf(end)) ?? []),
      ...headLines.flatMap((line) => this.above.get(line) ?? []),
    ];
    return [...new Set(found)];
  }

  private placeMeanings({ meanings, ends, count }: Tokens): void {
    let next = 0;
    for (const meaning of meanings) {
      const { start, comment } = meaning.mark;
      while (next < count && (ends[next] ?? 0) <= start) next++;
      this.meaningsByMark.set(start, meaning);
      const isOnLine = next > 0 && this.lineOf(ends[next - 1] ?? 0) === this.lineOf(comment.start);
      if (isOnLine && !this.meaningsByToken.has(next - 1)) this.meaningsByToken.set(next - 1, meaning);
    }
  }

  private add(comment: Span, around: Surroundings, marks: readonly Mark[], buried: readonly Mark[]): void {
    const { followsCode, nextToken, endsLine, isApart } = around;
    const isLong = isLongComment(this.text, comment);
    // A line to itself with a second `--` in it is most often a declaration that has been commented out.
    const words = isLong || followsCode ? [...marks, ...buried] : marks;
    for (const mark of marks) this.all.push(mark);
    for (const mark of buried) this.buried.add(mark);
    if (!endsLine) return append(this.inline, nextToken, words);
    if (followsCode) append(this.trailing, this.lineOf(comment.start), words);
    else if (!isApart) return append(this.above, this.lineOf(nextToken), words);
    if (isLong && skipSpace(this.text, comment.end) === nextToken) append(this.loose, nextToken, marks);
  }

  private surroundingsOf(comments: readonly Span[]): Surroundings[] {
    const found: Surroundings[] = [];
    let followsCode = false;
    const leads = comments.map(({ start }, index) => {
      const lineStart = start - this.lines.positionAt(start).character;
      const previousEnd = comments[index - 1]?.end ?? -1;
      const hasCodeBetween = skipSpace(this.text, Math.max(lineStart, previousEnd)) < start;
      return (followsCode = hasCodeBetween || (followsCode && previousEnd >= lineStart));
    });
    for (const [index, { end }] of [...comments.entries()].reverse()) {
      const next = skipSpace(this.text, end);
      const later = comments[index + 1]?.start === next ? found.at(-1) : undefined;
      const lineEnds = this.lineOf(next) - this.lineOf(end);
      found.push({
        followsCode: leads[index] === true,
        nextToken: later?.nextToken ?? next,
        endsLine: lineEnds > 0 || next === this.text.length || later?.endsLine === true,
        isApart: lineEnds > 1 || later?.isApart === true,
      });
    }
    return found.reverse();
  }

  private lineOf(offset: number): number {
    return this.lines.positionAt(offset).line;
  }
}
