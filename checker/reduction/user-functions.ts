/** A user's type function as a computation. */
import { errorType } from "../types/create";
import { settle } from "../types/literals";
import type { Computation, Type } from "../types/model";
import { raise, type ReductionProblem } from "../types/problems";
import { asType } from "../types/query";
import { chargeSteps, defineComputation, fail } from "./computation";
import { evaluateTypeFunction, type SandboxFunction } from "./sandbox/evaluate";
import { session } from "./session";

function run(func: SandboxFunction, args: readonly Type[]): Type {
  const failed = args.find((arg) => arg.kind === "error");
  if (failed !== undefined) return failed;
  const { budget } = session();
  const { spent } = budget;
  const evaluation = evaluateTypeFunction(func, args.map(settle), budget);
  chargeSteps(budget.spent - spent);
  raise(
    evaluation.prints.map((message): ReductionProblem => ({
      code: "type-function-print",
      message,
      location: undefined,
    })),
  );
  if (evaluation.kind === "type") return evaluation.type;
  if (evaluation.kind === "error") {
    const isNamed = evaluation.message.startsWith("Failed to reduce");
    return fail(isNamed ? evaluation.message : `'${func.name}' failed: ${evaluation.message}`, evaluation.location);
  }
  raise([{ code: "limit-exceeded", message: evaluation.message, location: evaluation.location }]);
  return errorType;
}

export function defineUserFunction(
  func: SandboxFunction,
  isBroken: boolean,
  definition: Computation["definition"],
): Computation {
  return defineComputation({
    name: func.name,
    definition,
    evaluate: (args) => (isBroken ? errorType : run(func, args.map(asType))),
  });
}
