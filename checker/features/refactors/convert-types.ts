/** Conversion between the types that only we can parse and their `@means` marks. */
import { blockMark, JOINERS, meantText, outermost } from "../../lowering/meanings";
import { plainTypes } from "../../lowering/rewrite";
import type { Meaning, Node, TypeAlias } from "../../syntax/ast";
import { typeDeclarationsIn } from "../../syntax/nodes";
import { ancestorsOf } from "../../syntax/walk";
import { insertion } from "../edits";
import type { TextEdit } from "../results";
import { lineAbove, type ParsedText, removeWord } from "./marks";

const COMPOUND = new Set([...JOINERS, "FunctionType", "ConditionalType"]);

/** Each mark has its type as it was written, comments and line ends included, so that converting back restores it. */
export function typesToMarks(file: ParsedText): TextEdit[] {
  const { edits, anchors } = plainTypes(file.source);
  const aliases = new Map<Node, TypeAlias>();
  for (const node of typeDeclarationsIn(file.source)) if (node.kind === "TypeAlias") aliases.set(node.value, node);
  const marks = anchors.map((anchor) => {
    const [type, alias] = [meantText(file.source, anchor), aliases.get(anchor)];
    const above = alias && !/[\r\n]/.test(type) ? lineAbove(file, alias, `--@means ${type}`) : undefined;
    return above ?? insertion(anchor.end, ` ${blockMark(type)}`);
  });
  return [...edits.map(({ start, end, text }) => ({ start, end, text })), ...marks];
}

function needsParentheses({ source }: ParsedText, { anchor }: Meaning): boolean {
  if (anchor.kind !== "TypeGroup" || !COMPOUND.has(anchor.inner.kind)) return false;
  return JOINERS.has(ancestorsOf(source.body, anchor).at(-1)?.kind);
}

/** A mark whose type Luau could parse is left: its author wants the two to read different types. */
export function marksToTypes(file: ParsedText): TextEdit[] {
  const { text, meanings } = file.source;
  return outermost(
    meanings
      .filter(({ hasOwnSyntax }) => hasOwnSyntax)
      .flatMap((meaning) => {
        const { anchor, type, mark } = meaning;
        const meant = text.slice(type.start, type.end);
        const written = {
          start: anchor.start,
          end: anchor.end,
          text: needsParentheses(file, meaning) ? `(${meant})` : meant,
        };
        return [written, removeWord(file, mark, type.end)];
      }),
  );
}
