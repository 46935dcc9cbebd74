/** Remembers the function's result for each argument. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, { readonly value: T }>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = { value: compute(key) }));
    return result.value;
  };
}
