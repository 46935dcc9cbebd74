/** A hover or a completion asks fewer questions than this, and a native search answers them sooner than an index is built. */
const MOST_SEARCHES = 100;

/**
 * A map that is written on every keystroke and seldom read. Hashing tens of thousands of nodes is slow,
 * so entries are only listed until many questions have been asked.
 */
export class NodeLog<Key, Value> {
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];
  private readonly indexed = new Map<Key, Value>();
  private searches = 0;

  set(key: Key, value: Value): void {
    this.keys.push(key);
    this.values.push(value);
  }

  get(key: Key): Value | undefined {
    if (this.keys.length > 0 && ++this.searches > MOST_SEARCHES) this.index();
    const place = this.keys.lastIndexOf(key);
    return place < 0 ? this.indexed.get(key) : this.values[place];
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  private index(): void {
    this.values.forEach((value, place) => {
      const key = this.keys[place];
      if (key !== undefined) this.indexed.set(key, value);
    });
    this.keys.length = this.values.length = 0;
  }
}
