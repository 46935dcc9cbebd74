/** Names the places where a module keeps values between calls: its top-level locals, and the fields of `self`. */
import type { Expression, FunctionLiteral, GenericFor, Local } from "../../syntax/ast";
import { isTableFunction, nameOfAccess, subjectOfLoop, withoutGroups } from "../../syntax/queries";
import { apparentType } from "../../types/dynamic";
import { ownTableOf } from "../../types/query";
import type { Checker } from "../checker";

/** Steps from a table that no field's name can be. */
export const ITEMS = Symbol("items");
export const KEYS = Symbol("keys");
type Step = string | typeof ITEMS | typeof KEYS;

/** A chain of locals, fields and getters is followed back this far. */
const MOST_STEPS = 20;

export class Store {
  private readonly inner = new Map<Step, Store>();
  /** What the function that is kept here returns, if it takes nothing and does nothing else. */
  result: Expression | undefined;

  at(step: Step): Store {
    let store = this.inner.get(step);
    if (store === undefined) this.inner.set(step, (store = new Store()));
    return store;
  }
}

export class Stores {
  private readonly roots = new Map<object, Store>();
  private readonly loops = new Map<Local, { table: Expression; step: Step }>();

  constructor(private readonly cx: Checker) {}

  noteLoop(loop: GenericFor): void {
    const [key, item] = loop.locals;
    const table = subjectOfLoop(loop);
    if (table === undefined) return;
    if (key !== undefined) this.loops.set(key, { table, step: KEYS });
    if (item !== undefined) this.loops.set(item, { table, step: ITEMS });
  }

  noteFunction(store: Store | undefined, { parameters, returns, body }: FunctionLiteral): void {
    const [only, ...others] = body.statements;
    const takesNothing = parameters.every(({ name }) => name === "self");
    if (store !== undefined && takesNothing && returns === undefined && only?.kind === "Return" && others.length === 0)
      store.result = only.values[0];
  }

  /** The store that the expression reads or names. A cast or an annotation ends the trail. */
  of(expression: Expression | undefined, steps = 0): Store | undefined {
    const node = expression && steps < MOST_STEPS ? withoutGroups(expression) : undefined;
    switch (node?.kind) {
      case "Name":
        return node.local && this.ofLocal(node.local, steps);
      case "Member":
      case "Index":
        return this.of(node.object, steps + 1)?.at(nameOfAccess(node) ?? ITEMS);
      case "Call":
        return isTableFunction(node.callee, "remove")
          ? this.of(node.args[0], steps + 1)?.at(ITEMS)
          : this.of(this.of(node.callee, steps + 1)?.result, steps + 1);
      default:
        return undefined;
    }
  }

  ofLocal(local: Local, steps = 0): Store | undefined {
    const { cx } = this;
    const { owner, initializer, lastWrite } = cx.factsOfLocal(local);
    if (local.annotation !== undefined || initializer?.kind === "Cast") return undefined;
    const declared = cx.localTypes[local.index];
    const type = declared && apparentType(declared);
    const loop = this.loops.get(local);
    if (loop !== undefined) return lastWrite < 0 ? this.of(loop.table, steps + 1)?.at(loop.step) : undefined;
    if (owner === undefined) return this.root((type?.kind === "table" && ownTableOf(type)?.class) || local);
    if (lastWrite >= 0) return undefined;
    if (initializer !== undefined) return this.of(initializer, steps + 1);
    const ownClass = type?.kind === "variable" ? cx.classes.ofSelf.get(type.inference) : undefined;
    return ownClass && this.root(ownClass);
  }

  private root(owner: object): Store {
    let store = this.roots.get(owner);
    if (store === undefined) this.roots.set(owner, (store = new Store()));
    return store;
  }
}
