/** Removes the services and requires that nothing uses. A module whose loading does something is still loaded. */
import type { Local } from "../../../syntax/ast";
import { spanAt } from "../../../syntax/spans";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { occurrencesIn, occurrencesOf } from "../../navigation/occurrences";
import type { TextEdit } from "../../results";
import { hasDirective, isFollowedBy, removal, textOf } from "../code/layout";
import { type Import, importsOf } from "./declarations";
import { Loading, Loads } from "./loading";

/** By a leading `_`, or by a comment for a tool, the author says that it is to stay. */
function isWanted(analysis: Analysis, { local, statement }: Import): boolean {
  const { source } = analysis;
  const isIgnored = source.ignores.some(({ target }) => target.start <= statement.end && statement.start <= target.end);
  const isBeforeCall = isFollowedBy(source, statement, ";") && /^\s*;\s*\(/.test(source.text.slice(statement.end));
  return local.name.startsWith("_") || isIgnored || isBeforeCall || hasDirective(analysis, statement);
}

/** In a file with a syntax error, any later word that spells the name may be a use. */
function mayHideUse({ source }: Analysis, { name, end }: Local): boolean {
  if (source.problems.length === 0) return false;
  const words = source.text.slice(end).matchAll(new RegExp(`(?<![\\w.:"'/])${name}\\b`, "g"));
  return [...words].some(({ index }) => spanAt(source.comments, end + index) === undefined);
}

export function removeUnusedRequires(workspace: Workspace, analysis: Analysis): TextEdit[] {
  const counts = new Map<Local, number>();
  const count = (occurrences: ReturnType<typeof occurrencesOf>, step: number): void => {
    for (const each of occurrences) {
      if (each.kind === "local" && each.role !== "declaration")
        counts.set(each.local, (counts.get(each.local) ?? 0) + step);
    }
  };
  count(occurrencesOf(analysis), 1);
  const edits: TextEdit[] = [];
  // Last first, since a service may be used only by a require that goes.
  for (const declared of importsOf(new Loads(workspace), analysis).reverse()) {
    const { statement, local, call, loading } = declared;
    if (counts.get(local) || isWanted(analysis, declared) || mayHideUse(analysis, local)) continue;
    if (loading === Loading.Acts) {
      // A cast may be what lets the require fail or close a cycle.
      if (
        statement.values[0] === call ||
        (statement.values[0]?.kind === "Member" && statement.values[0].object === call)
      )
        edits.push({ start: statement.start, end: statement.end, text: textOf(analysis.source, call) });
    } else {
      edits.push(removal(analysis, statement));
      count(occurrencesIn(analysis, statement), -1);
    }
  }
  return edits.reverse();
}
