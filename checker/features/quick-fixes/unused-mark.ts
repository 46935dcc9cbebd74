/** Mending or removing a mark that marks nothing. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { UnusedMark } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { objectionTo } from "../../syntax/marks/claims";
import type { TypeDeclaration } from "../../syntax/nodes";
import { spansBefore } from "../../syntax/spans";
import { pathTo } from "../../syntax/walk";
import { insertion, mend } from "../edits";
import { commentEdit, type ParsedText, removeWord } from "../refactors/marks";
import type { Fix } from "../results";

/** The declarations that the mark lies inside or comes before, and the one whose last line it ends or stands under. */
function declarationsNear({ source, lines }: ParsedText, { comment }: UnusedMark): TypeDeclaration[] {
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const path = pathTo(source.body, comment.start);
  const inner = path.findLast((node) => node.kind === "Block" || node.kind === "TypeAlias");
  if (inner?.kind !== "Block") return inner ? [inner] : [];
  const index = spansBefore(inner.statements, comment.start);
  const [before, after] = [inner.statements[index - 1], inner.statements[index]];
  const linesAfter = before ? lineOf(comment.start) - lineOf(before.end) : Infinity;
  return [
    linesAfter > 0 && after?.start === nextTokenAt(source, comment.end) ? after : undefined,
    linesAfter <= 1 ? before : undefined,
  ].filter((node) => node?.kind === "TypeAlias" || node?.kind === "TypeFunction");
}

function moves(file: ParsedText, mark: UnusedMark): Fix[] {
  return declarationsNear(file, mark)
    .filter((node) => objectionTo(mark.name, node) === undefined)
    .map((node) =>
      mend(`Move @${mark.name} to '${node.name.text}'`, commentEdit(file, node, mark.name), removeWord(file, mark)),
    );
}

function mendings(file: ParsedText, mark: UnusedMark): Fix[] {
  const { start, end, name } = mark;
  switch (mark.fault) {
    case "misspelt":
      return [mend(`Change to @${name}`, { start, end, text: `@${name}` })];
    case "needs-alias":
      return [mend("Change to @distinct", { start, end, text: "@distinct" })];
    case "needs-nominal":
      return [mend("Add @distinct", insertion(start, "@distinct "))];
    case "misplaced":
    case "buried":
      return name === "means" ? [] : moves(file, mark);
    case "repeated":
    case "contradicts":
      return [];
  }
}

export function unusedMarkFixes(file: ParsedText, { code, start }: Diagnostic): Fix[] {
  const { unusedMarks } = file.source;
  const mark = code === "unused-mark" ? unusedMarks[spansBefore(unusedMarks, start)] : undefined;
  if (mark?.start !== start) return [];
  return [...mendings(file, mark), mend("Remove the unused mark", removeWord(file, mark))];
}
