/**
 * A computation is evaluated in the middle of a substitution, which knows no place in the source. What it has to say
 * goes to whoever is collecting, who does know one.
 */
import type { Location } from "./model";

export interface ReductionProblem {
  readonly code: "type-function-error" | "type-function-print" | "limit-exceeded" | "nominal-operator";
  readonly message: string;
  /** The line that raised it. */
  readonly location: Location | undefined;
}

let collector: ReductionProblem[] | undefined;

export function raise(problems: readonly ReductionProblem[]): void {
  if (collector === undefined) return;
  for (const problem of problems) if (!collector.includes(problem)) collector.push(problem);
}

/** Runs `work`, adding what is raised to `problems`, or dropping it when that is undefined. */
export function collecting<Result>(problems: ReductionProblem[] | undefined, work: () => Result): Result {
  const outer = collector;
  collector = problems;
  try {
    return work();
  } finally {
    collector = outer;
  }
}
