/** Adding `--@ignore`, and removing one that silences nothing. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { isBlockMark, lineEndOf } from "../../syntax/between-tokens";
import { spansBefore } from "../../syntax/spans";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { insertion } from "../edits";
import { ignoresAt } from "../ignores";
import { indentAt } from "../indentation";
import type { Fix, TextEdit } from "../results";
import { canEndInComment, isInsideText, removeDirective } from "./comment-places";

function canBeIgnored({ path, source }: Analysis, { start, code }: Diagnostic): boolean {
  if (code === "internal-error" || code === "unreadable-file" || isDefinitionFile(path)) return false;
  return !source.problems.some((problem) => problem.start === start && problem.code === code);
}

/** Whether a comment above the line is about it, so that nothing may come between them. */
function hasDirectiveAbove({ source: { text, comments }, lines }: Analysis, line: number): boolean {
  const [above, { start }] = [lines.lineSpan(line - 1), lines.lineSpan(line)];
  if (text.slice(above.start, above.end).trimStart().startsWith("--@")) return true;
  const last = comments[spansBefore(comments, start) - 1];
  return last !== undefined && isBlockMark(text, last) && text.slice(last.end, start).trim() === "";
}

function ignoreEdit(analysis: Analysis, { start, code }: Diagnostic): TextEdit | undefined {
  const { source, lines } = analysis;
  const { text } = source;
  const { line } = lines.positionAt(start);
  const span = lines.lineSpan(line);
  const [existing] = ignoresAt(analysis, span.start);
  if (existing !== undefined) {
    const [directive = ""] = text.slice(existing.start + 2, existing.end).split("--");
    return insertion(existing.start + 2 + directive.trimEnd().length, `, ${code}`);
  }
  if (isInsideText(source, span.start) || hasDirectiveAbove(analysis, line)) {
    return canEndInComment(source, span) ? insertion(span.end, ` --@ignore ${code}`) : undefined;
  }
  return insertion(span.start, `${indentAt(analysis, start)}--@ignore ${code}${lineEndOf(text, lines)}`);
}

export function ignoreFixes(analysis: Analysis, diagnostic: Diagnostic): Fix[] {
  if (diagnostic.code === "unused-ignore") {
    const edit = removeDirective(analysis.source.text, analysis.lines, diagnostic);
    return [{ title: "Remove the unused --@ignore", preferred: false, edits: [edit] }];
  }
  const edit = canBeIgnored(analysis, diagnostic) ? ignoreEdit(analysis, diagnostic) : undefined;
  return edit ? [{ title: `Ignore ${diagnostic.code} on this line`, preferred: false, edits: [edit] }] : [];
}
