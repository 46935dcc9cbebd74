/** The keywords that the grammar allows at the cursor. */
import type { Expression, Node } from "../../syntax/ast";
import { Token } from "../../syntax/tokens";
import type { Cursor } from "./cursor";

const STATEMENTS = ["local", "if", "for", "function", "return", "while", "repeat", "do", "const", "type", "distinct"];
const OPERATORS = ["and", "or"];
const AFTER_WORD: ReadonlyMap<string, readonly string[]> = new Map([
  ["local", ["function"]],
  ["const", ["function"]],
  ["type", ["function"]],
  ["distinct", ["type"]],
  ["export", ["type", "distinct", "function", "local", "const"]],
]);
const ENDS_VALUE = new Set([
  ...[Token.Name, Token.Number, Token.String, Token.LongString, Token.Template, Token.TemplateTail, Token.Ellipsis],
  ...[Token.Nil, Token.True, Token.False, Token.CloseParen, Token.CloseBracket, Token.CloseBrace],
]);

export const EXPRESSION_KEYWORDS = ["function", "nil", "true", "false", "not", "if"];

function isLoop({ kind }: Node): boolean {
  return kind === "While" || kind === "Repeat" || kind === "NumericFor" || kind === "GenericFor";
}

/** What can end the innermost block. */
function closers({ nodes }: Cursor): string[] {
  const index = nodes.findIndex(({ kind }) => kind === "Block");
  const [owner, outer] = nodes.slice(index + 1);
  if (owner === undefined) return [];
  if (owner.kind === "Repeat") return ["until"];
  if (owner.kind !== "IfClause") return ["end"];
  return outer?.kind === "If" && outer.otherwise ? ["elseif"] : ["end", "else", "elseif"];
}

export function statementKeywords(cursor: Cursor): string[] {
  const around = cursor.nodes.find((node) => isLoop(node) || node.kind === "Function");
  const jumps = around && isLoop(around) ? ["break", "continue"] : [];
  const isTop = cursor.nodes.filter(({ kind }) => kind === "Block").length === 1;
  return [...closers(cursor), ...STATEMENTS, ...jumps, ...(isTop ? ["export"] : [])];
}

/** The expression that `then` or `do` follows. */
function lastOfHead(node: Node): Expression | undefined {
  if (node.kind === "IfClause" || node.kind === "While") return node.condition;
  if (node.kind === "NumericFor") return node.step ?? node.to;
  return node.kind === "GenericFor" ? node.values.at(-1) : undefined;
}

/** The keyword that the head of an `if` or a loop still lacks. */
function unfinishedHead({ analysis, nodes, previous, word }: Cursor): string[] | undefined {
  const owner = nodes.find((node) => node.kind === "IfClause" || isLoop(node));
  if (owner === undefined || previous === undefined) return undefined;
  const typed = owner.kind === "GenericFor" ? analysis.source.text.slice(owner.start, word.start) : "";
  if (/^for\s[\w\s,]*\w\s+$/.test(typed) && !/\s(in|do)\s/.test(typed)) return ["in"];
  const head = lastOfHead(owner);
  return head?.end === previous.end ? [owner.kind === "IfClause" ? "then" : "do", ...OPERATORS] : undefined;
}

/** The keywords that can come next, where nothing else can. */
export function onlyKeywords(cursor: Cursor): readonly string[] | undefined {
  const { analysis, previous, word, nodes } = cursor;
  const { text } = analysis.source;
  if (previous === undefined) return undefined;
  const head = ENDS_VALUE.has(previous.token) ? unfinishedHead(cursor) : undefined;
  if (head !== undefined || /[\r\n]/.test(text.slice(previous.end, word.start))) return head;
  const isField = /[.:]/.test(text.charAt(previous.start - 1));
  const following = isField ? undefined : AFTER_WORD.get(text.slice(previous.start, previous.end));
  if (following !== undefined) return following;
  const startsBlock = nodes.some((node) => node.kind === "Block" && node.start === previous.end);
  if (!ENDS_VALUE.has(previous.token) || startsBlock) return undefined;
  const line = text.slice(text.lastIndexOf("\n", word.start - 1) + 1, word.start);
  const inExpression = /([=(,]|\breturn)\s*if\b/.test(line) ? ["then", "else", "elseif"] : [];
  return [...inExpression, ...OPERATORS, ...closers(cursor)];
}
