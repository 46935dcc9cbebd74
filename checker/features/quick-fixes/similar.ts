/** The names that a misspelt one may have been meant for. */

const MOST_SUGGESTIONS = 3;

/** The insertions, deletions, replacements and swaps of neighbours that it takes to turn one into the other. */
function distance(left: string, right: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const isSwap = row > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const replaced = (previous[column - 1] ?? 0) + Number(left[row - 1] !== right[column - 1]);
      const swapped = isSwap ? (older[column - 2] ?? 0) + 1 : Infinity;
      current.push(Math.min(replaced, swapped, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    [older, previous] = [previous, current];
  }
  return previous[right.length] ?? 0;
}

/** The nearest candidates, in their own order. Case counts for nothing, and a longer name may have more slips. */
export function similarNames(written: string, candidates: Iterable<string>): string[] {
  const allowed = Math.min(3, Math.floor(written.length / 3));
  const lower = written.toLowerCase();
  const scored = [...new Set(candidates)]
    .filter((name) => name !== written && Math.abs(name.length - written.length) <= allowed)
    .map((name) => ({ name, slips: distance(lower, name.toLowerCase()) }));
  const least = scored.reduce((best, { slips }) => Math.min(best, slips), allowed);
  return scored.flatMap(({ name, slips }) => (slips === least ? [name] : [])).slice(0, MOST_SUGGESTIONS);
}
