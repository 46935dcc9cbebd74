/** Parses a new body for one function of a file, and nothing else of it. */
import type { FunctionLiteral, Local, SourceFile } from "./ast";
import { Directives } from "./directives";
import { LimitExceeded, Parser } from "./grammar/parser";
import { parseStatements } from "./grammar/statements";
import { tokenize } from "./lexer";
import { MarkClaims } from "./marks/claims";
import { parametersOf } from "./queries";
import { Token } from "./tokens";

/**
 * The old file with the function's new text added at its end. So every old node keeps its place, and an offset says
 * which of the two versions it belongs to.
 */
export interface Reparsed {
  readonly source: SourceFile;
  /** It shares its parameters and annotations with the old one. */
  readonly literal: FunctionLiteral;
}

export function startOfAdded({ text }: SourceFile): number {
  return text.length + 1;
}

/**
 * `written` is the whole function, whose text up to the body must be as it was. `outer` are the locals that it can see,
 * the innermost last. Undefined if the body has a syntax error, or a comment that may be a mark or a directive.
 */
export function reparse(
  source: SourceFile,
  old: FunctionLiteral,
  written: string,
  outer: readonly Local[],
): Reparsed | undefined {
  const headLength = old.body.start - old.start;
  const [start, inside, text] = [startOfAdded(source), written.slice(headLength), `${source.text}\n${written}`];
  const tokens = tokenize(inside);
  if (tokens.comments.some((comment) => inside.slice(comment.start, comment.end).includes("@"))) return undefined;
  const claims = new MarkClaims(new Directives(inside, tokens).marks);
  for (const offsets of [tokens.starts, tokens.ends])
    for (let index = 0; index <= tokens.count; index++) offsets[index] = (offsets[index] ?? 0) + start + headLength;

  const parser = new Parser(text, tokens, claims, false, undefined);
  parser.scopes.resume(source.locals, [...outer, ...parametersOf(old)]);
  parser.previousEnd = start + headLength;
  parser.depth = 1;
  parser.inFunction = true;
  parser.allowsVarargs = old.vararg !== undefined;
  try {
    const body = parseStatements(parser, 0);
    const isWhole = parser.at(Token.End) && parser.end === text.length && parser.problems.length === 0;
    if (!isWhole || parser.failures > 0 || parser.hasOwnSyntax) return undefined;
    const literal = { ...old, start, end: text.length, body };
    const holder = { kind: "ErrorStatement", start, end: text.length, parts: [literal] } as const;
    const block = { ...source.body, end: text.length, statements: [...source.body.statements, holder] };
    return { literal, source: { ...source, text, body: block, locals: parser.scopes.locals } };
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}
