import type { Call, Expression, FunctionLiteral, Local } from "../syntax/ast";

export interface LocalFacts {
  /** The function that declares it, or undefined at the top level. */
  owner: FunctionLiteral | undefined;
  /** The expression at its place in its `local` statement. */
  initializer: Expression | undefined;
  /** Where the last assignment to it ends, counting a loop around that as part of it, or -1 if it has none. */
  lastWrite: number;
  /** The functions other than its owner that assign to it. */
  writers: FunctionLiteral[] | undefined;
}

export interface FunctionFacts {
  readonly parent: FunctionLiteral | undefined;
  /** The outer locals that it, or a function inside it, mentions. */
  readonly captures: Set<Local>;
  returnsValues: boolean;
  /** Whether it, or a function inside it, assigns to a global, to an unannotated outer local or to a field of one. */
  writesOutside: boolean;
}

export interface RequireSite {
  readonly call: Call;
  /** Inside a function, so it does not run while the module loads. */
  readonly isDeferred: boolean;
}

export interface Bindings {
  /** By `Local.index`. */
  readonly locals: readonly LocalFacts[];
  readonly functions: ReadonlyMap<FunctionLiteral, FunctionFacts>;
  /** Each call of the global `require` with one argument. */
  readonly requires: readonly RequireSite[];
  /** The globals that the module assigns to, each with the function of its first `function name()` statement. */
  readonly assignedGlobals: ReadonlyMap<string, FunctionLiteral | undefined>;
}

export function blankLocalFacts(): LocalFacts {
  return { owner: undefined, initializer: undefined, lastWrite: -1, writers: undefined };
}
