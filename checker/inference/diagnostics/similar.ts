/** The names that a misspelt one may have been meant for. */
import { editDistance } from "../../syntax/edit-distance";
import { field } from "./phrases";

const MOST_SUGGESTIONS = 3;

/** The nearest candidates, in their own order. Case counts for nothing, and a longer name may have more slips. */
export function similarNames(written: string, candidates: Iterable<string>): string[] {
  const allowed = Math.min(3, Math.floor(written.length / 3));
  const lower = written.toLowerCase();
  const scored = [...new Set(candidates)]
    .filter((name) => name !== written && Math.abs(name.length - written.length) <= allowed)
    .map((name) => ({ name, slips: editDistance(lower, name.toLowerCase(), allowed) }));
  const least = scored.reduce((best, { slips }) => Math.min(best, slips), allowed);
  return scored.flatMap(({ name, slips }) => (slips === least ? [name] : [])).slice(0, MOST_SUGGESTIONS);
}

/** A sentence to end a message with, or nothing if no candidate is near. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const [meant] = similarNames(written, candidates);
  return meant === undefined ? "" : ` Did you mean ${field(meant)}?`;
}
