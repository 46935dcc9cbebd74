/** Named texts laid end to end. Loading one long string costs far less than loading an object of thousands. */
export interface Packed {
  /** Separated by spaces. */
  readonly names: string;
  /** Where each name's text ends, and so where the next begins. */
  readonly ends: readonly number[];
  readonly text: string;
}

const indexes = new WeakMap<Packed, ReadonlyMap<string, number>>();

function indexOf(packed: Packed): ReadonlyMap<string, number> {
  let index = indexes.get(packed);
  if (index === undefined) {
    index = new Map(packed.names.split(" ").map((name, position) => [name, position]));
    indexes.set(packed, index);
  }
  return index;
}

export function textOf(packed: Packed, name: string): string | undefined {
  const position = indexOf(packed).get(name);
  return position === undefined ? undefined : packed.text.slice(packed.ends[position - 1] ?? 0, packed.ends[position]);
}

export function namesOf(packed: Packed): Iterable<string> {
  return indexOf(packed).keys();
}
