/** A doc comment with `@deprecated` counts as the attribute does. */
import { tokenize } from "../../syntax/lexer";
import type { Analysis } from "../../workspace/analysis";
import { memoize } from "../../workspace/memo";
import type { Workspace } from "../../workspace/workspace";
import { type CommentedText, docCommentAt } from "../documentation/comments";
import { RANK, type Suggestion } from "./suggestion";

export function withDeprecations(workspace: Workspace, analysis: Analysis, found: readonly Suggestion[]): Suggestion[] {
  const sourceAt = memoize((path): CommentedText | undefined => {
    const text = workspace.textOf(path);
    if (text === undefined || !text.includes("@deprecated")) return undefined;
    return path === analysis.path ? analysis.source : { text, comments: tokenize(text).comments };
  });
  return found.map((suggestion) => {
    const isMarked = suggestion.declaredAt?.some((place) => {
      const source = place && sourceAt(place.path);
      return place && source && /^\s*@deprecated\b/m.test(docCommentAt(source, place.start) ?? "");
    });
    return isMarked ? { ...suggestion, isDeprecated: true, rank: RANK.unlikely } : suggestion;
  });
}
