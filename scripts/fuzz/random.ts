/** A way to make something, and how often it is taken beside the others. */
export type Weighted<T> = readonly [weight: number, make: () => T];

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Seeded choices. Each stream of a seed is independent, so any input of a run can be made without those before it. */
export class Random {
  private state: number;

  constructor(seed: number, stream = 0) {
    this.state = scramble(scramble(seed) + stream);
  }

  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor((scramble(this.state) / 2 ** 32) * bound);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly T[]): T {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error("There is nothing to pick from.");
    return item;
  }

  /** Favours the end of the list, so that a name is often used soon after it is declared. */
  recent<T>(items: readonly T[]): T {
    return this.pick(this.chance(60) ? items.slice(-4) : items);
  }

  maybe(percent: number, make: () => string): string {
    return this.chance(percent) ? make() : "";
  }

  list<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }

  weighted<T>(options: readonly Weighted<T>[]): T {
    let left = this.below(options.reduce((sum, [weight]) => sum + weight, 0));
    for (const [weight, make] of options) if ((left -= weight) < 0) return make();
    throw new Error("No option has any weight.");
  }
}
