/** What loading a module can do, read from its syntax. That decides whether its `require` may be moved or dropped. */
import type { Call, Expression, FunctionLiteral, Local, Node } from "../../../syntax/ast";
import { calledGlobal } from "../../../syntax/nodes";
import { withoutCasts } from "../../../syntax/queries";
import { forEachChild } from "../../../syntax/walk";
import { isDataModule } from "../../../workspace/file-names";
import type { RequireSites } from "../../../workspace/requires/sites";
import type { Workspace } from "../../../workspace/workspace";
import { onlyValueOf } from "../../locals";
import { globalPathOf, isInLibrary, onlyComputes } from "../code/built-ins";
import { originOf } from "./origins";

/** Each includes those before it. */
export const enum Loading {
  /** It only builds its own values. */
  Builds,
  /** It also looks at other modules' values or at instances. */
  Reads,
  /** It may do anything. */
  Acts,
}

const HARMLESS =
  /^(?:assert|error|getmetatable|i?pairs|next|newproxy|raw(?:get|equal|len)|select|tostring|unpack|string\.(?!gsub)\w+|utf8\.\w+|table\.(?:clone|concat|create|find|pack|unpack)|(?!Instance\.)[A-Z]\w*\.new)$/;
const CHANGES_FIRST_ARGUMENT = /^(?:setmetatable|rawset|table\.(?:freeze|insert|remove|clear))$/;
const MAKES_TABLE = /^table\.(?:clone|create|pack)$/;
const LOOKING_METHODS =
  /^(?:FindFirst\w+|WaitForChild|GetChildren|GetDescendants|GetAttribute|Is(?:A|Server|Client|Studio))$/;

/** One module's loading, with the functions that it calls. */
class Load {
  level = Loading.Builds;
  private readonly entered = new Set<FunctionLiteral>();

  constructor(
    private readonly loads: Loads,
    private readonly loaded: RequireSites,
  ) {}

  visit(module: RequireSites, node: Node): void {
    if (this.level === Loading.Acts || ["Function", "Typeof", "TypeFunction"].includes(node.kind)) return;
    if (node.kind === "Call") return this.call(module, node);
    if (node.kind === "Assignment") node.targets.forEach((target) => this.assign(module, target));
    else if (node.kind === "CompoundAssignment" || node.kind === "FunctionStatement") this.assign(module, node.target);
    else if (node.kind === "ErrorStatement" || node.kind === "ErrorExpression") this.raise(Loading.Acts);
    else if (node.kind === "GenericFor" && !node.values.every((value) => this.isOwnTable(module, value)))
      this.raise(Loading.Reads);
    else if (node.kind === "Member" || node.kind === "Index") {
      const isLibrary = isInLibrary(globalPathOf(module.bindings, node) ?? "");
      if (!isLibrary && !this.isOwnTable(module, node.object)) this.raise(Loading.Reads);
    }
    forEachChild(node, (child) => this.visit(module, child));
  }

  private raise(level: Loading): void {
    if (level > this.level) this.level = level;
  }

  /** Whether the local came into being with this load. */
  private isOwn({ bindings, source }: RequireSites, local: Local): boolean {
    const owner = bindings.locals[local.index]?.owner;
    return source === this.loaded.source || (owner !== undefined && this.entered.has(owner));
  }

  private isOwnTable(module: RequireSites, expression: Expression | undefined): boolean {
    const value = expression && withoutCasts(expression);
    if (value?.kind === "Name")
      return (
        value.local !== undefined &&
        this.isOwn(module, value.local) &&
        this.isOwnTable(module, onlyValueOf(module, value.local))
      );
    if (value?.kind !== "Call") return value?.kind === "Table";
    const name = globalPathOf(module.bindings, value.callee) ?? "";
    return MAKES_TABLE.test(name) || (name === "setmetatable" && this.isOwnTable(module, value.args[0]));
  }

  private assign(module: RequireSites, target: Expression): void {
    let isOwn = module.source === this.loaded.source;
    if (target.kind === "Member" || target.kind === "Index") isOwn = this.isOwnTable(module, target.object);
    else if (target.kind === "Name" && target.local) isOwn = this.isOwn(module, target.local);
    if (!isOwn) this.raise(Loading.Acts);
  }

  private call(module: RequireSites, call: Call): void {
    const { callee, args } = call;
    if (calledGlobal(call) === "require") return this.raise(this.loads.of(module.targets.get(call)));
    for (const argument of args) this.visit(module, argument);
    const name = globalPathOf(module.bindings, callee) ?? "";
    if (onlyComputes(module.bindings, call) || (name === "Instance.new" && args.length === 1)) return;
    if (CHANGES_FIRST_ARGUMENT.test(name))
      return this.isOwnTable(module, args[0]) ? undefined : this.raise(Loading.Acts);
    if (HARMLESS.test(name)) {
      const isOwn = (value: Expression): boolean =>
        ["String", "Number"].includes(value.kind) || this.isOwnTable(module, value);
      return args.every(isOwn) ? undefined : this.raise(Loading.Reads);
    }
    const method = callee.kind === "Member" && callee.isMethod ? callee : undefined;
    if (method?.name.text === "GetService" && globalPathOf(module.bindings, method.object) === "game") return;
    this.visit(module, callee);
    const origin = originOf(this.loads.workspace, { module, node: callee });
    if (origin?.node.kind === "Function") this.enter(origin.module, origin.node);
    else this.raise(LOOKING_METHODS.test(method?.name.text ?? "") ? Loading.Reads : Loading.Acts);
  }

  private enter(module: RequireSites, func: FunctionLiteral): void {
    if (module.source !== this.loaded.source) this.raise(Loading.Reads);
    if (this.entered.has(func)) return;
    this.entered.add(func);
    this.visit(module, func.body);
  }
}

export class Loads {
  private readonly known = new Map<string, Loading>();

  constructor(readonly workspace: Workspace) {}

  /** A module that is not known, does not parse or is on a cycle may do anything. */
  of(path: string | undefined): Loading {
    if (path === undefined) return Loading.Acts;
    if (isDataModule(path)) return Loading.Builds;
    const known = this.known.get(path);
    if (known !== undefined) return known;
    this.known.set(path, Loading.Acts);
    const module = this.workspace.requiresOf(path);
    if (module === undefined || module.source.problems.length > 0) return Loading.Acts;
    const load = new Load(this, module);
    load.visit(module, module.source.body);
    this.known.set(path, load.level);
    return load.level;
  }
}
