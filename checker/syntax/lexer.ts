/** Text to tokens. */
import type { Span } from "./ast";
import { Char, isWordPart } from "./characters";
import { insideOf, marksIn } from "./marks/words";
import { Scanner } from "./scanner";
import { type MarkTokens, Token, type Tokens } from "./tokens";
import { WordTable } from "./words";

const TAB_WIDTH = 4;
const END_PADDING = 4;
const SHARED_CAPACITY = 1 << 18;

const WORD_PARTS = Uint8Array.from({ length: 128 }, (_, code) => (isWordPart(code) ? 1 : 0));

type Storage = Pick<Tokens, "kinds" | "starts" | "ends" | "layouts" | "values">;

function allocate(capacity: number): Storage {
  return {
    kinds: new Uint8Array(capacity),
    starts: new Int32Array(capacity),
    ends: new Int32Array(capacity),
    layouts: new Int32Array(capacity),
    values: new Int32Array(capacity),
  };
}

let shared: Storage | undefined;

/** The result shares its storage with the next call's, so it must be used up before then. */
export function tokenize(text: string): Tokens {
  const capacity = text.length + END_PADDING;
  const storage = capacity > SHARED_CAPACITY ? allocate(capacity) : (shared ??= allocate(SHARED_CAPACITY));
  const scanner = new Scanner(text);
  const table = new WordTable();
  const count = scanAll(scanner, table, storage, 0);
  const { comments } = scanner;
  pad(storage, count, text.length);
  const meanings = scanMeanings(text, comments, table, storage, count + END_PADDING);
  const { kinds, starts, ends, layouts, values } = storage;
  return { kinds, starts, ends, layouts, values, count, words: table.words, comments, meanings };
}

function pad({ kinds, starts, ends, layouts }: Storage, from: number, offset: number): void {
  for (let index = from; index < from + END_PADDING; index++) {
    kinds[index] = Token.EndOfFile;
    starts[index] = ends[index] = offset;
    layouts[index] = 1;
  }
}

/** There is room for them, since `--@means` is longer than its one token and the padding. */
function scanMeanings(
  text: string,
  comments: readonly Span[],
  table: WordTable,
  storage: Storage,
  from: number,
): MarkTokens[] {
  const found: MarkTokens[] = [];
  const { starts, ends } = storage;
  let first = from;
  for (const comment of comments) {
    const mark = text.slice(comment.start, comment.end).includes("@") ? marksIn(text, comment).at(-1) : undefined;
    if (mark?.name !== "means" || mark.isMisspelt) continue;
    const { end } = insideOf(text, comment);
    const last = scanAll(new Scanner(text.slice(mark.start, end)), table, storage, first);
    for (let index = first; index < last; index++) {
      starts[index] = (starts[index] ?? 0) + mark.start;
      ends[index] = (ends[index] ?? 0) + mark.start;
    }
    pad(storage, last, end);
    found.push({ mark, argument: { start: mark.end, end }, first, last });
    first = last + END_PADDING;
  }
  return found;
}

/** Spaces and words are most of any file, so they are read here and everything else by the `Scanner`. */
function scanAll(
  scanner: Scanner,
  table: WordTable,
  { kinds, starts, ends, layouts, values }: Storage,
  first: number,
): number {
  const text = scanner.text;
  const length = text.length;
  let count = first;
  let layout = 1;
  let at = scanner.skipPreamble();
  while (at < length) {
    let code = text.charCodeAt(at);
    if (code === Char.Space || (code >= Char.Tab && code <= Char.Return)) {
      if (code === Char.LineFeed) layout = 1;
      else if ((layout & 1) === 1 && at !== scanner.commentEnd) layout += code === Char.Tab ? 2 * TAB_WIDTH : 2;
      at++;
      continue;
    }
    starts[count] = at;
    if (code > Char.Nine && code <= Char.LastAscii && WORD_PARTS[code] === 1) {
      const start = at;
      let hash = 0;
      do {
        hash = ((hash << 5) - hash + code) & 0xffffff;
        code = ++at < length ? text.charCodeAt(at) : 0;
      } while (code <= Char.LastAscii && WORD_PARTS[code] === 1);
      const word = table.intern(text, start, at, hash);
      kinds[count] = table.kinds[word] ?? Token.Name;
      values[count] = word;
    } else {
      const kind = scanner.scan(at, code);
      at = scanner.end;
      if (kind === undefined) {
        if (scanner.brokeLine) layout |= 1;
        continue;
      }
      kinds[count] = kind;
      values[count] = scanner.needsDecoding ? 1 : 0;
    }
    ends[count] = at;
    layouts[count++] = layout;
    layout &= ~1;
  }
  return count;
}
