/**
 * What running some code can do, as far as it decides whether two pieces may change places. Reading a field and using
 * an operator are taken to change nothing, whatever metamethods there are.
 */
import type { Expression, FunctionLiteral, Local, Member, Name, Node, SourceFile, Span } from "../../../syntax/ast";
import { descend } from "../../../syntax/nodes";
import { forEachChild } from "../../../syntax/walk";
import { alternativesOf, baseOf } from "../../../types/query";
import type { Analysis } from "../../../workspace/analysis";
import { remembered } from "../../remembered";
import { globalPathOf, isInLibrary, makesUserdata, onlyComputes } from "./built-ins";

/** The names of the fields and globals that the file assigns, other than by defining a function at its top level. */
const replacedNames = remembered(({ body }: SourceFile) => {
  const names = new Set<string>();
  descend(body, false, (node, isInFunction) => {
    const defined = node.kind === "FunctionStatement" && isInFunction ? [node.target] : [];
    for (const target of node.kind === "Assignment" ? node.targets : defined) {
      if (target.kind === "Member") names.add(target.name.text);
      else if (target.kind === "Name") names.add(target.name);
      else if (target.kind === "Index" && target.key.kind === "String") names.add(target.key.value);
    }
    return isInFunction || node.kind === "Function";
  });
  return names;
});

/** Whether the value is a number, a string or the like, which has no identity, content or metatable of its own. */
export function isPlainValue({ module }: Analysis, node: Expression): boolean {
  const type = module.facts?.types.get(node);
  const kinds = type ? alternativesOf(baseOf(type)).map((each) => baseOf(each)) : [];
  const isPlain = (name: string): boolean => ["nil", "boolean", "number", "string"].includes(name);
  return (
    kinds.length > 0 &&
    kinds.every((each) => each.kind === "singleton" || (each.kind === "primitive" && isPlain(each.name)))
  );
}

export class Effects {
  /** It calls a function, which may do anything. */
  calls = false;
  /** It reads something that a call or an assignment to a field can change. */
  reads = false;
  writes = false;
  /** It makes a table, a function or a userdata, which is another one each time. */
  creates = false;
  mayFail = false;
  /** It may return, or leave a loop. */
  leaves = false;
  /** The locals that it reads and that are assigned somewhere. */
  readonly variables = new Set<Local>();
  readonly assigned = new Set<Local>();

  /** `owner` is the function that the code is in. Only what ends inside `within` is counted. */
  constructor(
    private readonly analysis: Analysis,
    private readonly owner: FunctionLiteral | undefined,
    private readonly within: Span,
  ) {}

  /** Whether it gives the same whenever it runs, and nothing could tell that it had. */
  get isConstant(): boolean {
    return !this.calls && !this.reads && !this.creates && this.variables.size === 0;
  }

  /** Whether it matters which of the two runs first. */
  interferesWith(other: Effects): boolean {
    return this.disturbs(other) || other.disturbs(this);
  }

  readonly add = (node: Node): void => {
    if (node.end <= this.within.start || node.start >= this.within.end) return;
    const isDone = node.end <= this.within.end;
    switch (node.kind) {
      case "Function":
        this.creates = true;
        return;
      case "Typeof":
      case "TypeFunction":
        return;
      case "Name":
        return this.readName(node);
      case "Assignment":
        node.targets.forEach((target) => this.assign(target, isDone));
        return node.values.forEach(this.add);
      case "FunctionStatement":
        return this.assign(node.target, isDone);
      case "CompoundAssignment":
        this.assign(node.target, isDone);
        break;
      case "Call":
        this.mayFail ||= isDone;
        this.calls ||= isDone && !onlyComputes(this.analysis.bindings, node);
        this.creates ||= makesUserdata(this.analysis.bindings, node);
        this.addCallee(node.callee);
        return node.args.forEach(this.add);
      case "GenericFor":
        // Its iterator has been called by the time that the body runs.
        this.calls ||= node.body.start < this.within.end;
        break;
      default:
        if (isDone) this.note(node);
    }
    forEachChild(node, this.add);
  };

  private disturbs(other: Effects): boolean {
    if (this.calls && (other.calls || other.reads || other.writes || other.leaves || other.assigned.size > 0))
      return true;
    return (this.writes && other.reads) || [...this.assigned].some((local) => other.variables.has(local));
  }

  private note(node: Node): void {
    switch (node.kind) {
      case "Member":
      case "Index":
        if (node.kind === "Index" || !this.isLibraryMember(node)) this.reads = this.mayFail = true;
        return;
      case "Table":
        this.creates = true;
        this.mayFail ||= node.entries.some(({ key }) => key && key.kind !== "Identifier" && key.kind !== "String");
        return;
      case "Binary":
        if (node.operator === "and" || node.operator === "or") return;
        if (node.operator !== "==" && node.operator !== "~=") return this.operate([node.left, node.right]);
        // `__eq` is only tried between two tables or two userdata.
        this.reads ||= !isPlainValue(this.analysis, node.left) && !isPlainValue(this.analysis, node.right);
        return;
      case "Unary":
        return node.operator === "not" ? undefined : this.operate([node.operand]);
      case "Interpolated":
        return this.operate(node.expressions);
      case "Return":
      case "Break":
      case "Continue":
        this.leaves = true;
        return;
      default:
    }
  }

  /** An operator on a table looks into it. */
  private operate(operands: readonly Expression[]): void {
    this.reads ||= !operands.every((operand) => isPlainValue(this.analysis, operand));
    const isLiteral = (node: Expression): boolean =>
      node.kind === "Binary" ? isLiteral(node.left) && isLiteral(node.right) : ["Number", "String"].includes(node.kind);
    this.mayFail ||= !operands.every(isLiteral);
  }

  private readName({ name, local }: Name): void {
    const { bindings } = this.analysis;
    const facts = local && bindings.locals[local.index];
    if (local === undefined || facts === undefined) this.reads ||= bindings.assignedGlobals.has(name);
    else if (facts.lastWrite >= 0) {
      this.variables.add(local);
      this.reads ||= facts.writers !== undefined || facts.owner !== this.owner;
    }
  }

  private isLibraryMember(node: Member): boolean {
    return isInLibrary(globalPathOf(this.analysis.bindings, node) ?? "");
  }

  /** A method is looked up after its arguments. A function that the file never replaces is taken to stay. */
  private addCallee(callee: Expression): void {
    const { source, module } = this.analysis;
    const name = callee.kind === "Member" ? callee.name.text : callee.kind === "Name" && !callee.local && callee.name;
    const stays = name && !replacedNames(source).has(name) && module.facts?.types.get(callee)?.kind === "function";
    if (stays || (callee.kind === "Member" && callee.isMethod)) forEachChild(callee, this.add);
    else this.add(callee);
  }

  private assign(target: Expression, isDone: boolean): void {
    forEachChild(target, this.add);
    if (!isDone) return;
    if (target.kind === "Name" && target.local) this.assigned.add(target.local);
    else this.writes = true;
  }
}

export function ownerAmong(ancestors: readonly Node[]): FunctionLiteral | undefined {
  return ancestors.findLast((node) => node.kind === "Function");
}

/** The effects of the part of `root` that has run by the end of `within`, from its start on. */
export function effectsOf(
  analysis: Analysis,
  owner: FunctionLiteral | undefined,
  root: Node,
  within: Span = root,
): Effects {
  const effects = new Effects(analysis, owner, within);
  effects.add(root);
  return effects;
}
