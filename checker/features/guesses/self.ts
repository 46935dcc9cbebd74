/** What an unannotated `self` is meant to be. The checker cannot assume it, but an editor may suggest it. */
import type { Expression, FunctionStatement, Local, Node } from "../../syntax/ast";
import { forEachChild, pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import { findNamed, propertyNames } from "../../types/lookup";
import type { Property, Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";

const instances = new WeakMap<Analysis, Map<Type, Type>>();

function classOf({ module }: Analysis, { target }: FunctionStatement): Type | undefined {
  return target.kind === "Member" ? module.facts?.types.get(target.object) : undefined;
}

/** The table that a call of `setmetatable` makes an instance of the class. */
function constructedBy({ module }: Analysis, node: Node, owner: Type): Type | undefined {
  if (node.kind !== "Call" || node.callee.kind !== "Name" || node.callee.name !== "setmetatable") return undefined;
  const [table, metatable] = node.args.map((argument) => module.facts?.types.get(argument));
  return metatable && (metatable === owner || findNamed(metatable, "__index")?.read === owner) ? table : undefined;
}

function instanceOf(analysis: Analysis, block: Node, owner: Type): Type {
  const [constructed, assigned] = [new Map<string, Property>(), new Map<string, Property>()];
  const addAll = (type: Type, into: Map<string, Property>): void => {
    for (const name of propertyNames(type)) {
      const property = findNamed(type, name);
      if (property !== undefined && !into.has(name)) into.set(name, property);
    }
  };
  const addAssigned = (target: Expression): void => {
    if (target.kind !== "Member" || target.object.kind !== "Name" || target.object.name !== "self") return;
    const { text, start, end } = target.name;
    const type = analysis.module.facts?.types.get(target) ?? make.anyType;
    const earlier = assigned.get(text);
    if (text === "" || (earlier !== undefined && earlier.read !== make.nilType)) return;
    assigned.set(text, make.property(type, type, earlier?.location ?? { path: analysis.path, start, end }));
  };
  const visit = (node: Node, isInClass: boolean): void => {
    const table = constructedBy(analysis, node, owner);
    if (table !== undefined) addAll(table, constructed);
    if (isInClass && node.kind === "Assignment") node.targets.forEach(addAssigned);
    const inside = node.kind === "FunctionStatement" ? classOf(analysis, node) === owner : isInClass;
    forEachChild(node, (child) => visit(child, inside));
  };
  visit(block, false);
  addAll(owner, constructed);
  return make.tableType(make.members(new Map([...assigned, ...constructed])), "inferred");
}

/** The members of the method's class, and the fields that its constructors and methods set. */
export function presumedSelf(analysis: Analysis, local: Local): Type | undefined {
  const func = analysis.bindings.locals[local.index]?.owner;
  if (local.name !== "self" || local.annotation || (func?.self ?? func?.parameters[0]) !== local) return undefined;
  const path = pathTo(analysis.source.body, local.end);
  const index = path.findIndex((node) => node.kind === "FunctionStatement" && node.func === func);
  const [block, method] = [path[index - 1], path[index]];
  const owner = method?.kind === "FunctionStatement" ? classOf(analysis, method) : undefined;
  if (block === undefined || owner === undefined) return undefined;
  const known = instances.get(analysis) ?? new Map<Type, Type>();
  const instance = known.get(owner) ?? instanceOf(analysis, block, owner);
  instances.set(analysis, known.set(owner, instance));
  return instance;
}
