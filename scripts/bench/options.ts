/** The value of an option that takes a whole number. */
export function wholeNumber(option: string, text: string, least = 1): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`'--${option}' takes a whole number of at least ${least}, not '${text}'.`);
}

/** The items that `--only` names, or all of them. */
export function chosen<T extends { readonly name: string }>(all: readonly T[], only: readonly string[] = []): T[] {
  const names = all.map(({ name }) => name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`There is no row '${unknown}'. The rows are ${names.join(", ")}.`);
  return all.filter(({ name }) => only.length === 0 || only.includes(name));
}
