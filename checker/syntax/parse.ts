import type { Block, SourceFile, SyntaxProblem } from "./ast";
import { Directives } from "./directives";
import { LimitExceeded, NONE, Parser } from "./grammar/parser";
import { parseChunk } from "./grammar/statements";
import { tokenize } from "./lexer";
import { MAX_PROBLEMS, MAX_REPAIR_ATTEMPTS } from "./limits";
import { MarkClaims } from "./marks/claims";

export interface ParseOptions {
  /** Allows `declare`, and attributes on function types. */
  readonly isDefinition?: boolean;
}

interface Attempt {
  readonly parser: Parser;
  readonly body: Block;
}

/** Never throws. A file that passes a limit has that one problem and no statements but an error. */
export function parse(text: string, options?: ParseOptions): SourceFile {
  const tokens = tokenize(text);
  const directives = new Directives(text, tokens);
  const attempt = (repairs: ReadonlySet<number> | undefined): Attempt =>
    run(new Parser(text, tokens, new MarkClaims(directives.marks), options?.isDefinition === true, repairs));
  const first = attempt(undefined);
  const { parser, body } = first.parser.faults === 0 ? first : repair(first, attempt);
  const meanings = parser.wasAbandoned ? NONE : parser.marks.meanings;
  return {
    text,
    body: meanings.length === 0 ? body : { ...body, meanings },
    locals: parser.scopes.locals,
    comments: tokens.comments,
    hotComments: directives.hotComments,
    tokenCount: tokens.count,
    mode: directives.mode,
    ignores: directives.ignores,
    marks: directives.marks.all,
    unusedMarks: parser.wasAbandoned ? NONE : parser.marks.unused(parser.problems, directives.lines),
    meanings,
    hasOwnSyntax: parser.hasOwnSyntax,
    problems: parser.problems.slice(0, MAX_PROBLEMS).sort((a, b) => a.start - b.start),
  };
}

/**
 * Indentation means nothing in valid code, so the first attempt ignores it and only notes the constructs that disagree
 * with it. Later attempts let it decide where those end: all of them, and then each alone. The fewest problems win.
 */
function repair(first: Attempt, attempt: (repairs: ReadonlySet<number>) => Attempt): Attempt {
  const suspects = first.parser.suspects;
  if (suspects.length === 0 || first.parser.problems.length >= MAX_PROBLEMS) return first;
  // A suspect that the first problem lies in, or that comes just before it, is the likeliest cause.
  const problem = first.parser.firstFailure;
  const likeliest = suspects.toSorted((a, b) => Math.abs(a - problem) - Math.abs(b - problem));
  const guesses = suspects.length === 1 ? [suspects] : [suspects, ...likeliest.map((suspect) => [suspect])];
  let best = first;
  for (const guess of guesses.slice(0, MAX_REPAIR_ATTEMPTS)) {
    const next = attempt(new Set(guess));
    if (next.parser.wasAbandoned) break;
    const gain = cost(best) - cost(next);
    if (gain > 0 || (gain === 0 && best === first)) best = next;
    if (best !== first && best.parser.problems.length <= 1) break;
  }
  return best;
}

function cost({ parser }: Attempt): number {
  return parser.problems.length + parser.unreportedClosers;
}

function run(parser: Parser): Attempt {
  try {
    return { parser, body: parseChunk(parser) };
  } catch (error) {
    // A caller that is itself deep in the stack can run out of it before the limit is reached.
    if (!(error instanceof LimitExceeded || error instanceof RangeError)) throw error;
    const message = error instanceof LimitExceeded ? error.message : "This code is nested too deeply to be read.";
    const problem: SyntaxProblem = { start: parser.start, end: parser.end, code: "limit-exceeded", message };
    parser.abandon(problem);
    const end = parser.text.length;
    const statements = [{ kind: "ErrorStatement", start: 0, end, parts: NONE } as const];
    return { parser, body: { kind: "Block", start: 0, end, statements } };
  }
}
