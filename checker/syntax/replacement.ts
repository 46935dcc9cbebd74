import type { Span } from "./ast";

/** Slices of this length are compared natively, which is far quicker than a loop over characters. */
const STRIDE = 512;

function commonLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [STRIDE, 1]) while (length + stride <= limit && agree(length, length + stride)) length += stride;
  return length;
}

/** The one stretch of a text that was replaced to give another. */
export class Replacement implements Span {
  readonly start: number;
  readonly end: number;
  readonly growth: number;

  constructor(before: string, after: string) {
    const shortest = Math.min(before.length, after.length);
    const fromEnd = (text: string, from: number, to: number): string =>
      text.slice(text.length - to, text.length - from);
    this.start = commonLength(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
    this.end =
      before.length -
      commonLength(shortest - this.start, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
    this.growth = after.length - before.length;
  }

  /** Where an offset of the old text is in the new one. One that was replaced goes to the start of the replacement. */
  readonly moved = (offset: number): number =>
    offset > this.start && offset >= this.end ? offset + this.growth : Math.min(offset, this.start);
}
