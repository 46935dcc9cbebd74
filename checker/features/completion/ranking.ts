/** Puts suggestions in the order in which they are shown. */
import type { Completions, Suggestion } from "./suggestion";

const LAST = Number.MAX_SAFE_INTEGER;

/** Equals stay in their order, and of two that do the same the better is kept. */
function sorted(found: readonly Suggestion[]): Suggestion[] {
  const unique = new Map<string, Suggestion>();
  for (const each of found.toSorted((a, b) => a.rank - b.rank || (a.order ?? LAST) - (b.order ?? LAST))) {
    const key = each.label + (each.declaration?.text ?? "");
    const rival = unique.get(key);
    // A name that a snippet shares must still be there to be typed.
    if (rival === undefined || (rival.snippet !== undefined && each.snippet === undefined)) unique.set(key, each);
  }
  return [...unique.values()];
}

/** What is already `typed` in full comes first, as it stands, so that accepting it changes nothing. */
export function ranked(found: Completions, typed: string): Completions {
  const suggestions = sorted(found.suggestions);
  const written = suggestions.find((each) => each.label === typed && !each.declaration && !each.edit && !each.snippet);
  if (written === undefined) return { ...found, suggestions };
  return { ...found, written, suggestions: [written, ...suggestions.filter((each) => each !== written)] };
}
