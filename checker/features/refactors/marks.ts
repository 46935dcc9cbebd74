/** The edits that give a declaration its nominal mark, in either form, or take it away. */
import type { Mark, MarkName, NominalMark, SourceFile } from "../../syntax/ast";
import { lineEndOf } from "../../syntax/between-tokens";
import type { LineMap } from "../../syntax/lines";
import { insideOf, MARK_RULES } from "../../syntax/marks/words";
import type { TypeDeclaration } from "../../syntax/nodes";
import { spanAt, spansBefore } from "../../syntax/spans";
import { insertion } from "../edits";
import { removeSpan } from "../quick-fixes/comment-places";
import type { TextEdit } from "../results";

export type Flavor = NominalMark["flavor"];
export type Form = NominalMark["form"];

export interface ParsedText {
  readonly source: SourceFile;
  readonly lines: LineMap;
}

function keywordEdits({ text, comments }: SourceFile, node: TypeDeclaration, flavor: Flavor): TextEdit[] {
  if (flavor === "distinct" || node.kind === "TypeFunction") return [insertion(node.keyword.start, "distinct ")];
  let sign = text.lastIndexOf("=", node.value.start - 1);
  while (spanAt(comments, sign)) sign = text.lastIndexOf("=", sign - 1);
  if (sign < node.name.end) return [];
  const start = node.name.end + text.slice(node.name.end, sign).replace(/(?<!\s)[ \t]+$/, "").length;
  return [{ start, end: sign + 1, text: ":" }];
}

/** The start of the declaration, or of the `--@ignore` above it, which must stay next to its line. */
function topOf({ source, lines }: ParsedText, node: TypeDeclaration): number {
  const { start } = lines.lineSpan(lines.positionAt(node.start).line);
  const ignore = source.ignores[spansBefore(source.ignores, start) - 1];
  return ignore?.target.start === start ? ignore.start : node.start;
}

/** Puts a comment on the line above, where no formatter moves it. Undefined if other code shares the declaration's line. */
export function lineAbove(file: ParsedText, node: TypeDeclaration, comment: string): TextEdit | undefined {
  const { source, lines } = file;
  const line = lines.lineSpan(lines.positionAt(node.start).line);
  const before = source.text.slice(line.start, node.start);
  if (before.trim() !== "" || !/^[\s;]*(?:--(?!\[=*\[)|$)/.test(source.text.slice(node.end, line.end)))
    return undefined;
  return insertion(topOf(file, node), comment + lineEndOf(source.text, lines) + before.replace("\uFEFF", ""));
}

export function commentEdit(file: ParsedText, node: TypeDeclaration, name: MarkName): TextEdit {
  const above = lineAbove(file, node, `--@${name}`);
  if (above === undefined) return insertion(node.keyword.start, `--[[@${name}]] `);
  const companion = node.sealed ?? node.quantity;
  return companion && companion.start < node.start ? insertion(companion.start, `@${name} `) : above;
}

/** Takes a mark out of its comment, and the comment too if it says nothing else. A type after it ends at `typeEnd`. */
export function removeWord({ source: { text, marks }, lines }: ParsedText, mark: Mark, typeEnd?: number): TextEdit {
  const { start, comment } = mark;
  const inside = insideOf(text, comment);
  const end = MARK_RULES[mark.name].on === "type" ? (typeEnd ?? inside.end) : mark.end;
  const [before, after] = [text.slice(inside.start, start), text.slice(end, inside.end)];
  const gap = /^[\s,:-]*/.exec(after)?.[0] ?? "";
  const kept = before.search(/[^ \t,-][ \t,-]*$/) + 1;
  if (/[^\s-]/.test(before)) return { start: inside.start + kept, end, text: "" };
  if (gap === after) return removeSpan(text, lines, comment);
  const isBeforeMark = spanAt(marks, end + gap.length) !== undefined;
  return { start, end: end + gap.length, text: isBeforeMark || /\s$/.test(before) ? "" : " " };
}

export function addMark(file: ParsedText, node: TypeDeclaration, flavor: Flavor, form: Form): TextEdit[] {
  return form === "keyword" ? keywordEdits(file.source, node, flavor) : [commentEdit(file, node, flavor)];
}

export function removeMark(file: ParsedText, node: TypeDeclaration, mark: NominalMark): TextEdit[] {
  if (mark.word !== undefined) return [removeWord(file, mark.word)];
  const { text } = file.source;
  const { start, end, flavor } = mark;
  if (flavor === "unique") {
    const [before, after] = [start - 1, end].map((at) => (/\s/.test(text.charAt(at)) ? "" : " "));
    return [{ start, end, text: `${before}=${after}` }];
  }
  const word = { start, end: node.keyword.start - text.slice(end, node.keyword.start).trimStart().length, text: "" };
  // A plain alias of a function type has no `function` before its name.
  const afterType = node.keyword.start + "type".length;
  if (node.kind === "TypeFunction" || afterType === node.keyword.end) return [word];
  const between = text.slice(afterType, node.keyword.end - "function".length);
  return [
    word,
    { start: between.trim() === "" ? afterType : afterType + between.length, end: node.keyword.end, text: "" },
  ];
}
