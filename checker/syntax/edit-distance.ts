/**
 * The insertions, deletions, replacements and swaps of neighbours that it takes to turn one into the other, or Infinity
 * if that is more than `allowed`. Trying only so few keeps the cost in proportion to the length of the names.
 */
export function editDistance(left: string, right: string, allowed: number): number {
  if (Math.abs(left.length - right.length) > allowed) return Infinity;
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  if (same === left.length || same === right.length) return Math.abs(left.length - right.length);
  if (allowed === 0) return Infinity;
  const after = (fromLeft: number, fromRight: number): number =>
    editDistance(left.slice(same + fromLeft), right.slice(same + fromRight), allowed - 1);
  const isSwap = left[same] === right[same + 1] && left[same + 1] === right[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}
