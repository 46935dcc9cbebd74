import type {
  Assignment,
  Call,
  Expression,
  FunctionLiteral,
  Local,
  LocalStatement,
  Node,
  SourceFile,
  Span,
} from "../syntax/ast";
import { isGlobal } from "../syntax/queries";
import { forEachChild, forEachNode } from "../syntax/walk";
import { type Bindings, blankLocalFacts, type FunctionFacts, type LocalFacts, type RequireSite } from "./bindings";

/** A function that is being walked. */
interface Frame {
  readonly func: FunctionLiteral;
  readonly facts: FunctionFacts;
  readonly outer: Frame | undefined;
  /** A type function's body never runs with the module, so nothing in it affects the functions around it. */
  readonly isTypeFunction: boolean;
}

export function bind(source: SourceFile): Bindings {
  const binder = new Binder(source.locals.map(blankLocalFacts));
  binder.visit(source.body);
  const { locals, functions, requires, assignedGlobals } = binder;
  return { locals, functions, requires, assignedGlobals };
}

/** Whether the callee is a built-in that changes the table it is given first. */
function changesFirstArgument(callee: Expression): boolean {
  if (callee.kind !== "Member") return isGlobal(callee, "setmetatable") || isGlobal(callee, "rawset");
  return callee.name.text === "insert" && !callee.isMethod && isGlobal(callee.object, "table");
}

class Binder {
  readonly functions = new Map<FunctionLiteral, FunctionFacts>();
  readonly requires: RequireSite[] = [];
  readonly assignedGlobals = new Map<string, FunctionLiteral | undefined>();
  private frame: Frame | undefined = undefined;
  private inTypeFunction = false;
  /** Outermost first. */
  private readonly loops: Span[] = [];

  constructor(readonly locals: readonly LocalFacts[]) {}

  /** The commonest nodes and the links of long chains skip `forEachChild`, which saves both time and stack. */
  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "Name":
        return node.local && this.mention(node.local);
      case "Member":
        return this.visit(node.object);
      case "String":
      case "Number":
      case "Identifier":
        return;
      case "Call":
        this.visit(node.callee);
        return this.call(node);
      case "Block":
        return forEachNode(node.statements, this.visit);
      case "Table":
        return forEachNode(node.entries, this.visit);
      case "IfClause":
        this.visit(node.condition);
        return this.visit(node.body);
      case "TableEntry":
        if (node.key !== undefined) this.visit(node.key);
        return this.visit(node.value);
      case "Binary":
        this.visit(node.left);
        return this.visit(node.right);
      case "LocalStatement":
        return this.localStatement(node);
      case "Local":
        return this.declare(node, undefined);
      case "Function":
        return this.function(node, false);
      case "Assignment":
        this.assignment(node);
        break;
      case "Return":
        if (this.frame !== undefined && node.values.length > 0) this.frame.facts.returnsValues = true;
        break;
      case "LocalFunction":
        this.declare(node.local, node.func);
        return this.function(node.func, false);
      case "FunctionStatement":
        this.write(node.target, node, node.func);
        break;
      case "CompoundAssignment":
        this.write(node.target, node, undefined);
        break;
      case "While":
      case "Repeat":
      case "NumericFor":
      case "GenericFor":
        this.loops.push(node);
        forEachChild(node, this.visit);
        this.loops.pop();
        return;
      case "TypeFunction":
        return this.function(node.func, true);
    }
    forEachChild(node, this.visit);
  };

  private declare(local: Local, initializer: Expression | undefined): void {
    const facts = this.locals[local.index];
    if (facts !== undefined) {
      facts.owner = this.frame?.func;
      facts.initializer = initializer;
    }
    if (local.annotation !== undefined) this.visit(local.annotation);
  }

  private localStatement({ locals, values }: LocalStatement): void {
    locals.forEach((local, place) => this.declare(local, values.at(place)));
    forEachNode(values, this.visit);
  }

  private assignment(statement: Assignment): void {
    for (const target of statement.targets) this.write(target, statement, undefined);
  }

  private function(func: FunctionLiteral, isTypeFunction: boolean): void {
    const { frame: outer, inTypeFunction } = this;
    const facts = { parent: outer?.func, captures: new Set<Local>(), returnsValues: false, writesOutside: false };
    this.functions.set(func, facts);
    this.frame = { func, facts, outer, isTypeFunction };
    this.inTypeFunction ||= isTypeFunction;
    if (func.self !== undefined) this.declare(func.self, undefined);
    forEachChild(func, this.visit);
    this.frame = outer;
    this.inTypeFunction = inTypeFunction;
  }

  private mention(local: Local): void {
    const owner = this.locals[local.index]?.owner;
    for (let frame = this.frame; frame !== undefined && frame.func !== owner; frame = frame.outer) {
      const captures = frame.facts.captures;
      if (captures.has(local)) return;
      captures.add(local);
    }
  }

  private call(call: Call): void {
    const { callee, args, typeArguments } = call;
    const first = args.length > 0 ? args[0] : undefined;
    if (first !== undefined) {
      if (args.length === 1 && isGlobal(callee, "require") && !this.inTypeFunction) {
        this.requires.push({ call, isDeferred: this.frame !== undefined });
      } else if (this.frame !== undefined && changesFirstArgument(callee)) this.writeThrough(first);
    }
    if (typeArguments !== undefined) forEachNode(typeArguments, this.visit);
    forEachNode(args, this.visit);
  }

  /** `func` is the function that a function statement assigns. */
  private write(target: Expression, statement: Span, func: FunctionLiteral | undefined): void {
    this.writeThrough(target);
    if (target.kind !== "Name") return;
    if (target.local !== undefined) return this.writeLocal(target.local, statement);
    this.markWriters(undefined);
    if (!this.inTypeFunction) this.assignedGlobals.set(target.name, this.assignedGlobals.get(target.name) ?? func);
  }

  private writeLocal(local: Local, statement: Span): void {
    const facts = this.locals[local.index];
    if (facts === undefined) return;
    // A loop that holds the declaration too makes a new local on each turn, so it does not repeat the write.
    const loop = this.loops.find(({ start }) => start > local.start);
    facts.lastWrite = Math.max(facts.lastWrite, (loop ?? statement).end);
    const writer = this.frame?.func;
    if (writer === undefined || writer === facts.owner) return;
    facts.writers ??= [];
    if (facts.writers.findLast((each) => each === writer || each.end <= writer.start) !== writer) {
      facts.writers.push(writer);
    }
  }

  /** Notes a change to a local, or to what a chain of fields on one leads to. */
  private writeThrough(target: Expression): void {
    let root = target;
    while (root.kind === "Member" || root.kind === "Index") root = root.object;
    if (root.kind !== "Name" || root.local === undefined || root.local.annotation !== undefined) return;
    this.markWriters(this.locals[root.local.index]?.owner);
  }

  /** Marks the functions between here and `owner`. */
  private markWriters(owner: FunctionLiteral | undefined): void {
    for (let frame = this.frame; frame !== undefined && frame.func !== owner; frame = frame.outer) {
      frame.facts.writesOutside = true;
      if (frame.isTypeFunction) return;
    }
  }
}
