/** The edits that give a declaration its nominal mark, in either form, or take it away. */
import type { NominalMark, SourceFile } from "../../syntax/ast";
import type { LineMap } from "../../syntax/lines";
import type { TypeDeclaration } from "../../syntax/nodes";
import { spanAt } from "../../syntax/spans";
import { insertion } from "../edits";
import { canEndInComment, removeDirective } from "../quick-fixes/comment-places";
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
  const start = node.name.end + text.slice(node.name.end, sign).replace(/[ \t]+$/, "").length;
  return [{ start, end: sign + 1, text: ":" }];
}

/** A line comment marks every declaration that starts on its line, and cannot follow another comment. */
function commentEdit({ source, lines }: ParsedText, node: TypeDeclaration, flavor: Flavor): TextEdit {
  const line = lines.lineSpan(lines.positionAt(node.start).line);
  const isAlone =
    source.text.slice(line.start, node.start).trim() === "" && source.text.slice(node.end, line.end).trim() === "";
  const fits = isAlone && node.name.end <= line.end && canEndInComment(source, line);
  return fits ? insertion(line.end, ` --@${flavor}`) : insertion(node.keyword.start, `--[[@${flavor}]] `);
}

export function addMark(file: ParsedText, node: TypeDeclaration, flavor: Flavor, form: Form): TextEdit[] {
  return form === "keyword" ? keywordEdits(file.source, node, flavor) : [commentEdit(file, node, flavor)];
}

export function removeMark(
  { source: { text }, lines }: ParsedText,
  node: TypeDeclaration,
  mark: NominalMark,
): TextEdit[] {
  const { start, end, form, flavor } = mark;
  if (form === "comment") return [removeDirective(text, lines, mark)];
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
