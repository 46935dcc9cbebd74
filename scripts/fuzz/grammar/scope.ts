import type { Random } from "../random";

export interface TypeName {
  readonly name: string;
  readonly arity: number;
}

/** Few enough that what is read is often what was written. */
export const FIELDS = ["x", "y", "tag", "next", "run"];

/** What generated code may refer to at one place. */
export class Scope {
  values: string[] = [];
  functions: string[] = [];
  types: TypeName[] = [];
  packs: string[] = [];
  inLoop = false;
  hasVarargs = true;

  constructor(
    readonly random: Random,
    private readonly names = { count: 0 },
  ) {}

  fresh(prefix: string): string {
    return `${prefix}${this.names.count++}`;
  }

  declare(prefix = "v"): string {
    const name = this.fresh(prefix);
    this.values.push(name);
    return name;
  }

  field(): string {
    return this.random.pick(FIELDS);
  }

  inner(changes: Partial<Pick<Scope, "inLoop" | "hasVarargs">> = {}): Scope {
    const { inLoop, hasVarargs, values, functions, types, packs } = this;
    const names = { values: [...values], functions: [...functions], types: [...types], packs: [...packs] };
    return Object.assign(new Scope(this.random, this.names), { inLoop, hasVarargs }, names, changes);
  }
}
