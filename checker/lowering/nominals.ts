/** Nominal declarations, to plain ones in the comment form. */
import type { TypeAlias, TypeFunction } from "../syntax/ast";
import type { Rewriter } from "./rewriter";

/** The block comment is the one mark that works whatever else is on the line. */
export function lowerNominal(node: TypeAlias | TypeFunction, text: string, rewriter: Rewriter): void {
  const { nominal, keyword } = node;
  if (nominal?.form !== "keyword") return;
  rewriter.insert(keyword.start, `--[[@${nominal.flavor}]] `);
  if (nominal.flavor === "unique") {
    const [before, after] = [nominal.start - 1, nominal.end].map((at) => (/\s/.test(text.charAt(at)) ? "" : " "));
    return rewriter.replace(nominal, `${before}=${after}`);
  }
  const isAdjacent = /^[ \t]*$/.test(text.slice(nominal.end, keyword.start));
  rewriter.replace({ start: nominal.start, end: isAdjacent ? keyword.start : nominal.end }, "");
  // In a nominal function type the keyword is `type function`.
  const afterType = keyword.start + "type".length;
  if (node.kind === "TypeAlias" && afterType < keyword.end)
    rewriter.replace({ start: afterType, end: keyword.end }, "");
}
