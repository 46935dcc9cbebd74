/** Finds the computations that wait inside a generic type, so that a use can report how they turn out. */
import * as make from "./create";
import type { Argument, ComputedType, Signature, Substitution, Type } from "./model";
import { collecting, type ReductionProblem } from "./problems";
import { isTypeVariable } from "./query";
import { substitute, substituteArguments } from "./substitute";
import { variablesOf } from "./variables";

const NONE: readonly ComputedType[] = [];

const known = new WeakMap<Type | Signature, readonly ComputedType[]>();

/** Types with no computation at any depth, which later searches need not enter. */
const free = new WeakSet<Type>();

class Search {
  readonly byOrigin = new Map<Type, readonly ComputedType[]>();
  hasMetAny = false;

  inAll(parts: readonly (Argument | undefined)[]): readonly ComputedType[] {
    return [...new Set(parts.flatMap((part) => (part === undefined ? NONE : this.in(part))))];
  }

  private in(type: Argument): readonly ComputedType[] {
    if (type.kind === "pack")
      return this.inAll([...type.head, type.tail?.kind === "genericPack" ? undefined : type.tail]);
    if (isTypeVariable(type) || variablesOf(type).length === 0 || free.has(type)) return NONE;
    let found = this.byOrigin.get(type);
    if (found === undefined) {
      this.byOrigin.set(type, NONE);
      this.byOrigin.set(type, (found = this.inParts(type)));
    }
    return found;
  }

  private inParts(type: Type): readonly ComputedType[] {
    this.hasMetAny ||= type.kind === "computed";
    if (type.kind === "computed") return [type];
    if (type.kind === "union" || type.kind === "intersection") return this.inAll(type.members);
    if (type.kind === "metatable") return this.inAll([type.table, type.metatable]);
    if (type.kind === "nominal") return this.inAll(type.args);
    if (type.kind !== "table" && type.kind !== "function") return NONE;
    if (type.instance !== undefined) {
      // An instance is not opened, since instances can go on for ever. Its origin says what it holds.
      const { origin, substitution } = type.instance;
      const inherited = this.in(origin).map(({ computation, args }) =>
        make.computedType(computation, substituteArguments(args, substitution)),
      );
      return [
        ...inherited.filter((each) => each.kind === "computed").filter((each) => variablesOf(each).length > 0),
        ...this.inAll([...substitution.values()]),
      ];
    }
    if (type.kind === "function")
      return this.inAll([make.signatureOf(type).parameters, make.signatureOf(type).returns]);
    const { properties, indexer } = make.membersOf(type);
    return this.inAll([
      ...[...properties.values()].map(({ read, write }) => read ?? write),
      indexer?.key,
      indexer?.read,
    ]);
  }
}

export function computationsIn(root: Type | Signature): readonly ComputedType[] {
  let found = known.get(root);
  if (found === undefined) {
    const search = new Search();
    found = collecting(undefined, () => search.inAll("kind" in root ? [root] : [root.parameters, root.returns]));
    known.set(root, found);
    if (!search.hasMetAny) for (const type of search.byOrigin.keys()) free.add(type);
  }
  return found;
}

/** What the computations in a generic type have to say once it has these arguments. */
export function problemsOf(root: Type | Signature, substitution: Substitution): ReductionProblem[] {
  const problems: ReductionProblem[] = [];
  for (const waiting of computationsIn(root)) collecting(problems, () => substitute(waiting, substitution));
  return problems;
}
