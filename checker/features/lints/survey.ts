/** One walk of a file, which sorts out what the lints look at. */
import type * as ast from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import { forEachChild, forEachNode } from "../../syntax/walk";
import type { Analysis } from "../../workspace/analysis";

export interface SurveyedFunction {
  readonly literal: ast.FunctionLiteral;
  readonly parent: SurveyedFunction | undefined;
  /** Its first `return` that has values. */
  valueReturn: ast.ReturnStatement | undefined;
}

export interface Reference {
  readonly name: ast.Name;
  /** An update such as `+=` reads the name too. A `type` reference is one in an annotation, which never runs. */
  readonly role: "read" | "write" | "update" | "type";
  readonly within: SurveyedFunction | undefined;
  /** Inside an `if` or a loop of its function. */
  readonly isConditional: boolean;
  readonly inTypeFunction: boolean;
}

export interface Declaration {
  readonly local: ast.Local;
  readonly by: ast.LocalStatement | ast.LocalFunction | ast.FunctionLiteral | ast.NumericFor | ast.GenericFor;
  readonly within: SurveyedFunction | undefined;
  /** What its name meant until now. */
  readonly hides: Declaration | undefined;
  readonly references: Reference[];
}

type Loop = ast.WhileStatement | ast.RepeatStatement | ast.NumericFor | ast.GenericFor;
type NodesByKind = { readonly [Kind in ast.Node["kind"]]: Extract<ast.Node, { kind: Kind }> };
type Lists = { [Kind in keyof NodesByKind]?: NodesByKind[Kind][] };

export function isRead({ role }: Reference): boolean {
  return role !== "write";
}

export class Survey {
  readonly functions: SurveyedFunction[] = [];
  readonly declarations: Declaration[] = [];
  /** In the order in which they would run. */
  readonly globals = new Map<string, Reference[]>();
  /** The names and fields that are assigned to or defined, each with its statement. */
  readonly targets = new Map<ast.Expression, ast.Assignment | ast.FunctionStatement>();
  readonly loopsWithBreak = new Set<Loop>();

  private readonly lists: Lists = {};
  private readonly byIndex: (Declaration | undefined)[];
  private readonly visible = new Map<string, Declaration | undefined>();
  private readonly inScope: Declaration[] = [];
  private within: SurveyedFunction | undefined;
  private loop: Loop | undefined;
  private isConditional = false;
  private inTypeFunction = false;
  private inType = false;

  constructor(readonly analysis: Analysis) {
    this.byIndex = analysis.source.locals.map(() => undefined);
    this.visit(analysis.source.body);
  }

  /** Every node of a kind but `Name`, each before those inside it. */
  all<Kind extends keyof NodesByKind>(kind: Kind): readonly NodesByKind[Kind][] {
    return this.lists[kind] ?? [];
  }

  textOf({ start, end }: ast.Span): string {
    return this.analysis.source.text.slice(start, end);
  }

  /** Whether a local or a global of the file has the name. */
  isMentioned(name: string): boolean {
    return this.visible.has(name) || this.globals.has(name);
  }

  /** Whether the host or the configuration provides the global. */
  isProvided({ name: { name }, inTypeFunction }: Reference): boolean {
    const { environment, context } = this.analysis;
    const provider = inTypeFunction ? environment.inTypeFunctions : environment;
    return provider?.global(name) !== undefined || context.configuration.globals.includes(name);
  }

  private list<Kind extends keyof NodesByKind>(kind: Kind, node: NodesByKind[Kind]): void {
    const lists: { [Each in Kind]?: NodesByKind[Each][] } = this.lists;
    (lists[kind] ??= []).push(node);
  }

  private readonly visit = (node: ast.Node): void => {
    if (node.kind === "Name") return this.refer(node, this.inType ? "type" : "read");
    if (node.kind === "Identifier") return;
    this.list(node.kind, node);
    switch (node.kind) {
      case "Block":
        return this.visitBlock(node);
      case "Function":
        return this.visitFunction(node);
      case "LocalStatement":
        forEachChild(node, this.visit);
        return node.locals.forEach((local) => this.declare(local, node));
      case "LocalFunction":
        this.declare(node.local, node);
        return this.visit(node.func);
      case "Assignment":
        forEachNode(node.values, this.visit);
        return node.targets.forEach((target) => this.visitTarget(target, node));
      case "FunctionStatement":
        this.visitTarget(node.target, node);
        return this.visit(node.func);
      case "CompoundAssignment":
        if (node.target.kind !== "Name") break;
        this.refer(node.target, "update");
        return this.visit(node.value);
      case "If":
      case "While":
      case "Repeat":
      case "NumericFor":
      case "GenericFor":
        return this.visitControl(node);
      case "Typeof":
      case "TypeReference":
      case "TypeFunction":
        return this.visitType(node);
      case "Break":
        return void (this.loop && this.loopsWithBreak.add(this.loop));
      case "Return":
        if (this.within && node.values.length > 0) this.within.valueReturn ??= node;
        break;
      default:
    }
    forEachChild(node, this.visit);
  };

  private visitBlock({ statements }: ast.Block): void {
    const depth = this.inScope.length;
    forEachNode(statements, this.visit);
    this.leaveScope(depth);
  }

  private visitFunction(literal: ast.FunctionLiteral): void {
    const { within, loop, isConditional } = this;
    const depth = this.inScope.length;
    this.within = { literal, parent: within, valueReturn: undefined };
    this.functions.push(this.within);
    [this.loop, this.isConditional] = [undefined, false];
    for (const local of parametersOf(literal)) this.declare(local, literal);
    forEachChild(literal, this.visit);
    this.leaveScope(depth);
    [this.within, this.loop, this.isConditional] = [within, loop, isConditional];
  }

  private visitControl(node: ast.IfStatement | Loop): void {
    const { loop, isConditional } = this;
    const depth = this.inScope.length;
    [this.loop, this.isConditional] = [node.kind === "If" ? loop : node, true];
    if (node.kind === "NumericFor") this.declare(node.local, node);
    if (node.kind === "GenericFor") for (const local of node.locals) this.declare(local, node);
    forEachChild(node, this.visit);
    this.leaveScope(depth);
    [this.loop, this.isConditional] = [loop, isConditional];
  }

  private visitType(node: ast.TypeofNode | ast.TypeReference | ast.TypeFunction): void {
    const { inType, inTypeFunction } = this;
    this.inType = node.kind !== "TypeFunction";
    this.inTypeFunction ||= node.kind === "TypeFunction";
    forEachChild(node, this.visit);
    [this.inType, this.inTypeFunction] = [inType, inTypeFunction];
  }

  private visitTarget(target: ast.Expression, statement: ast.Assignment | ast.FunctionStatement): void {
    this.targets.set(target, statement);
    if (target.kind === "Name") this.refer(target, "write");
    else this.visit(target);
  }

  private declare(local: ast.Local, by: Declaration["by"]): void {
    if (local.name === "") return;
    const declaration = { local, by, within: this.within, hides: this.visible.get(local.name), references: [] };
    this.declarations.push(declaration);
    this.byIndex[local.index] = declaration;
    this.inScope.push(declaration);
    this.visible.set(local.name, declaration);
  }

  private leaveScope(depth: number): void {
    for (const { local, hides } of this.inScope.splice(depth).reverse()) this.visible.set(local.name, hides);
  }

  private refer(name: ast.Name, role: Reference["role"]): void {
    const { within, isConditional, inTypeFunction } = this;
    const reference = { name, role, within, isConditional, inTypeFunction };
    const list = name.local ? this.byIndex[name.local.index]?.references : this.globals.get(name.name);
    if (list !== undefined) list.push(reference);
    else if (name.local === undefined) this.globals.set(name.name, [reference]);
  }
}
