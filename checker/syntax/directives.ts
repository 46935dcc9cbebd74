/** Comments that mean something: `--!mode`, `--@ignore` and marks. */

import type { IgnoreDirective, Mode, Span } from "./ast";
import { Char } from "./characters";
import { LineMap } from "./lines";
import { MarkPlaces } from "./marks/places";
import type { Tokens } from "./tokens";

const MODES: readonly Mode[] = ["strict", "nonstrict", "nocheck"];
/** A second `--` starts a remark, as in `--@ignore type-mismatch -- the library's types are wrong`. */
const IGNORE = /^--@ignore(?=\s|--|$)(.*?)(?:--|$)/s;

export class Directives {
  readonly hotComments: string[] = [];
  readonly ignores: IgnoreDirective[] = [];
  readonly lines: LineMap;
  readonly marks: MarkPlaces;

  constructor(
    private readonly text: string,
    tokens: Tokens,
  ) {
    const [{ comments }, firstToken] = [tokens, tokens.starts[0] ?? 0];
    this.lines = new LineMap(text);
    this.marks = new MarkPlaces(text, tokens, this.lines);
    for (const comment of comments) {
      if (comment.end - comment.start < 3) continue;
      const first = text.charCodeAt(comment.start + 2);
      if (first === Char.At) this.readIgnore(comment);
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

  private readIgnore({ start, end }: Span): void {
    const rest = IGNORE.exec(this.text.slice(start, end))?.[1];
    if (rest === undefined) return;
    const { line, character } = this.lines.positionAt(start);
    const target = this.text.slice(start - character, start).trim() === "" ? line + 1 : line;
    const codes = rest.split(/[\s,]+/).filter((code) => code !== "");
    this.ignores.push({ start, end, codes, target: this.lines.lineSpan(target) });
  }
}
