import type {
  Assignment,
  Call,
  Expression,
  FunctionLiteral,
  FunctionStatement,
  Local,
  LocalStatement,
  Node,
  SourceFile,
  Span,
} from "../syntax/ast";
import { isGlobal, isTableFunction, nameOfAccess, nameOfEntry, withoutCasts } from "../syntax/queries";
import { forEachChild, forEachNode } from "../syntax/walk";
import {
  type Bindings,
  blankLocalFacts,
  type Constructor,
  ELEMENTS,
  type FunctionFacts,
  type LocalFacts,
  type RequireSite,
} from "./bindings";

/** A function that is being walked. */
interface Frame {
  readonly func: FunctionLiteral;
  readonly facts: FunctionFacts;
  readonly outer: Frame | undefined;
  /** A type function's body never runs with the module, so nothing in it affects the functions around it. */
  readonly isTypeFunction: boolean;
}

export function bind(source: SourceFile): Bindings {
  return bindNode(source.body, source.locals.map(blankLocalFacts));
}

/** Fills in `locals`. One that is left out is captured as a local of the top level is, but no write to it is noted. */
export function bindNode(node: Node, locals: readonly LocalFacts[]): Bindings {
  const binder = new Binder(locals);
  binder.visit(node);
  return binder;
}

/** Whether the callee is a built-in that changes the table it is given first. */
export function changesFirstArgument(callee: Expression): boolean {
  if (callee.kind !== "Member") return isGlobal(callee, "setmetatable") || isGlobal(callee, "rawset");
  return isTableFunction(callee, "insert");
}

/** The local at the start of a chain of fields, in a metatable or in the `__index` of one that is written out. */
function metatableHolder(metatable: Expression): Local | undefined {
  let root = withoutCasts(metatable);
  if (root.kind === "Table") root = root.entries.find((entry) => nameOfEntry(entry) === "__index")?.value ?? root;
  while (root.kind === "Member") root = root.object;
  return root.kind === "Name" ? root.local : undefined;
}

function addWriter(writers: Map<string, FunctionLiteral[]>, key: string, func: FunctionLiteral): void {
  const known = writers.get(key);
  if (known === undefined) writers.set(key, [func]);
  else if (known.at(-1) !== func) known.push(func);
}

class Binder implements Bindings {
  readonly selfWriters = new Map<string, FunctionLiteral[]>();
  readonly constructors: Constructor[] = [];
  readonly initialized = new Map<Expression, Local>();
  readonly mentionedInTypes = new Set<Local>();

  declaresNominal = false;
  private typeofDepth = 0;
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
        this.method(node);
        this.write(node.target, node, node.func);
        break;
      case "Typeof":
        this.typeofDepth++;
        this.visit(node.expression);
        this.typeofDepth--;
        return;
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
      case "TypeAlias":
        this.declaresNominal ||= node.nominal !== undefined;
        break;
      case "TypeFunction":
        this.declaresNominal ||= node.nominal !== undefined;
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
    if (initializer?.kind === "Table" && initializer.entries.length > 0) this.initialized.set(initializer, local);
    if (local.annotation !== undefined) this.visit(local.annotation);
  }

  private localStatement({ locals, values }: LocalStatement): void {
    locals.forEach((local, place) => this.declare(local, values.at(place)));
    forEachNode(values, this.visit);
  }

  private assignment(statement: Assignment): void {
    for (const target of statement.targets) this.write(target, statement, undefined);
  }

  private method(statement: FunctionStatement): void {
    const { target } = statement;
    const local = target.kind === "Member" && target.object.kind === "Name" ? target.object.local : undefined;
    const facts = local && this.locals[local.index];
    if (target.kind !== "Member" || local === undefined || facts === undefined || facts.owner !== this.frame?.func)
      return;
    if (facts.assignedFields?.has(target.name.text) !== true) (facts.methods ??= []).push(statement);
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
    if (this.typeofDepth > 0) this.mentionedInTypes.add(local);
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
      } else if (this.frame !== undefined && changesFirstArgument(callee)) {
        this.writeThrough(first, ELEMENTS);
        const metatable = args[1] && isGlobal(callee, "setmetatable") ? metatableHolder(args[1]) : undefined;
        if (metatable !== undefined) this.constructors.push({ func: this.frame.func, metatable });
      }
    }
    if (typeArguments !== undefined) forEachNode(typeArguments, this.visit);
    forEachNode(args, this.visit);
  }

  /** `func` is the function that a function statement assigns. */
  private write(target: Expression, statement: Span, func: FunctionLiteral | undefined): void {
    this.writeThrough(target, undefined);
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
  private writeThrough(target: Expression, innermost: string | undefined): void {
    let [root, key] = [target, innermost];
    for (; root.kind === "Member" || root.kind === "Index"; root = root.object) key = nameOfAccess(root) ?? ELEMENTS;
    const local = root.kind === "Name" ? root.local : undefined;
    const facts = local && this.locals[local.index];
    if (local === undefined || facts === undefined) return;
    const writer = this.frame?.func;
    const isDirect = (target.kind === "Member" || target.kind === "Index") && target.object === root;
    if (key !== undefined && isDirect && (writer === undefined || local.annotation !== undefined))
      (facts.assignedFields ??= new Set()).add(key);
    if (local.annotation !== undefined) return;
    this.markWriters(facts.owner);
    if (key === undefined) return;
    if (writer !== undefined && local.name === "self") addWriter(this.selfWriters, key, writer);
    if (writer !== undefined && writer !== facts.owner) addWriter((facts.mutators ??= new Map()), key, writer);
  }

  /** Marks the functions between here and `owner`. */
  private markWriters(owner: FunctionLiteral | undefined): void {
    for (let frame = this.frame; frame !== undefined && frame.func !== owner; frame = frame.outer) {
      frame.facts.writesOutside = true;
      if (frame.isTypeFunction) return;
    }
  }
}
