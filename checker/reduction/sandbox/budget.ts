/** Shares steps out among the evaluations of one module, so that many runaway uses cannot add up to a long wait. */
import type { FunctionLiteral } from "../../syntax/ast";

/** Every evaluation may take this many steps, whatever came before. It covers `Partial` on 100 fields. */
const ASSURED_STEPS = 100_000;

/** One evaluation may take this many more: a few tenths of a second. */
const MOST_EXTRA_STEPS = 12_000_000;

/** All the evaluations of a module together may take this many more. */
const SHARED_STEPS = 80_000_000;

export class Budget {
  /** All the steps that have been taken. */
  spent = 0;
  private shared = SHARED_STEPS;
  private readonly overruns = new Map<FunctionLiteral, number>();

  /**
   * Sets steps aside for an evaluation. Each time that a function passes a limit it gets half as many extra steps, so
   * one that always runs away leaves most of the shared steps to the others.
   */
  grant(literal: FunctionLiteral): number {
    const extra = Math.min(this.shared, Math.floor(MOST_EXTRA_STEPS / 2 ** (this.overruns.get(literal) ?? 0)));
    this.shared -= extra;
    return ASSURED_STEPS + extra;
  }

  /** Takes back what an evaluation did not use. */
  settle(literal: FunctionLiteral, granted: number, used: number, passedLimit: boolean): void {
    this.spent += used;
    this.shared += granted - Math.max(used, ASSURED_STEPS);
    if (passedLimit) this.overruns.set(literal, (this.overruns.get(literal) ?? 0) + 1);
  }
}

export function isFullGrant(steps: number): boolean {
  return steps === ASSURED_STEPS + MOST_EXTRA_STEPS;
}
