/** What all conditional types and type functions share: waiting for generics, and evaluating equal arguments once. */
import { anyType, computedType } from "../types/create";
import { nextId } from "../types/intern";
import type { Argument, Computation, Type } from "../types/model";
import { unsolvedType } from "../types/open-variables";
import { collecting, raise, type ReductionProblem } from "../types/problems";
import { variablesOf } from "../types/variables";

export interface ComputationRules {
  readonly name: string;
  evaluate(args: readonly Argument[]): Type;
  /** The arguments that must have no type variables left. The default is all of them. */
  awaited?(args: readonly Argument[]): readonly Argument[];
  bound?(args: readonly Argument[]): Type;
  readonly print?: Computation["print"];
}

interface Outcome {
  readonly type: Type;
  readonly problems: readonly ReductionProblem[];
}

export function defineComputation(rules: ComputationRules): Computation {
  // The waiting form is interned, so it serves as the key for its arguments and goes when they do.
  const outcomes = new WeakMap<Type, Outcome>();
  const computation: Computation = {
    id: nextId(),
    derived: undefined,
    name: rules.name,
    print: rules.print,
    bound: (args) => rules.bound?.(args) ?? anyType,
    apply(args) {
      const waiting = computedType(computation, args);
      const variables = (rules.awaited?.(args) ?? args).flatMap(variablesOf);
      if (variables.length > 0) return variables.includes(unsolvedType) ? unsolvedType : waiting;
      let outcome = outcomes.get(waiting);
      if (outcome === undefined) {
        const problems: ReductionProblem[] = [];
        outcome = { type: collecting(problems, () => rules.evaluate(args)), problems };
        outcomes.set(waiting, outcome);
      }
      raise(outcome.problems);
      return outcome.type;
    },
  };
  return computation;
}
