/** What all conditional types and type functions share: waiting for generics, limits, and evaluating equal arguments once. */
import { computedType, errorType } from "../types/create";
import { ANY } from "../types/dynamic";
import { unsolvedType } from "../types/inference-variables";
import { nextId } from "../types/intern";
import type { Argument, Computation, Location, Type } from "../types/model";
import { collecting, raise, type ReductionProblem } from "../types/problems";
import { standIn, standInCount } from "../types/provisional";
import { dynamicResult } from "../types/query";
import { substituteArguments, substitutionTo } from "../types/substitute";
import { variablesOf } from "../types/variables";
import { type Outcome, session } from "./session";

export interface ComputationRules extends Partial<
  Pick<Computation, "print" | "bound" | "tests" | "trace" | "definition">
> {
  readonly name: string;
  evaluate(args: readonly Argument[]): Type;
  /** The arguments that must have no type variables left. The default is all of them. */
  awaited?(args: readonly Argument[]): readonly Argument[];
  /** Set for a conditional that is a branch of another, and so no step deeper into a recursion. */
  readonly isBranch?: boolean;
}

/** How deep computations may recur. */
const MOST_DEPTH = 100;
/** How many evaluations one use may set off, since a recursion that forks grows too fast for its depth to stop it. */
const MOST_EVALUATIONS = 50_000;

/** The state of the outermost evaluation in progress. */
const run = { depth: 0, nesting: 0, deepest: 0, evaluations: 0, isAborted: false };

/** A type function that takes this many steps counts as one evaluation more. */
const STEPS_PER_EVALUATION = 2000;

export function chargeSteps(steps: number): void {
  run.evaluations += Math.floor(steps / STEPS_PER_EVALUATION);
}

export function fail(message: string, location?: Location): Type {
  raise([{ code: "type-function-error", message, location }]);
  return errorType;
}

function abort(message: string): Type {
  if (!run.isAborted) raise([{ code: "limit-exceeded", message, location: undefined }]);
  run.isAborted = true;
  return standIn(errorType);
}

function evaluate(rules: ComputationRules, args: readonly Argument[]): Outcome {
  const problems: ReductionProblem[] = [];
  const { depth, deepest } = run;
  run.deepest = run.depth += rules.isBranch === true ? 0 : 1;
  run.nesting++;
  try {
    const type = collecting(problems, () => rules.evaluate(args));
    return { type: run.isAborted ? errorType : type, problems, height: run.deepest - depth };
  } finally {
    run.depth = depth;
    run.deepest = deepest;
    if (--run.nesting === 0) Object.assign(run, { deepest: 0, evaluations: 0, isAborted: false });
  }
}

/** To a computation a presumed type is just `any`, so it never waits for the variables in one. */
function withoutPresumed(args: readonly Argument[]): readonly Argument[] {
  const presumed = args
    .flatMap(variablesOf)
    .filter(
      (variable) =>
        variable.kind === "variable" && variable.inference.isPresumed && variable.inference.alternatives.length === 0,
    );
  if (presumed.length === 0 && !args.some((arg) => arg.kind === "any" && arg.presumed !== undefined)) return args;
  const plain = args.map((arg) => (arg.kind === "any" ? dynamicResult(arg) : arg));
  return substituteArguments(plain, substitutionTo(presumed, ANY.inferred));
}

export function defineComputation(rules: ComputationRules): Computation {
  // The waiting form is interned, so it serves as the key for its arguments and goes when they do.
  const outcomes = new WeakMap<Type, Outcome>();
  let inProgress = 0;
  const tooDeep = (): Type => abort(`'${rules.name}' recurses more than ${MOST_DEPTH} levels deep.`);

  const reduce = (key: Type, args: readonly Argument[]): Type => {
    if (run.isAborted) return standIn(errorType);
    let outcome = outcomes.get(key) ?? session().overruns.get(key);
    if (outcome === undefined) {
      // A recursion can re-enter a conditional at one of its branches, which then counts for itself.
      if ((rules.isBranch === true ? inProgress : run.depth) > MOST_DEPTH) return tooDeep();
      if (++run.evaluations > MOST_EVALUATIONS)
        return abort(`'${rules.name}' needs more than ${MOST_EVALUATIONS} steps.`);
      const standIns = standInCount();
      inProgress++;
      try {
        outcome = evaluate(rules, args);
      } finally {
        inProgress--;
      }
      // Whether a limit is passed depends on what else the module has spent, so that verdict is the module's own.
      const isOverrun = run.isAborted || outcome.problems.some(({ code }) => code === "limit-exceeded");
      if (isOverrun && run.nesting === 0) session().overruns.set(key, outcome);
      else if (!isOverrun && standInCount() === standIns) outcomes.set(key, outcome);
    }
    // A remembered result counts as deep as it was to work out, so that no verdict depends on what came first.
    if (run.depth + outcome.height > MOST_DEPTH + 1) return tooDeep();
    if (run.nesting > 0) run.deepest = Math.max(run.deepest, run.depth + outcome.height);
    raise(outcome.problems);
    return outcome.type;
  };

  const computation: Computation = {
    id: nextId(),
    derived: undefined,
    name: rules.name,
    print: rules.print,

    definition: rules.definition,
    tests: rules.tests,
    trace: rules.trace,
    bound: rules.bound ?? (() => ANY.waiting),
    apply(given) {
      const args = withoutPresumed(given);
      const waiting = computedType(computation, args);
      const variables = (rules.awaited?.(args) ?? args).flatMap(variablesOf);
      if (variables.length > 0) return variables.includes(unsolvedType) ? unsolvedType : waiting;
      return reduce(waiting, args);
    },
  };
  return computation;
}
