import type { Expression, FunctionLiteral, Span } from "../syntax/ast";
import { anyPack } from "../types/create";
import type { FunctionType, InferenceVariable, Location, Pack, TableType, Type } from "../types/model";
import type { Checker } from "./checker";
import type { Diagnostic } from "./diagnostics/diagnostic";
import type { GuardCheck } from "./functions/guards";
import type { Knowledge } from "./narrowing/captures";
import type { Flow, Reference } from "./narrowing/flow";
import type { Junction } from "./narrowing/junction";

/** A diagnostic is worded last, when the types that it names are complete. By then it may no longer hold. */
export type Finding = () => Diagnostic | undefined;

/** A function literal whose body is checked when its signature is needed, or else when its parent ends. */
export interface PendingBody {
  readonly literal: FunctionLiteral;
  readonly type: FunctionType;
  /** Whether other modules could tell if it had not been checked. */
  readonly shapesExports: boolean;
  /** The narrowings that hold inside it from where it is written. Listed only for a top-level function. */
  readonly inherited: Knowledge;
  /** Set once its check has begun. */
  frame: Frame | undefined;
  check(): void;
  /** Says that the walk has come to where it is written, so that what is known there holds inside it. */
  arrive(): void;
  /** Another version of the function, standing where this one does, for a sequel of its checker. */
  revise(cx: Checker, literal: FunctionLiteral): PendingBody;
}

export interface ReturnSite {
  readonly span: Span;
  readonly expressions: readonly Expression[];
  readonly values: Pack;
}

export interface Loop {
  readonly mark: number;
  readonly breaks: Junction;
  continues: Junction;
}

/** What earlier checks found to change at the head of a loop. */
export interface LoopMemory {
  readonly flow: Flow;
  readonly widened: ReadonlyMap<Reference, Type | undefined>;
  freshStarts: number;
}

/** The state of checking one function's body, or the top level of a module. */
export class Frame {
  readonly findings: Finding[] = [];
  readonly children: PendingBody[] = [];
  readonly returns: ReturnSite[] = [];
  readonly openTables: TableType[] = [];
  readonly variables: InferenceVariable[] = [];
  /** See `FunctionType.requirements`. */
  requirements: Map<string, Location> | undefined = undefined;
  varargs: Pack = anyPack;
  /** The annotated results. */
  declaredReturns: Pack | undefined = undefined;
  /** The results that the function's context wants, which guide literals but are not checked here. */
  expectedReturns: Pack | undefined = undefined;
  loop: Loop | undefined = undefined;
  /** Where a field of each name was last assigned. A computed key counts under the empty name. */
  fieldWrites: Map<string, number> | undefined = undefined;
  /** Set while the body of a guard is checked against its claim. */
  guard: GuardCheck | undefined = undefined;

  constructor(
    readonly literal: FunctionLiteral | undefined,
    readonly flow: Flow,
  ) {}

  /** Gives a function that forgets what has been found since, for code that is about to be checked again. */
  checkpoint(): () => void {
    const lists = [this.findings, this.children, this.returns];
    const lengths = lists.map((list) => list.length);
    return () => lists.forEach((list, index) => (list.length = lengths[index] ?? 0));
  }

  /** Of the runs of findings from `start` to each of `ends`, lets only the first that turns out to hold be reported. */
  keepFirstThatReports(start: number, ends: readonly number[]): void {
    const all = this.findings.splice(start);
    const runs = ends.map((end, index) => all.slice((ends[index - 1] ?? start) - start, end - start));
    let chosen: Finding[] | undefined;
    const choose = (): Finding[] =>
      (chosen ??= runs.find((run) => run.some((finding) => finding() !== undefined)) ?? []);
    for (const run of runs)
      for (const finding of run) this.findings.push(() => (choose() === run ? finding() : undefined));
  }

  sealTables(): void {
    for (const table of this.openTables.splice(0)) table.state = "inferred";
  }
}
