/** Matches a string pattern by backtracking, and charges for every attempt. */
import { libraryFault } from "../runtime/failures";
import { SIZE, type Meter } from "../runtime/meter";
import { contains, readPattern, type ByteSet, type PatternItem } from "./pattern";

/** Luau's own bounds. The first also keeps the host's stack short. */
const DEEPEST_BACKTRACKING = 200;
const MOST_CAPTURES = 32;

const FAILED = -1;

interface Capture {
  readonly start: number;
  end: number | "unfinished" | "position";
}

export class Matcher {
  private readonly items: readonly PatternItem[];
  private readonly captured: Capture[] = [];

  constructor(
    private readonly text: string,
    pattern: string,
    private readonly meter: Meter,
  ) {
    meter.charge(10 + 3 * pattern.length);
    meter.requireRoom(SIZE.entry * pattern.length);
    this.items = readPattern(pattern);
  }

  /** Where a match that starts at this offset ends. */
  matchAt(offset: number): number | undefined {
    while (this.captured.length > 0) this.captured.pop();
    const end = this.matchFrom(0, offset, 1);
    return end === FAILED ? undefined : end;
  }

  /** The captures of the last match. */
  captures(): (string | number)[] {
    return this.captured.map((capture) => this.valueOf(capture));
  }

  /** One capture of the last match, counted from 1. Where the pattern has none, the whole match is the first. */
  capture(number: number, whole: string): string | number {
    const capture = this.captured[number - 1];
    if (capture === undefined && number !== 1) throw libraryFault("invalid capture index");
    return capture === undefined ? whole : this.valueOf(capture);
  }

  private valueOf({ start, end }: Capture): string | number {
    if (end === "unfinished") throw libraryFault("unfinished capture");
    return end === "position" ? start + 1 : this.meter.keep(this.text.slice(start, end));
  }

  private matchFrom(first: number, start: number, depth: number): number {
    if (depth > DEEPEST_BACKTRACKING) throw libraryFault("pattern too complex");
    let offset = start;
    for (let index = first; offset !== FAILED; index++) {
      this.meter.charge(1);
      const item = this.items[index];
      if (item === undefined) return offset;
      switch (item.kind) {
        case "open":
        case "position":
          return this.openCapture(item.kind === "open" ? "unfinished" : "position", index + 1, offset, depth);
        case "close":
          return this.closeCapture(index + 1, offset, depth);
        case "bytes":
          if (!this.hasAt(item.set, offset)) offset = item.repeat === "" || item.repeat === "+" ? FAILED : offset;
          else if (item.repeat === "") offset++;
          else if (item.repeat === "-") return this.matchFewest(item.set, index + 1, offset, depth);
          else return this.matchMost(item.set, item.repeat, index + 1, offset, depth);
          break;
        default:
          offset = this.matchFixed(item, offset);
      }
    }
    return FAILED;
  }

  /** An item that matches in one way or none. */
  private matchFixed(item: PatternItem, offset: number): number {
    if (item.kind === "malformed") throw libraryFault(item.message);
    if (item.kind === "balanced") return this.matchBalanced(item.opener, item.closer, offset);
    if (item.kind === "backreference") return this.matchAgain(item.capture, offset);
    if (item.kind === "frontier") {
      // Both ends of the text count as a zero byte.
      const [before, after] = [this.text.charCodeAt(offset - 1) || 0, this.text.charCodeAt(offset) || 0];
      return !this.has(item.set, before) && this.has(item.set, after) ? offset : FAILED;
    }
    return offset === this.text.length ? offset : FAILED;
  }

  private has(set: ByteSet, byte: number): boolean {
    this.meter.charge(1 + (set.ranges.length >> 3));
    return contains(set, byte);
  }

  private hasAt(set: ByteSet, offset: number): boolean {
    return offset < this.text.length && this.has(set, this.text.charCodeAt(offset));
  }

  /** The byte at `start` is known to be in the set. */
  private matchMost(set: ByteSet, repeat: "?" | "*" | "+", rest: number, start: number, depth: number): number {
    let offset = start + 1;
    while (repeat !== "?" && this.hasAt(set, offset)) offset++;
    for (const least = repeat === "+" ? start + 1 : start; offset >= least; offset--) {
      const end = this.matchFrom(rest, offset, depth + 1);
      if (end !== FAILED) return end;
    }
    return FAILED;
  }

  private matchFewest(set: ByteSet, rest: number, start: number, depth: number): number {
    for (let offset = start; ; offset++) {
      const end = this.matchFrom(rest, offset, depth + 1);
      if (end !== FAILED || !this.hasAt(set, offset)) return end;
    }
  }

  private openCapture(state: Capture["end"], rest: number, offset: number, depth: number): number {
    if (this.captured.push({ start: offset, end: state }) > MOST_CAPTURES) throw libraryFault("too many captures");
    const end = this.matchFrom(rest, offset, depth + 1);
    if (end === FAILED) this.captured.pop();
    return end;
  }

  private closeCapture(rest: number, offset: number, depth: number): number {
    this.meter.charge(1 + (this.captured.length >> 2));
    const capture = this.captured.findLast(({ end }) => end === "unfinished");
    if (capture === undefined) throw libraryFault("invalid pattern capture");
    capture.end = offset;
    const end = this.matchFrom(rest, offset, depth + 1);
    if (end === FAILED) capture.end = "unfinished";
    return end;
  }

  private matchBalanced(opener: string, closer: string, start: number): number {
    if (this.text.charAt(start) !== opener) return FAILED;
    for (let offset = start + 1, unclosed = 1; offset < this.text.length; offset++) {
      this.meter.charge(1);
      const character = this.text.charAt(offset);
      if (character === closer) unclosed--;
      else if (character === opener) unclosed++;
      if (unclosed === 0) return offset + 1;
    }
    return FAILED;
  }

  private matchAgain(number: number, offset: number): number {
    const capture = this.captured[number - 1];
    if (capture === undefined || capture.end === "unfinished") throw libraryFault(`invalid capture index %${number}`);
    if (capture.end === "position") return FAILED;
    const length = capture.end - capture.start;
    this.meter.charge(4);
    this.meter.chargeBytes(length);
    const isSame = this.text.slice(offset, offset + length) === this.text.slice(capture.start, capture.end);
    return isSame ? offset + length : FAILED;
  }
}
