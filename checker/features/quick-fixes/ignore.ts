/** Adding `--@ignore`, and removing one that silences nothing. */
import type { Diagnostic } from "../../inference/diagnostic";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { lineEndOf } from "../between-tokens";
import { insertion } from "../edits";
import type { Fix, TextEdit } from "../results";
import { canEndInComment, isInsideText, removeDirective } from "./comment-places";

function canBeIgnored({ path, source }: Analysis, { start, code }: Diagnostic): boolean {
  if (code === "internal-error" || code === "unreadable-file" || isDefinitionFile(path)) return false;
  return !source.problems.some((problem) => problem.start === start && problem.code === code);
}

function ignoreEdit({ source, lines }: Analysis, { start, code }: Diagnostic): TextEdit | undefined {
  const { text, ignores } = source;
  const { line } = lines.positionAt(start);
  const [span, above] = [lines.lineSpan(line), lines.lineSpan(line - 1)];
  const existing = ignores.find(({ target }) => target.start === span.start);
  if (existing !== undefined) {
    const [directive = ""] = text.slice(existing.start + 2, existing.end).split("--");
    return insertion(existing.start + 2 + directive.trimEnd().length, `, ${code}`);
  }
  // A directive on the line above applies to the line below it, so nothing may come between them.
  if (isInsideText(source, span.start) || text.slice(above.start, above.end).trimStart().startsWith("--@")) {
    return canEndInComment(source, span) ? insertion(span.end, ` --@ignore ${code}`) : undefined;
  }
  const indent = /^[ \t]*/.exec(text.slice(span.start, span.end))?.[0] ?? "";
  return insertion(span.start, `${indent}--@ignore ${code}${lineEndOf(text)}`);
}

export function ignoreFixes(analysis: Analysis, diagnostic: Diagnostic): Fix[] {
  if (diagnostic.code === "unused-ignore") {
    const edit = removeDirective(analysis.source.text, analysis.lines, diagnostic);
    return [{ title: "Remove the unused --@ignore", preferred: false, edits: [edit] }];
  }
  const edit = canBeIgnored(analysis, diagnostic) ? ignoreEdit(analysis, diagnostic) : undefined;
  return edit ? [{ title: `Ignore ${diagnostic.code} on this line`, preferred: false, edits: [edit] }] : [];
}
