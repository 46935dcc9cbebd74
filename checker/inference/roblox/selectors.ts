/** The selectors of `QueryDescendants`. */

/** Leaves out quoted text and all that is in brackets, where a comma or a `>` belongs to an inner test. */
function topLevelOf(selector: string): string | undefined {
  let depth = 0;
  let kept = "";
  for (const character of selector.replace(/"[^"]*"|'[^']*'/g, "?")) {
    if ("([".includes(character)) depth++;
    if (depth === 0) kept += character;
    if (")]".includes(character) && --depth === 0) kept += "?";
    if (depth < 0) return undefined;
  }
  return depth === 0 ? kept : undefined;
}

/**
 * The class that each of a selector's alternatives asks of the instances that it gives: `Part` in `Model > Part.Lit`.
 * Undefined if one of them names none.
 */
export function selectedClasses(selector: string): string[] | undefined {
  const names = topLevelOf(selector)
    ?.split(",")
    .map((alternative) => /^\s*([A-Za-z]\w*)(?:[.#:?].*)?\s*$/.exec(alternative.split(">").at(-1) ?? "")?.[1]);
  return names?.every((name) => name !== undefined) ? names : undefined;
}
