import { blankLocalFacts, type FunctionFacts, type LocalFacts } from "../binding/bindings";
import { ReductionSession } from "../reduction/session";
import type { Expression, FunctionLiteral, Local, Span, Statement, TableLiteral, TypeReference } from "../syntax/ast";
import type { LineMap } from "../syntax/lines";
import { nextId } from "../types/intern";
import type { Argument, ExternType, FunctionType, GenericType, Interned, Location, Part, Type } from "../types/model";
import { AliasQueries } from "./annotations/alias-queries";
import { TypeScope } from "./annotations/scope";
import { Classes } from "./classes/classes";
import type { ModuleFacts, ModuleInput, RequireResult } from "./contract";
import type { Cause, DiagnosticCode } from "./diagnostics/diagnostic";
import type { Message } from "./diagnostics/messages";
import { classNamed } from "./environment";
import { type Finding, Frame, type LoopMemory, type PendingBody } from "./frame";
import { LENIENCIES, type Leniency } from "./leniencies";
import { seesNoNominal } from "./mix-ups";
import { Flow } from "./narrowing/flow";
import { NodeLog } from "./node-log";
import { importsSealed } from "./sealing";
import type { Reading } from "./stores/setters";

const UNBOUND_FUNCTION: FunctionFacts = {
  parent: undefined,
  captures: new Set(),
  returnsValues: true,
  writesOutside: true,
};

const WARNINGS: ReadonlySet<DiagnosticCode> = new Set(["type-function-print", "unchecked-nominal", "unused-mark"]);

/** Gives the words of a diagnostic, or undefined if it turns out not to hold. */
export type Wording = () => Message | undefined;

/** The state of checking one module. The rules are functions that take it as `cx`. */
export class Checker {
  readonly reductions = new ReductionSession();
  /** Where facts go now: `keptFacts`, but nowhere while code is checked tentatively. */
  facts: ModuleFacts | undefined;
  readonly keptFacts: ModuleFacts | undefined;
  readonly top: Frame;
  /** The frames of expressions that were checked out of turn. */
  readonly detachedFrames: Frame[] = [];
  frame: Frame;
  scope: TypeScope;

  /** By `Local.index`: the annotation, or else every type that has been assigned. */
  readonly localTypes: (Type | undefined)[];
  readonly globalTypes = new Map<string, Type>();
  /** Values that were needed, by a `typeof`, before their statement was reached. */
  readonly earlyValues = new Map<Expression, Type>();
  readonly bodies = new Map<FunctionLiteral, PendingBody>();
  /** The types of the key and value of each entry, in turn, of a table literal that was checked against an expected type. */
  readonly entryTypes = new Map<TableLiteral, readonly Type[]>();
  /** The calls at the end of such a literal that give exactly one value. */
  readonly singleValued = new Set<Expression>();
  /** The function that each result of a recursive call belongs to. */
  readonly pendingResults = new Map<Type, FunctionType>();
  /** The uses of untyped values as nominal types, and what those ask of the parameters that were stored for them. */
  readonly readings: Reading[] = [];
  readonly storedAs = new Map<FunctionType, readonly (Type | undefined)[]>();
  hasSetters = false;
  /** The names of all the fields that the module assigns, once they have been asked for. */
  assignedNames: ReadonlySet<string> | undefined = undefined;
  /** For each nominal type and computation that the module declares: turns it into data, and gives its parts. */
  readonly finishers = new Map<Interned, () => readonly Part[]>();
  /** Types with a lower id were made before this check began. */
  readonly firstId = nextId();
  /** Set once the exports are finished, after which none of their types may change. */
  hasExported = false;
  /** The functions that run where they are written, as the one given to `pcall` does. */
  readonly calledAtOnce = new Set<FunctionLiteral>();
  /** No nominal type can be named or met here, so there is no mix-up to look for. */
  readonly isPlain: boolean;
  readonly importsSealed: boolean;
  declaresSealed = false;
  /** How many `typeof` types the expression that is being checked is inside. */
  typeofDepth = 0;
  /** The locals that hold the outcome of a test, which narrows again wherever they are tested. */
  readonly storedTests = new Set<Local>();
  /** How many more stored tests the condition that is being checked may go back to. */
  replaysLeft: number | undefined = undefined;
  lines: LineMap | undefined = undefined;
  readonly classes = new Classes();
  readonly aliases = new AliasQueries();
  /** The functions of top-level tables that were declared ahead of their statements. */
  readonly hoisted = new Map<FunctionLiteral, PendingBody>();
  /** For each list of the functions that write to something, how many have been checked for a reader's sake. */
  readonly awaitedWriters = new Map<readonly FunctionLiteral[], number>();
  /** For each unannotated local, the nominal types that other functions assign to it. */
  readonly assignedElsewhere = new Map<Local, Type>();
  /** The reads and the loop variables whose types rest on what was inferred of a table. */
  readonly inferredReads = new Set<Expression | Local>();
  /** For each local that holds whether a `pcall` succeeded, the local that holds its result or its error. */
  readonly protectedResults = new Map<Local, Local>();
  /** The reads and writes of the engine's members that have an id in them, with that id marked in their types. */
  readonly idAccesses = new Map<Expression, Type>();
  /** For each loop that has needed a second pass. */
  readonly loops = new Map<Statement, LoopMemory>();
  /** Findings about annotations, which hold however often the code around them is checked. */
  readonly declarationFindings: Finding[] = [];
  /** Work that only produces diagnostics, such as resolving the annotations that nothing has needed. */
  readonly postponed: (() => unknown)[] = [];
  /** Work that only adds facts, which waits until the diagnostics are final so that it cannot change them. */
  readonly afterwards: (() => void)[] = [];
  /** The locals that hold a required module. */
  readonly imports = new Map<Local, RequireResult>();
  /** The stand-in arguments of the generic types that a conditional's pattern names without any. */
  readonly wildcards = new Map<TypeReference, readonly Argument[]>();
  /** The types that a function's conditional result tests each of its generics for. */
  readonly testedTypes = new Map<GenericType, Type[]>();

  topLevelStatements: ReadonlySet<Statement> | undefined = undefined;
  /** How many function bodies are being checked inside each other for the sake of their signatures. */
  bodyDepth = 0;
  /** Where the finished check found something, silenced or not. */
  reported: readonly Span[] | undefined = undefined;

  constructor(
    readonly input: ModuleInput,
    readonly topScope = new TypeScope(undefined),
  ) {
    this.scope = topScope;
    this.localTypes = new Array<Type | undefined>(input.source.locals.length).fill(undefined);
    this.facts = this.keptFacts = input.keepFacts
      ? {
          types: new NodeLog(),
          expected: new NodeLog(),
          scopes: new NodeLog(),
          definitions: new Map(),
          nominalNames: new Map(),
          casts: new Map(),
          unchecked: new Map(),
          guards: new Map(),
          reductions: new Map(),
        }
      : undefined;
    this.isPlain = seesNoNominal(input);
    this.importsSealed = importsSealed(input);
    this.top = this.frame = this.newFrame(undefined);
  }

  /**
   * A checker that knows what this finished one does, and can check one more function without changing it. The two
   * share their types, which is safe since only open tables, open variables and tables not yet exported are written to.
   */
  sequel(input: ModuleInput): Checker {
    const next = new Checker(input, this.topScope);
    const copy = <Key, Value>(of: (cx: Checker) => Map<Key, Value>): void => {
      const target = of(next);
      for (const [key, value] of of(this)) target.set(key, value);
    };
    const copySet = <Item>(of: (cx: Checker) => Set<Item>): void => {
      const target = of(next);
      for (const item of of(this)) target.add(item);
    };
    this.localTypes.forEach((type, index) => (next.localTypes[index] = type));
    copy((cx) => cx.globalTypes);
    copy((cx) => cx.earlyValues);
    copy((cx) => cx.bodies);
    copy((cx) => cx.pendingResults);
    copy((cx) => cx.awaitedWriters);
    copy((cx) => cx.assignedElsewhere);
    copy((cx) => cx.protectedResults);
    copy((cx) => cx.imports);
    copy((cx) => cx.idAccesses);
    copySet((cx) => cx.storedTests);
    copySet((cx) => cx.inferredReads);
    copySet((cx) => cx.classes.constructed);
    next.declaresSealed = this.declaresSealed;
    next.hasExported = true;
    return next;
  }

  tolerates(leniency: Leniency): boolean {
    const { strict, nonstrict } = LENIENCIES[leniency];
    return this.input.mode === "strict" && !this.scope.isLenient ? strict : nonstrict;
  }

  private readonly isShared = (local: Local): boolean => this.factsOfLocal(local).writers !== undefined;

  private readonly nameKey = (key: Expression): string | undefined => {
    if (key.kind === "String") return key.value;
    if (key.kind === "Number") return `[${key.value}]`;
    if (key.kind !== "Name" || key.local === undefined) return undefined;
    return this.factsOfLocal(key.local).lastWrite < 0 ? `[#${key.local.index}]` : undefined;
  };

  newFrame(literal: FunctionLiteral | undefined): Frame {
    return new Frame(literal, new Flow(this.isShared, this.nameKey));
  }

  /** A frame in which nothing is narrowed, for an expression that is checked out of turn. */
  detachedFrame(literal: FunctionLiteral | undefined): Frame {
    const frame = this.newFrame(literal);
    this.detachedFrames.push(frame);
    return frame;
  }

  factsOfLocal(local: Local): LocalFacts {
    return this.input.bindings.locals[local.index] ?? blankLocalFacts();
  }

  factsOfFunction(literal: FunctionLiteral): FunctionFacts {
    return this.input.bindings.functions.get(literal) ?? UNBOUND_FUNCTION;
  }

  /** Runs work that was put off, in the frame and scope that it belongs to. */
  inside<Result>(frame: Frame, scope: TypeScope, work: () => Result): Result {
    const outerFrame = this.frame;
    const outerScope = this.scope;
    this.frame = frame;
    this.scope = scope;
    try {
      return work();
    } finally {
      this.frame = outerFrame;
      this.scope = outerScope;
    }
  }

  /** Checks code only to see what it would narrow. It leaves no finding and no fact. */
  tentatively<Result>(work: () => Result): Result {
    const { facts } = this;
    const forget = this.frame.checkpoint();
    this.facts = undefined;
    try {
      return work();
    } finally {
      this.facts = facts;
      forget();
    }
  }

  locate({ start, end }: Span): Location {
    return { path: this.input.path, start, end };
  }

  externNamed(name: string): ExternType | undefined {
    return classNamed(this.input.environment, name);
  }

  report(span: Span, wording: Wording, cause?: Cause): void {
    this.frame.findings.push(finding(span, wording, cause));
  }

  reportUnless(leniency: Leniency, span: Span, wording: Wording, cause?: Cause): void {
    if (!this.tolerates(leniency)) this.report(span, wording, cause);
  }

  reportDeclaration(span: Span, wording: Wording, cause?: Cause): void {
    this.declarationFindings.push(finding(span, wording, cause));
  }
}

function finding({ start, end }: Span, wording: Wording, given: Cause | undefined): Finding {
  return () => {
    const message = wording();
    if (message === undefined) return undefined;
    const { code, text, related = [], cause = given } = message;
    const severity = message.severity ?? (WARNINGS.has(code) ? "warning" : "error");
    return { start, end, code, severity, message: text, related, cause };
  };
}
