/** Runs type functions straight from source text, with no checker around them. */
import assert from "node:assert/strict";
import { Budget } from "../../../checker/reduction/sandbox/budget";
import type { SandboxAlias, SandboxFunction } from "../../../checker/reduction/sandbox/declarations";
import { evaluateTypeFunction, type Evaluation } from "../../../checker/reduction/sandbox/evaluate";
import { parse } from "../../../checker/syntax/parse";
import type { Type } from "../../../checker/types/model";

export type Scope = Map<string, SandboxFunction | SandboxAlias>;

/** Adds the type functions of a module to a scope, and gives the last one. */
export function declare(source: string, scope: Scope = new Map(), allowsProblems = false): SandboxFunction {
  const file = parse(source);
  if (!allowsProblems) assert.deepEqual(file.problems, []);
  let last: SandboxFunction | undefined;
  for (const statement of file.body.statements) {
    if (statement.kind !== "TypeFunction") continue;
    const { name, func } = statement;
    const lookup = (wanted: string) => scope.get(wanted);
    last = { kind: "function", name: name.text, path: "main.luau", literal: func, source, lookup, wrap: undefined };
    scope.set(last.name, last);
  }
  return last!;
}

export function evaluate(func: SandboxFunction, args: readonly Type[] = [], budget = new Budget()): Evaluation {
  return evaluateTypeFunction(func, args, budget);
}

/** Runs statements as the body of `main(a, b)`. */
export function run(body: string, args: Type[] = [], scope?: Scope, budget?: Budget): Evaluation {
  return evaluate(declare(`type function main(a, b) ${body}\nend`, scope), args, budget);
}

export function typeOf(evaluation: Evaluation): Type {
  if (evaluation.kind !== "type") assert.fail(evaluation.message);
  return evaluation.type;
}

export function errorOf(evaluation: Evaluation): string {
  assert.equal(evaluation.kind, "error");
  return evaluation.message;
}

/** What the statements print, when they run to their end. */
export function printed(body: string, args: Type[] = [], scope?: Scope): string {
  const evaluation = run(`do ${body}\nend return types.any`, args, scope);
  typeOf(evaluation);
  return evaluation.prints.join("\n");
}
