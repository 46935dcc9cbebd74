/** Searches of spans that are in source order and do not overlap, such as comments or a block's statements. */
import type { Span } from "./ast";

/** How many of the spans end at or before the offset. */
export function spansBefore(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The span that holds the character at the offset. */
export function spanAt(spans: readonly Span[], offset: number): Span | undefined {
  const span = spans[spansBefore(spans, offset)];
  return span !== undefined && span.start <= offset ? span : undefined;
}
