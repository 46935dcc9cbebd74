/** Comments that mean something: `--!mode`, `--@ignore`, `--@distinct` and `--@unique`. */

import type { IgnoreDirective, Mode, NominalMark, Span } from "./ast";
import { Char, isSpace } from "./characters";
import { LineMap } from "./lines";

const MODES: readonly Mode[] = ["strict", "nonstrict", "nocheck"];
/** A second `--` starts a remark, as in `--@ignore type-mismatch -- the library's types are wrong`. */
const LINE_DIRECTIVE = /^--@(ignore|distinct|unique)(?=\s|--|$)(.*?)(?:--|$)/s;
const BLOCK_MARK = /^--\[\[@(distinct|unique)\]\]$/;

export class Directives {
  readonly hotComments: string[] = [];
  readonly ignores: IgnoreDirective[] = [];
  private readonly lines: LineMap;
  private readonly marksByLine = new Map<number, NominalMark>();
  /** By the offset of the token that follows. */
  private readonly marksByOffset = new Map<number, NominalMark>();

  constructor(
    private readonly text: string,
    comments: readonly Span[],
    firstToken: number,
  ) {
    this.lines = new LineMap(text);
    for (const comment of comments) {
      if (comment.end - comment.start < 3) continue;
      const first = text.charCodeAt(comment.start + 2);
      if (first === Char.At) this.readLineDirective(comment);
      else if (first === Char.OpenBracket) this.readBlockMark(comment);
      else if (first === Char.Bang && comment.start < firstToken) {
        this.hotComments.push(text.slice(comment.start + 3, comment.end).trimEnd());
      }
    }
  }

  get mode(): Mode | undefined {
    for (const comment of this.hotComments) {
      const mode = MODES.find((each) => each === comment);
      if (mode !== undefined) return mode;
    }
    return undefined;
  }

  /** The comment that makes a declaration nominal, given where it and its `type` keyword start. */
  markFor(start: number, keywordStart: number): NominalMark | undefined {
    const adjacent = this.marksByOffset.get(keywordStart);
    if (adjacent !== undefined || this.marksByLine.size === 0) return adjacent;
    return this.marksByLine.get(this.lines.positionAt(start).line);
  }

  private readLineDirective({ start, end }: Span): void {
    const [, word, rest = ""] = LINE_DIRECTIVE.exec(this.text.slice(start, end)) ?? [];
    if (word === undefined) return;
    const { line, character } = this.lines.positionAt(start);
    const target = this.text.slice(start - character, start).trim() === "" ? line + 1 : line;
    const codes = rest.split(/[\s,]+/).filter((code) => code !== "");
    if (word === "ignore") this.ignores.push({ start, end, codes, target: this.lines.lineSpan(target) });
    else if (codes.length === 0) this.marksByLine.set(target, commentMark(word, start, end));
  }

  private readBlockMark({ start, end }: Span): void {
    const word = BLOCK_MARK.exec(this.text.slice(start, end))?.[1];
    if (word === undefined) return;
    let next = end;
    while (isSpace(this.text.charCodeAt(next))) next++;
    this.marksByOffset.set(next, commentMark(word, start, end));
  }
}

function commentMark(word: string, start: number, end: number): NominalMark {
  return { start, end, flavor: word === "unique" ? "unique" : "distinct", form: "comment" };
}
