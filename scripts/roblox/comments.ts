import ts from "typescript";

/** A second sentence is kept while the description still fits a hover at a glance. */
const SHORT_DESCRIPTION = 240;

function commentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const range = ts.getLeadingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
  return range === undefined ? "" : text.slice(range.pos + 3, range.end - 2).replace(/^[ \t]*\*? ?/gm, "");
}

export function isDeprecated(node: ts.Node): boolean {
  return /(^|\s)@deprecated\b/.test(commentOf(node));
}

/** The first sentence or two of the documentation comment, as Markdown on one line. */
export function descriptionOf(node: ts.Node): string | undefined {
  const [paragraph = ""] = commentOf(node)
    .trim()
    .split(/\n\s*\n|(?:^|\n)(?:- |```|\[Creator Hub\])|(?:^|\s)@[a-z]+\b/);
  const text = paragraph
    .replace(/\[([^\]]+)\]\((?!https?:)[^)]*\)/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
  const [first = "", second] = text.split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs)\.) (?=[A-Z`])/);
  if (first === "") return undefined;
  return second !== undefined && first.length + second.length < SHORT_DESCRIPTION ? `${first} ${second}` : first;
}
