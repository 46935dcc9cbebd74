/** The keywords that the grammar allows at the cursor. */
import type { Node } from "../../syntax/ast";
import { Token } from "../../syntax/tokens";
import { pathTo } from "../../syntax/walk";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Cursor } from "./cursor";
import { type Construct, isBlock } from "./open-constructs";

const STATEMENTS = ["local", "if", "for", "function", "return", "while", "repeat", "do", "const", "type", "distinct"];
const OPERATORS = ["and", "or"];
const AFTER_WORD: ReadonlyMap<string, readonly string[]> = new Map([
  ["local", ["function"]],
  ["const", ["function"]],
  ["type", ["function"]],
  ["distinct", ["type"]],
  ["export", ["type", "distinct", "function", "local", "const"]],
  ["declare", ["function", "extern", "class"]],
]);
const ENDS_VALUE = new Set([
  ...[Token.Name, Token.Number, Token.String, Token.LongString, Token.Template, Token.TemplateTail, Token.Ellipsis],
  ...[Token.Nil, Token.True, Token.False, Token.CloseParen, Token.CloseBracket, Token.CloseBrace],
]);

/** What ends each construct, or its present part. */
const CLOSERS: Readonly<Record<Construct, readonly string[]>> = {
  function: ["end"],
  do: ["end"],
  loop: ["end"],
  else: ["end"],
  extern: ["end"],
  then: ["end", "else", "elseif"],
  repeat: ["until"],
  bracket: [],
  "function-name": [],
  "for-names": ["in"],
  "if-condition": ["then"],
  "loop-condition": ["do"],
  "value-condition": ["then"],
  "value-then": ["else", "elseif"],
};

export const EXPRESSION_KEYWORDS = ["function", "nil", "true", "false", "not", "if"];

/** Those of the innermost block, whatever is unfinished inside it. */
export function blockClosers({ open }: Cursor): readonly string[] {
  const block = open.findLast(isBlock);
  return block === undefined ? [] : CLOSERS[block];
}

export function statementKeywords(cursor: Cursor): string[] {
  const { open, analysis } = cursor;
  const around = open.findLast((each) => each === "loop" || each === "repeat" || each === "function");
  const jumps = around === "loop" || around === "repeat" ? ["break", "continue"] : [];
  const atTop = ["export", ...(isDefinitionFile(analysis.path) ? ["declare"] : [])];
  return [...blockClosers(cursor), ...STATEMENTS, ...jumps, ...(open.some(isBlock) ? [] : atTop)];
}

export function isOnNewLine({ analysis, previous, word }: Cursor): boolean {
  return previous === undefined || /[\r\n]/.test(analysis.source.text.slice(previous.end, word.start));
}

/** The nodes that end with the token before the word. */
function nodesEnded({ analysis, previous }: Cursor): Node[] {
  return previous ? pathTo(analysis.source.body, previous.end - 1).filter(({ end }) => end === previous.end) : [];
}

function followsValue(cursor: Cursor): boolean {
  const { previous } = cursor;
  if (previous?.token === Token.End) return nodesEnded(cursor).at(-2)?.kind !== "FunctionStatement";
  return previous !== undefined && ENDS_VALUE.has(previous.token);
}

/** The keywords that go on with, or end, the expression or type before the word. */
export function continuingKeywords(cursor: Cursor): string[] {
  const last = cursor.open.at(-1);
  const closers = last === undefined || cursor.wantsValue ? [] : CLOSERS[last];
  if (last === "for-names" || last === "function-name")
    return cursor.previous?.token === Token.Comma ? [] : [...closers];
  const isCast = nodesEnded(cursor).some(({ kind }) => kind === "Cast");
  const isType = nodesEnded(cursor).some(({ kind }) => /Type(Reference|Group|of)?$/.test(kind));
  return [...closers, ...(followsValue(cursor) || isCast ? OPERATORS : []), ...(isType ? ["is"] : [])];
}

/** After a word such as `local` that starts a declaration. */
export function declaringKeywords(cursor: Cursor): readonly string[] | undefined {
  const { analysis, previous } = cursor;
  if (previous === undefined || isOnNewLine(cursor)) return undefined;
  const { text } = analysis.source;
  const line = text.slice(text.lastIndexOf("\n", previous.start) + 1, previous.start);
  // The other words are names too, as in `if not type then`.
  const isKeyword = previous.token === Token.Local || /(^|;|\b(export|distinct|then|do|else))\s*$/.test(line);
  return isKeyword ? AFTER_WORD.get(text.slice(previous.start, previous.end)) : undefined;
}

/** The keywords that can come next, where no name can. */
export function onlyKeywords(cursor: Cursor): readonly string[] | undefined {
  const { previous, nodes, open } = cursor;
  if (previous === undefined || !ENDS_VALUE.has(previous.token)) return undefined;
  const last = open.at(-1);
  const isInBlock = last === undefined || isBlock(last);
  if (isOnNewLine(cursor)) return undefined;
  if (!isInBlock) return continuingKeywords(cursor);
  const startsBlock = nodes.some((node) => node.kind === "Block" && node.start === previous.end);
  return startsBlock ? undefined : [...continuingKeywords(cursor), ...statementKeywords(cursor)];
}
