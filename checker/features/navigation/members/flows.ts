/** The places in a file where a value of one type is used as another. */
import type { Call, Expression, FunctionLiteral, Node, TableLiteral } from "../../../syntax/ast";
import { descend } from "../../../syntax/nodes";
import { withoutCasts } from "../../../syntax/queries";
import { signatureOf } from "../../../types/create";
import { findIndexer } from "../../../types/lookup";
import type { FunctionType, Type } from "../../../types/model";
import { valueAt } from "../../../types/query";
import type { Analysis } from "../../../workspace/analysis";
import { isScript } from "../../../workspace/file-names";
import { canHoldFields } from "./content";
import { layersOf } from "./layers";
import { ownersIn } from "./owners";

export interface FlowSink {
  flow(from: Type, to: Type): void;
  /** A function that is written or called here. */
  meet(func: FunctionType): void;
  /** What this module returns, or a script that it requires. */
  meetModule(path: string, value: Type): void;
}

class Flows {
  /** The calls that have been followed, by the types in them. A parameter has an overload for each call of it. */
  private readonly calls = new Set<string>();

  constructor(
    private readonly analysis: Analysis,
    private readonly sink: FlowSink,
  ) {}

  visit(node: Node, func: FunctionLiteral | undefined): void {
    const expected = this.analysis.module.facts?.expected.get(node);
    if (expected) this.flowFrom(node, expected);
    switch (node.kind) {
      case "Name":
        // An unannotated parameter has one type inside its function and another in the signature.
        return node.local && !node.local.annotation ? this.flow(this.typeOf(node), this.typeOf(node.local)) : undefined;
      case "Call":
        return this.call(node);
      case "Function":
        return this.functionsOf(node).forEach((type) => this.sink.meet(type));
      case "Return":
        return this.returned(node.values, func);
      case "LocalStatement":
        return this.flowList(node.values, (index) => this.typeOf(node.locals[index]));
      case "Assignment":
        return this.flowList(node.values, (index) => this.typeOf(node.targets[index]));
      case "FunctionStatement":
        return this.flowFrom(node.func, this.typeOf(node.target));
      case "Cast":
        return this.flowFrom(withoutCasts(node), this.typeOf(node));
      case "IfExpression":
        return [node.whenTrue, node.whenFalse].forEach((branch) => this.flowFrom(branch, this.typeOf(node)));
      case "Binary":
        if (node.operator === "or") this.flowFrom(node.left, this.typeOf(node));
        return node.operator === "or" ? this.flowFrom(node.right, this.typeOf(node)) : undefined;
      case "Table":
        return this.rows(node);
      default:
    }
  }

  private typeOf(node: Node | undefined): Type | undefined {
    return node && this.analysis.module.facts?.types.get(node);
  }

  private flow(from: Type | undefined, to: Type | undefined): void {
    if (from && to) this.sink.flow(from, to);
  }

  private flowFrom(node: Node, to: Type | undefined): void {
    if (to) for (const from of ownersIn(this.analysis).typesOf(node)) this.sink.flow(from, to);
  }

  private functionsOf(node: Node): FunctionType[] {
    const types = ownersIn(this.analysis).typesOf(node);
    return types.flatMap((type) => layersOf(type)).filter((layer) => layer.kind === "function");
  }

  private flowList(values: readonly Expression[], targetAt: (index: number) => Type | undefined): void {
    values.forEach((value, index) => this.flowFrom(value, targetAt(index)));
    const last = values.at(-1);
    for (const func of last?.kind === "Call" ? this.functionsOf(last.callee) : []) {
      const further = signatureOf(func).returns.head.slice(1);
      further.forEach((type, index) => this.flow(type, targetAt(values.length + index)));
    }
  }

  private call({ callee, args }: Call): void {
    const values = callee.kind === "Member" && callee.isMethod ? [callee.object, ...args] : args;
    const last = values.at(-1);
    const key =
      [callee, ...values].map((node) => this.idsOf(node)).join(" ") +
      (last?.kind === "Call" ? `>${this.idsOf(last.callee)}` : "");
    if (this.calls.has(key)) return;
    this.calls.add(key);
    for (const func of this.functionsOf(callee)) {
      this.sink.meet(func);
      this.flowList(values, (index) => valueAt(signatureOf(func).parameters, index));
    }
  }

  private idsOf(node: Node): string {
    return ownersIn(this.analysis)
      .typesOf(node)
      .flatMap((type) => (canHoldFields(type) ? type.id : []))
      .join();
  }

  private returned(values: readonly Expression[], func: FunctionLiteral | undefined): void {
    if (func === undefined) return this.flowList(values.slice(0, 1), () => this.analysis.module.exports.value);
    for (const type of this.functionsOf(func))
      this.flowList(values, (index) => valueAt(signatureOf(type).returns, index));
  }

  /** The checker keeps one row of each shape, and the others are used as that one. */
  private rows(table: TableLiteral): void {
    const type = this.typeOf(table);
    const element = type && findIndexer(type)?.read;
    for (const { key, value } of table.entries)
      if (key?.kind !== "Identifier" && key?.kind !== "String") this.flowFrom(value, element);
  }
}

export function findFlows(analysis: Analysis, sink: FlowSink): void {
  sink.meetModule(analysis.path, analysis.module.exports.value);
  for (const result of analysis.requires.values())
    if (result.kind === "module" && isScript(result.path)) sink.meetModule(result.path, result.exports.value);
  const flows = new Flows(analysis, sink);
  descend<FunctionLiteral | undefined>(analysis.source.body, undefined, (node, func) => {
    flows.visit(node, func);
    return node.kind === "Function" ? node : func;
  });
}
