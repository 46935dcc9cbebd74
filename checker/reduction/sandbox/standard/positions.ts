/** Places in a string. */
import type { Meter } from "../runtime/meter";

/** A position counted from 1, where a negative one counts from the end. One before the start gives 0. */
export function absolutePosition(position: number, text: string): number {
  return position >= 0 ? position : Math.max(text.length + position + 1, 0);
}

/** The offset at which a range that starts at this position begins, never before the string does. */
export function startOffset(position: number, text: string): number {
  return Math.max(absolutePosition(position, text) - 1, 0);
}

/** The offset of `needle`. The host's search may take quadratic time at one go, so each attempt is charged here. */
export function findPlain(text: string, needle: string, from: number, meter: Meter): number | undefined {
  if (needle === "") return from;
  for (let start = from; start + needle.length <= text.length;) {
    const candidate = text.indexOf(needle.charAt(0), start);
    meter.chargeBytes((candidate < 0 ? text.length : candidate) - start);
    if (candidate < 0) break;
    let matched = 1;
    while (matched < needle.length && text.charCodeAt(candidate + matched) === needle.charCodeAt(matched)) matched++;
    meter.charge(2 + (matched >> 1));
    if (matched === needle.length) return candidate;
    start = candidate + 1;
  }
  return undefined;
}
