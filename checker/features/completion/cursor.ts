/** Where the cursor is. Half-typed text is finished with a stand-in and parsed again, so the parser tells the context. */
import type { Expression, Node, Span } from "../../syntax/ast";
import { isWordPart } from "../../syntax/characters";
import { tokenize } from "../../syntax/lexer";
import { parse } from "../../syntax/parse";
import { KEYWORDS, Token, type Tokens } from "../../syntax/tokens";
import { pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { likelyType } from "../guesses/receivers";
import { type OpenConstructs, openConstructs } from "./open-constructs";

interface Lexeme extends Span {
  readonly token: Token;
}

export interface Cursor extends OpenConstructs {
  readonly analysis: Analysis;
  readonly offset: number;
  /** The name at the cursor, or the content of the string. */
  readonly word: Span;
  /** The mark that opened the string, if the cursor is in one. */
  readonly quote: string | undefined;
  readonly previous: Lexeme | undefined;
  /** The nodes around the word, innermost first. They are of the finished text, so they have no facts: see `twinOf`. */
  readonly nodes: readonly Node[];
}

const OPAQUE = [Token.Number, Token.LongString, Token.UnfinishedComment, Token.Template, Token.TemplateHead];
const TEMPLATE_PARTS = [Token.TemplateMiddle, Token.TemplateTail];

/** The last two tokens that start before the offset, the nearer first. */
function lexemesBefore({ kinds, starts, ends, count, meanings }: Tokens, offset: number): Lexeme[] {
  const mark = meanings.find(({ argument }) => argument.start < offset && offset <= argument.end);
  let next = mark?.first ?? 0;
  while (next < (mark?.last ?? count) && (starts[next] ?? Infinity) < offset) next++;
  return [next - 1, next - 2]
    .filter((index) => index >= 0)
    .map((index) => ({ token: kinds[index] ?? Token.Unknown, start: starts[index] ?? 0, end: ends[index] ?? 0 }));
}

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (isWordPart(text.charCodeAt(start - 1))) start--;
  while (isWordPart(text.charCodeAt(end))) end++;
  return { start, end };
}

function nodesAt({ source, path }: Analysis, inside: number, insertAt: number, standIn: string): Node[] {
  const text = source.text.slice(0, insertAt) + standIn + source.text.slice(insertAt);
  const { body } = standIn === "" ? source : parse(text, { isDefinition: isDefinitionFile(path) });
  return pathTo(body, inside).reverse();
}

/** Undefined in a number, a long string and the text of an interpolated one. */
export function cursorAt(analysis: Analysis, offset: number): Cursor | undefined {
  const { text } = analysis.source;
  const tokens = tokenize(text);
  const [last, earlier] = lexemesBefore(tokens, offset);
  const constructs = openConstructs(tokens, wordAt(text, offset).start);
  const isUnfinished = last?.token === Token.UnfinishedString && offset <= last.end;
  if (last !== undefined && (isUnfinished || (last.token === Token.String && offset < last.end))) {
    const quote = text.charAt(last.start);
    if (quote !== '"' && quote !== "'") return undefined;
    const word = { start: last.start + 1, end: isUnfinished ? offset : last.end - 1 };
    const nodes = nodesAt(analysis, word.start, offset, isUnfinished ? quote : "");
    return { analysis, offset, word, quote, previous: earlier, nodes, ...constructs };
  }
  const isOpaque = last !== undefined && (OPAQUE.includes(last.token) || TEMPLATE_PARTS.includes(last.token));
  if (isOpaque && (offset < last.end || (offset === last.end && text[offset - 1] !== "{"))) return undefined;
  const word = wordAt(text, offset);
  const written = text.slice(word.start, word.end);
  // A keyword may be the start of a longer name.
  const isName = written !== "" && !KEYWORDS.has(written) && written !== "continue";
  const nodes = nodesAt(analysis, word.start + 1, word.end, isName ? "" : "_x");
  const previous = word.start < offset ? earlier : last;
  return { analysis, offset, word, quote: undefined, previous, nodes, ...constructs };
}

/** The checked node that one of `cursor.nodes`, or a child of one that starts before the word, stands for. */
export function twinOf<Found extends Node>({ analysis, word }: Cursor, node: Found): Found | undefined {
  const isTwin = (other: Node): other is Found =>
    other.kind === node.kind && other.start === node.start && (node.end > word.start || other.end === node.end);
  return pathTo(analysis.source.body, node.end > word.start ? node.start + 1 : node.end).findLast(isTwin);
}

export function typeBefore(cursor: Cursor, node: Expression): Type {
  const twin = twinOf(cursor, node);
  return twin ? likelyType(cursor.analysis, twin) : make.anyType;
}

export function typedText({ analysis, word, offset }: Cursor): string {
  return analysis.source.text.slice(word.start, offset);
}
