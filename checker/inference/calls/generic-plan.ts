/** What calls of one generic signature have in common, worked out once. */
import { isOperatorFunction } from "../../reduction/operator-functions";
import { computationsIn } from "../../types/computations";
import * as make from "../../types/create";
import type { Signature, Variable } from "../../types/model";
import { substituteSignature, substitutionTo } from "../../types/substitute";
import { variablesOf } from "../../types/variables";

export interface GenericPlan {
  /** Whether it has a conditional or a type function that a call could make fail. */
  readonly computes: boolean;
  /** The generics that feed one, for which a literal keeps its own type. */
  readonly literal: readonly Variable[];
  /** The signature with no generics, if they only say "any value", as those of `print` and `typeof` do. */
  readonly plain: Signature | undefined;
}

const plans = new WeakMap<Signature, GenericPlan>();

function takesAnyValue(variable: Variable, { parameters, returns }: Signature): boolean {
  const parts = [...parameters.head, make.pack([], parameters.tail), returns];
  const users = parts.filter((part) => variablesOf(part).includes(variable));
  return users.length === 1 && users[0] !== returns && (users[0] === variable || parameters.tail === variable);
}

export function planFor(signature: Signature): GenericPlan {
  let plan = plans.get(signature);
  if (plan === undefined) {
    const { generics } = signature;
    const computations = computationsIn(signature);
    const anything = substitutionTo(generics, make.unknownType);
    plan = {
      computes: computations.length > 0,
      literal: computations.filter(({ computation }) => !isOperatorFunction(computation)).flatMap(variablesOf),
      plain: generics.every((variable) => takesAnyValue(variable, signature))
        ? substituteSignature(signature, anything)
        : undefined,
    };
    plans.set(signature, plan);
  }
  return plan;
}
