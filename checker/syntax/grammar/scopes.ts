import type { Local, TypeNode } from "../ast";

/** The locals of a file and which of them are in scope. Names are looked up by their word number. */
export class Scopes {
  readonly locals: Local[] = [];
  /** By word. */
  readonly visible: (Local | undefined)[];
  /** By `Local.index`. */
  private readonly wordOf: number[] = [];
  private readonly declaredWords: number[] = [];
  private readonly shadowed: (Local | undefined)[] = [];

  constructor(private readonly words: readonly string[]) {
    this.visible = new Array<Local | undefined>(words.length).fill(undefined);
  }

  /** Goes on from an earlier parse, which has made `locals`. Of two `visible` ones with one name, the later counts. */
  resume(locals: readonly Local[], visible: readonly Local[]): void {
    for (const local of locals) this.locals.push(local);
    const numbers = new Map(this.words.map((word, number) => [word, number]));
    for (const local of visible) {
      const word = numbers.get(local.name);
      if (word !== undefined) this.visible[word] = local;
    }
  }

  /** The local stays out of scope until it is declared, as `local x = x` requires. */
  create(word: number, start: number, end: number, annotation: TypeNode | undefined, isConst: boolean): Local {
    const index = this.locals.length;
    const local: Local = { kind: "Local", start, end, name: this.words[word] ?? "", annotation, isConst, index };
    this.locals.push(local);
    this.wordOf[index] = word;
    return local;
  }

  declare(local: Local): void {
    const word = this.wordOf[local.index] ?? 0;
    this.declaredWords.push(word);
    this.shadowed.push(this.visible[word]);
    this.visible[word] = local;
  }

  declareAll(locals: readonly Local[]): void {
    for (let index = 0; index < locals.length; index++) {
      const local = locals[index];
      if (local !== undefined) this.declare(local);
    }
  }

  open(): number {
    return this.declaredWords.length;
  }

  close(scope: number): void {
    while (this.declaredWords.length > scope) this.visible[this.declaredWords.pop() ?? 0] = this.shadowed.pop();
  }
}
