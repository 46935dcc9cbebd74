/** What the module that is being checked has spent on computations, whichever module declared them. */
import type { Type } from "../types/model";
import type { ReductionProblem } from "../types/problems";
import { Budget } from "./sandbox/budget";

export interface Outcome {
  readonly type: Type;
  readonly problems: readonly ReductionProblem[];
  /** How many levels of computation it took. */
  readonly height: number;
}

export class ReductionSession {
  readonly budget = new Budget();
  /** The uses that passed a limit, by their waiting form. */
  readonly overruns = new Map<Type, Outcome>();

  run<Result>(work: () => Result): Result {
    active.push(this);
    try {
      return work();
    } finally {
      active.pop();
    }
  }
}

const active: ReductionSession[] = [];

/** Outside any check, as for a hover, each evaluation stands alone. */
export function session(): ReductionSession {
  return active.at(-1) ?? new ReductionSession();
}
