/**
 * A point that any number of paths jump to, as the end of a loop is. Each arrival costs only what has changed since the
 * last, so a long body with many a `break` takes time in proportion to its length.
 */
import type { Type } from "../../types/model";
import type { Branch, Change, Flow, Reference } from "./flow";
import { joinPaths } from "./join";

export class Junction {
  /** For each reference that has changed on the way, all the types that it has arrived with. */
  readonly arrivals = new Map<Reference, Set<Type | undefined>>();
  private isReached = false;
  private readonly journal: readonly Change[];
  private caughtUp: number;

  /** The paths start from the flow's present state. */
  constructor(private readonly flow: Flow) {
    this.journal = flow.journal ??= [];
    this.caughtUp = this.journal.length;
  }

  /** Records that the present state arrives here. */
  arrive(): void {
    if (!this.flow.isReachable) return;
    for (const { reference, before } of this.journal.slice(this.caughtUp)) {
      // One that changes for the first time had its old type on all the earlier paths.
      const types = this.arrivals.get(reference) ?? new Set(this.isReached ? [before] : []);
      this.arrivals.set(reference, types.add(reference.narrowed));
    }
    this.caughtUp = this.journal.length;
    this.isReached = true;
  }

  /** Where the paths meet. The flow must be back in the state that they started from. */
  branch(): Branch {
    if (!this.isReached) return undefined;
    const changes = new Map<Reference, Type | undefined>();
    for (const [reference, types] of this.arrivals) changes.set(reference, joinPaths(reference, [...types]));
    return changes;
  }
}
