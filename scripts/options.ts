/** Reading the command-line options of the project's scripts. */

/** The value of an option that takes a whole number. */
export function wholeNumber(option: string, text: string, least = 1): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`'--${option}' takes a whole number of at least ${least}, not '${text}'.`);
}

/** The items that `wanted` names, or all of them. `noun` says what an item is. */
export function chosen<T extends { readonly name: string }>(
  noun: string,
  all: readonly T[],
  wanted: readonly string[] = [],
): T[] {
  const names = all.map(({ name }) => name);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${noun} '${unknown}'. The ${noun}s are ${names.join(", ")}.`);
  return all.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
}
