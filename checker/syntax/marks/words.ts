/** Which words of a comment are marks. */
import type { Mark, MarkName, Span } from "../ast";
import { editDistance } from "../edit-distance";

interface MarkRule {
  /** A mark on a declaration may share its comment. One on a type is followed by its argument. */
  readonly on: "alias" | "declaration" | "nominal" | "type";
  /** A declaration takes one mark for each slot. */
  readonly slot: "flavor" | "sealed" | "quantity" | "means";
}

export const MARK_RULES: Readonly<Record<MarkName, MarkRule>> = {
  distinct: { on: "declaration", slot: "flavor" },
  unique: { on: "alias", slot: "flavor" },
  sealed: { on: "nominal", slot: "sealed" },
  quantity: { on: "nominal", slot: "quantity" },
  means: { on: "type", slot: "means" },
};

const MARK_NAMES: readonly MarkName[] = ["distinct", "unique", "sealed", "quantity", "means"];

const MOST_SLIPS = 2;
/** Tags of documentation tools that lie as near to a mark's name as a slip does. */
const FOREIGN_TAGS: ReadonlySet<string> = new Set(["shared"]);

/** Dashes on a later line of a long comment start a comment in code that has been commented out. */
const OPENER = /^--(?:\[=*\[)?[ \t-]*\s*/;
const LONG_OPENER = /^--\[(=*)\[/;
/** `@unique/ids` is a module's path, and `@distinct-luau` a package. */
const WORD = /@([a-z]\w*)(?![\w/]|-\w)/iy;
const SEPARATOR = /[\s,-]*/y;
/** After a second `--` in a line comment, or on a line to itself in a long one. */
const BURIED_IN_LINE = /(?<=--[ \t]?)@\w+/g;
const BURIED_IN_BLOCK = /(?<=^[ \t]{0,40})@\w+(?=[ \t]*$)/gm;

export function isLongComment(text: string, { start, end }: Span): boolean {
  return LONG_OPENER.test(text.slice(start, end));
}

/** The comment without its opening and closing brackets or its first two dashes. */
export function insideOf(text: string, { start, end }: Span): Span {
  const [opener, level] = LONG_OPENER.exec(text.slice(start, end)) ?? ["--"];
  const closer = level !== undefined && text.endsWith(`]${level}]`, end) ? level.length + 2 : 0;
  return { start: start + opener.length, end: Math.max(start + opener.length, end - closer) };
}

function nameNear(word: string): MarkName | undefined {
  if (FOREIGN_TAGS.has(word)) return undefined;
  return MARK_NAMES.find((name) => editDistance(word, name, MOST_SLIPS) <= MOST_SLIPS);
}

/** The marks that the comment starts with, misspelt ones among them. */
export function marksIn(text: string, comment: Span): Mark[] {
  const written = text.slice(comment.start, comment.end);
  const marks: Mark[] = [];
  for (let at = OPENER.exec(written)?.[0].length ?? 0; written[at] === "@";) {
    WORD.lastIndex = at;
    const word = WORD.exec(written)?.[1]?.toLowerCase();
    const name = word === undefined ? undefined : nameNear(word);
    if (word === undefined || name === undefined) break;
    const start = comment.start + at;
    marks.push({ start, end: start + 1 + word.length, name, isMisspelt: word !== name, comment });
    if (MARK_RULES[name].on === "type") break;
    SEPARATOR.lastIndex = at += 1 + word.length;
    at += SEPARATOR.exec(written)?.[0].length ?? 0;
  }
  return marks;
}

/** The words after `from` that look meant as marks, but are none since other text comes first in their comment. */
export function buriedMarksIn(text: string, comment: Span, from: number): Mark[] {
  const written = text.slice(comment.start, comment.end);
  const pattern = LONG_OPENER.test(written) ? BURIED_IN_BLOCK : BURIED_IN_LINE;
  return [...written.matchAll(pattern)].flatMap(({ 0: word, index }) => {
    const name = MARK_NAMES.find((each) => `@${each}` === word.toLowerCase());
    const start = comment.start + index;
    return name && start >= from ? { start, end: start + word.length, name, isMisspelt: false, comment } : [];
  });
}

/** A comment's text with its marks left out, for use as documentation. Empty if there is nothing else. */
export function withoutMarks(comment: string): string {
  const whole = { start: 0, end: comment.length };
  const marks = marksIn(comment, whole).filter(({ isMisspelt }) => !isMisspelt);
  const [first, last] = [marks[0], marks.at(-1)];
  if (first === undefined || last === undefined) return comment;
  const { end } = insideOf(comment, whole);
  const prose = MARK_RULES[last.name].on === "type" ? "" : comment.slice(last.end, end).replace(/^[\s,:-]+/, "");
  return prose === "" ? "" : comment.slice(0, first.start) + prose + comment.slice(end);
}
