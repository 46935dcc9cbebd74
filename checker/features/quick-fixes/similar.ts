/** The names that a misspelt one may have been meant for. */

const MOST_SUGGESTIONS = 3;

/**
 * The insertions, deletions, replacements and swaps of neighbours that it takes to turn one into the other, or Infinity
 * if that is more than `allowed`. Trying only so few keeps the cost in proportion to the length of the names.
 */
function distance(left: string, right: string, allowed: number): number {
  if (Math.abs(left.length - right.length) > allowed) return Infinity;
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  if (same === left.length || same === right.length) return Math.abs(left.length - right.length);
  if (allowed === 0) return Infinity;
  const after = (fromLeft: number, fromRight: number): number =>
    distance(left.slice(same + fromLeft), right.slice(same + fromRight), allowed - 1);
  const isSwap = left[same] === right[same + 1] && left[same + 1] === right[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/** The nearest candidates, in their own order. Case counts for nothing, and a longer name may have more slips. */
export function similarNames(written: string, candidates: Iterable<string>): string[] {
  const allowed = Math.min(3, Math.floor(written.length / 3));
  const lower = written.toLowerCase();
  const scored = [...new Set(candidates)]
    .filter((name) => name !== written && Math.abs(name.length - written.length) <= allowed)
    .map((name) => ({ name, slips: distance(lower, name.toLowerCase(), allowed) }));
  const least = scored.reduce((best, { slips }) => Math.min(best, slips), allowed);
  return scored.flatMap(({ name, slips }) => (slips === least ? [name] : [])).slice(0, MOST_SUGGESTIONS);
}
