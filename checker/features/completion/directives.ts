/** The comments that mean something. */
import { DIAGNOSTIC_CODES } from "../../inference/diagnostics/diagnostic";
import type { SourceFile, Span } from "../../syntax/ast";
import { LUAU_NAMES } from "../lints/catalogue";
import { DIRECTIVES } from "../lints/directives";
import { type Completions, keywords, RANK } from "./suggestion";

function wordsAfter({ body }: SourceFile, comment: Span, typed: string): readonly string[] {
  if (/^--!\w*$/.test(typed)) return comment.start <= (body.statements[0]?.start ?? Infinity) ? DIRECTIVES : [];
  if (/^--@\w*$/.test(typed)) return ["distinct", "unique", "sealed", "quantity", "means", "ignore"];
  if (/^--@(distinct|unique|sealed|quantity)\b.* @\w*$/.test(typed))
    return ["sealed", "quantity"].filter((word) => !typed.includes(`@${word} `));
  if (/^--!nolint\s+\w*$/.test(typed)) return LUAU_NAMES;
  return /^--@ignore\s[\w\s,-]*$/.test(typed) && !typed.includes("--", 2) ? DIAGNOSTIC_CODES : [];
}

export function directiveCompletions(source: SourceFile, comment: Span, offset: number): Completions {
  const typed = source.text.slice(comment.start, offset);
  const suggestions = keywords(wordsAfter(source, comment, typed), RANK.expected);
  const start = comment.start + Math.max(...[..."!@ \t,"].map((mark) => typed.lastIndexOf(mark))) + 1;
  const end = offset + source.text.slice(offset, comment.end).search(/[^\w-]|$/);
  return { context: "directive", word: { start, end }, suggestions, isIncomplete: false };
}
