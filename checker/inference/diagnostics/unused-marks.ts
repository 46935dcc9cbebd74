/** The warnings about marks that mark nothing. */
import type { SourceFile, UnusedMark } from "../../syntax/ast";
import type { Diagnostic } from "./diagnostic";

function messageFor({ name, fault }: UnusedMark, written: string): string {
  switch (fault) {
    case "misspelt":
      return `'${written}' is not a mark. Did you mean '@${name}'?`;
    case "misplaced":
      if (name === "means") return `'${written}' marks nothing. Put it directly after a type, or above an alias.`;
      return `'${written}' marks nothing. Put it on the line directly above a type declaration.`;
    case "buried":
      return `'${written}' marks nothing, since other text comes before it in its comment.`;
    case "needs-alias":
      return `'${written}' marks nothing: a type function can be distinct, but not unique.`;
    case "needs-nominal":
      return `'${written}' marks nothing, since the type is neither distinct nor unique.`;
    case "repeated":
      return `'${written}' adds nothing: the declaration already says so.`;
    case "contradicts":
      return `'${written}' marks nothing, since the type is already ${name === "unique" ? "distinct" : "unique"}.`;
  }
}

export function unusedMarkWarnings({ text, unusedMarks }: SourceFile): Diagnostic[] {
  return unusedMarks.map((mark) => {
    const { start, end } = mark;
    const message = messageFor(mark, text.slice(start, end));
    return { start, end, code: "unused-mark", severity: "warning", message, related: [], cause: undefined };
  });
}
