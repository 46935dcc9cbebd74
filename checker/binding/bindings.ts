import type { Call, Expression, FunctionLiteral, FunctionStatement, Local } from "../syntax/ast";

export interface LocalFacts {
  /** The function that declares it, or undefined at the top level. */
  owner: FunctionLiteral | undefined;
  /** The expression at its place in its `local` statement. */
  initializer: Expression | undefined;
  /** Where the last assignment to it ends, counting a loop around that as part of it, or -1 if it has none. */
  lastWrite: number;
  /** The functions other than its owner that assign to it. */
  writers: FunctionLiteral[] | undefined;
  /**
   * The functions other than its owner that change the table it holds, by the field through which they do, or by
   * `ELEMENTS`. Kept only where it has no annotation.
   */
  mutators: Map<string, FunctionLiteral[]> | undefined;
  /** The fields that are assigned through it. Assignments inside functions count only where it has an annotation. */
  assignedFields: Set<string> | undefined;
  /** The statements `function local.name()` that are the first in its owner to assign that field. */
  methods: FunctionStatement[] | undefined;
}

/** Stands for the computed keys of a table where a field's name is wanted. */
export const ELEMENTS = "[]";

/** A call of `setmetatable` inside a function. */
export interface Constructor {
  readonly func: FunctionLiteral;
  /** The local that holds the metatable, or its `__index` where the metatable is written in the call. */
  readonly metatable: Local;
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
  /** The functions that change a field of a `self`, or the table in that field, by its name. */
  readonly selfWriters: ReadonlyMap<string, readonly FunctionLiteral[]>;
  readonly constructors: readonly Constructor[];
  readonly declaresNominal: boolean;
  /** The local that each table literal with entries is the first value of. */
  readonly initialized: ReadonlyMap<Expression, Local>;
  /** The locals that a `typeof` in a type mentions. */
  readonly mentionedInTypes: ReadonlySet<Local>;
}

export function blankLocalFacts(): LocalFacts {
  return {
    owner: undefined,
    initializer: undefined,
    lastWrite: -1,
    writers: undefined,
    mutators: undefined,
    assignedFields: undefined,
    methods: undefined,
  };
}
