/** Reads a string pattern into a list of items. */

/** Some bytes, as ranges: each pair of characters is a first and a last. */
export interface ByteSet {
  readonly ranges: string;
  readonly isNegated: boolean;
}

export type PatternItem =
  | { readonly kind: "bytes"; readonly set: ByteSet; readonly repeat: "" | "?" | "*" | "+" | "-" }
  | { readonly kind: "open" | "close" | "position" | "end" }
  | { readonly kind: "balanced"; readonly opener: string; readonly closer: string }
  | { readonly kind: "frontier"; readonly set: ByteSet }
  | { readonly kind: "backreference"; readonly capture: number }
  /** Luau reports a fault in a pattern only if matching gets as far as it. */
  | { readonly kind: "malformed"; readonly message: string };

const CLASSES: ReadonlyMap<string, string> = new Map([
  ["a", "AZaz"],
  ["c", "\0\x1f\x7f\x7f"],
  ["d", "09"],
  ["g", "!~"],
  ["l", "az"],
  ["p", "!/:@[`{~"],
  ["s", "\t\r  "],
  ["u", "AZ"],
  ["w", "09AZaz"],
  ["x", "09AFaf"],
  ["z", "\0\0"],
]);

export function contains({ ranges, isNegated }: ByteSet, byte: number): boolean {
  for (let index = 0; index < ranges.length; index += 2) {
    if (byte >= ranges.charCodeAt(index) && byte <= ranges.charCodeAt(index + 1)) return !isNegated;
  }
  return isNegated;
}

/** The gaps between ranges that are in order. */
function complement(ranges: string): string {
  let gaps = "";
  let first = 0;
  for (let index = 0; index < ranges.length; index += 2) {
    const taken = ranges.charCodeAt(index);
    if (taken > first) gaps += String.fromCharCode(first, taken - 1);
    first = ranges.charCodeAt(index + 1) + 1;
  }
  return gaps + String.fromCharCode(first, 255);
}

/** What `%` and this character stand for. */
function escapedRanges(character: string): string {
  const ranges = CLASSES.get(character);
  if (ranges !== undefined) return ranges;
  const opposite = CLASSES.get(character.toLowerCase());
  return opposite === undefined ? character + character : complement(opposite);
}

function malformed(message: string): PatternItem {
  return { kind: "malformed", message };
}

class PatternReader {
  private offset = 0;

  constructor(private readonly pattern: string) {}

  read(): PatternItem[] {
    const items: PatternItem[] = [];
    while (this.peek() !== "" && items.at(-1)?.kind !== "malformed") items.push(this.item());
    return items;
  }

  /** Empty past the end. */
  private peek(ahead = 0): string {
    return this.pattern.charAt(this.offset + ahead);
  }

  private take(): string {
    return this.pattern.charAt(this.offset++);
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  private item(): PatternItem {
    const character = this.take();
    if (character === "(") return { kind: this.accept(")") ? "position" : "open" };
    if (character === ")") return { kind: "close" };
    if (character === "$" && this.peek() === "") return { kind: "end" };
    if (character === "%") return this.escape();
    if (character === "[") return this.bracket((set) => this.repeated(set));
    return this.repeated({ ranges: character === "." ? "\0\xff" : character + character, isNegated: false });
  }

  private escape(): PatternItem {
    const character = this.take();
    if (character === "") return malformed("malformed pattern (ends with '%')");
    if (character >= "0" && character <= "9") return { kind: "backreference", capture: Number(character) };
    if (character === "b") {
      const [opener, closer] = [this.take(), this.take()];
      if (closer === "") return malformed("malformed pattern (missing arguments to '%b')");
      return { kind: "balanced", opener, closer };
    }
    if (character === "f") {
      if (!this.accept("[")) return malformed("missing '[' after '%f' in pattern");
      return this.bracket((set) => ({ kind: "frontier", set }));
    }
    return this.repeated({ ranges: escapedRanges(character), isNegated: false });
  }

  private repeated(set: ByteSet): PatternItem {
    const mark = this.peek();
    if (mark !== "?" && mark !== "*" && mark !== "+" && mark !== "-") return { kind: "bytes", set, repeat: "" };
    this.offset++;
    return { kind: "bytes", set, repeat: mark };
  }

  /** A set whose `[` has been read. Its first member may be `]`. */
  private bracket(toItem: (set: ByteSet) => PatternItem): PatternItem {
    const isNegated = this.accept("^");
    const start = this.offset;
    do {
      if (this.peek() === "") return malformed("malformed pattern (missing ']')");
      if (this.take() === "%") this.offset++;
    } while (!this.accept("]"));
    const end = this.offset - 1;
    let ranges = "";
    for (this.offset = start; this.offset < end;) {
      const first = this.take();
      if (first === "%") ranges += escapedRanges(this.take());
      else ranges += first + (this.offset + 1 < end && this.accept("-") ? this.take() : first);
    }
    this.offset = end + 1;
    return toItem({ ranges, isNegated });
  }
}

export function readPattern(pattern: string): PatternItem[] {
  return new PatternReader(pattern).read();
}
