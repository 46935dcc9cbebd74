import type { Identifier } from "../../syntax/ast";
import { ANY } from "../../types/dynamic";
import type { Type } from "../../types/model";
import { standIn } from "../../types/provisional";

/**
 * The type of an alias is a query, answered on first use and then kept. One that is asked for while it is being
 * answered is on a cycle. With nothing between the two uses, that is an error. Through a `typeof` or the members of a
 * table it is allowed: the inner use is `any` for the moment, and whatever was built on that is worked out again.
 */
export class AliasQueries {
  /** The names of the aliases that are being resolved, innermost last. */
  readonly stack: Identifier[] = [];
  /** How many calls of `indirectly` are in progress. */
  indirection = 0;
  /** The lowest place in `stack` that the work in progress has led back to. */
  private reached = Infinity;
  private readonly retries: (() => void)[] = [];

  /** Runs a step through which an alias may lead back to itself without that being an error. */
  indirectly<Result>(work: () => Result): Result {
    this.indirection++;
    const result = work();
    this.indirection--;
    return result;
  }

  /** The answer for the alias at this place in the stack, until it has its own. */
  provisional(place: number): Type {
    this.reached = Math.min(this.reached, place);
    return standIn(ANY.recursive);
  }

  /** Runs `work`, and says whether its result rests on a provisional answer for an alias that is still unfinished. */
  attempt<Result>(work: () => Result): { result: Result; isProvisional: boolean } {
    const outer = this.reached;
    this.reached = Infinity;
    const result = work();
    const isProvisional = this.reached < this.stack.length;
    this.reached = isProvisional ? Math.min(outer, this.reached) : outer;
    return { result, isProvisional };
  }

  /** Resolves a part of a table or function type. If the result is provisional, `mend` is later given the final one. */
  part<Result>(resolve: () => Result, mend: (final: Result) => void): Result {
    if (this.stack.length === 0) return resolve();
    const outer = this.reached;
    const { result, isProvisional } = this.attempt(() => this.indirectly(resolve));
    if (isProvisional) this.retries.push(() => mend(resolve()));
    // The part is mended in place, so what holds it can be kept.
    this.reached = outer;
    return result;
  }

  /** Mends the provisional parts, once no alias is unfinished. */
  settle(): void {
    if (this.stack.length === 0) for (const retry of this.retries.splice(0)) retry();
  }
}
