import { KEYWORDS, Token } from "./tokens";

/** The numbers of two words that the parser needs whether or not the file has them. */
export const enum Word {
  Missing,
  Self,
}

const INITIAL_SLOTS = 256;

function hashOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = ((hash << 5) - hash + word.charCodeAt(at)) & 0xffffff;
  return hash;
}

/** Numbers a file's distinct words, so that a repeated name costs no new string and a scope can be an array. */
export class WordTable {
  readonly words: string[] = [""];
  readonly kinds: Token[] = [Token.Name];
  private readonly hashes: number[] = [0];
  /** The word before each in its slot. */
  private readonly links: number[] = [0];
  private slots = new Array<number>(INITIAL_SLOTS).fill(Word.Missing);

  constructor() {
    this.add("self", hashOf("self"));
  }

  /** The lexer works out `hash` as it scans, in the way of `hashOf`. */
  intern(text: string, start: number, end: number, hash: number): number {
    let id = this.slots[hash & (this.slots.length - 1)] ?? 0;
    for (; id !== Word.Missing; id = this.links[id] ?? 0) {
      if (this.hashes[id] !== hash) continue;
      const word = this.words[id] ?? "";
      if (word.length !== end - start) continue;
      let at = start;
      while (at < end && text.charCodeAt(at) === word.charCodeAt(at - start)) at++;
      if (at === end) return id;
    }
    return this.add(text.slice(start, end), hash);
  }

  private add(word: string, hash: number): number {
    const id = this.words.length;
    this.words.push(word);
    this.kinds.push(KEYWORDS.get(word) ?? Token.Name);
    this.hashes.push(hash);
    this.link(id);
    if (id === this.slots.length) {
      this.slots = new Array<number>(id * 4).fill(Word.Missing);
      for (let each = 1; each <= id; each++) this.link(each);
    }
    return id;
  }

  private link(id: number): void {
    const slot = (this.hashes[id] ?? 0) & (this.slots.length - 1);
    this.links[id] = this.slots[slot] ?? 0;
    this.slots[slot] = id;
  }
}
