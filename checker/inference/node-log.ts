/**
 * A map that is written on every keystroke and seldom read. Hashing tens of thousands of nodes took a tenth of each
 * check, so entries are only listed until the first question.
 */
export class NodeLog<Key, Value> {
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];
  private readonly indexed = new Map<Key, Value>();

  set(key: Key, value: Value): void {
    this.keys.push(key);
    this.values.push(value);
  }

  get(key: Key): Value | undefined {
    if (this.keys.length > 0) {
      this.values.forEach((value, index) => {
        const listed = this.keys[index];
        if (listed !== undefined) this.indexed.set(listed, value);
      });
      this.keys.length = this.values.length = 0;
    }
    return this.indexed.get(key);
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }
}
