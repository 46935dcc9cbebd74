interface Visit<T> {
  readonly successors: Iterator<T>;
  /** Its place on the stack of open nodes. */
  readonly index: number;
  /** The lowest place on that stack that it is known to reach. */
  lowest: number;
}

const CLOSED = Infinity;

/**
 * The strongly connected components that `starts` reach, each after all that it reaches. This is Tarjan's algorithm
 * with a stack of its own, since a chain of requires can be deeper than the engine's.
 */
export function componentsFrom<T>(starts: Iterable<T>, successorsOf: (node: T) => Iterable<T>): T[][] {
  const components: T[][] = [];
  const indexes = new Map<T, number>();
  const open: T[] = [];
  const trail: Visit<T>[] = [];
  const enter = (node: T): void => {
    const index = open.push(node) - 1;
    indexes.set(node, index);
    trail.push({ successors: successorsOf(node)[Symbol.iterator](), index, lowest: index });
  };

  for (const start of starts) {
    if (!indexes.has(start)) enter(start);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const next = visit.successors.next();
      if (!next.done) {
        const index = indexes.get(next.value);
        if (index === undefined) enter(next.value);
        else visit.lowest = Math.min(visit.lowest, index);
        continue;
      }
      trail.pop();
      const caller = trail.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
      if (visit.lowest < visit.index) continue;
      const component = open.splice(visit.index);
      for (const node of component) indexes.set(node, CLOSED);
      components.push(component);
    }
  }
  return components;
}
