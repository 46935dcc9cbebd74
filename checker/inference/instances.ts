/** The types of the instances in a Rojo tree, whose children are fields. */
import * as make from "../types/create";
import { anyBecause } from "../types/dynamic";
import { findNamed } from "../types/lookup";
import type { ExternType, InstanceNode, Members, Type } from "../types/model";
import { inherits } from "../types/query";
import { mapUnion } from "../types/union";
import type { Checker } from "./checker";
import { classNamed, type Environment } from "./environment";

const nodeTypes = new WeakMap<Environment, WeakMap<InstanceNode, ExternType>>();

export function instanceType(environment: Environment, node: InstanceNode): Type {
  if (node.whyUnknown !== undefined && node.children.size === 0) return anyBecause(node.whyUnknown);
  let known = nodeTypes.get(environment);
  if (known === undefined) nodeTypes.set(environment, (known = new WeakMap()));
  let type = known.get(node);
  if (type === undefined) {
    const parent = classNamed(environment, node.className) ?? classNamed(environment, "Instance");
    if (parent === undefined) return make.anyType;
    type = make.externType(parent.name, parent, () => membersOfNode(environment, node, parent), parent.location, node);
    known.set(node, type);
  }
  return type;
}

function membersOfNode(environment: Environment, node: InstanceNode, ownClass: ExternType): Members {
  const result = make.members();
  for (const [name, child] of node.children) {
    // A property hides a child of the same name, except where the property is that very child, as a service is.
    const hiding = findNamed(ownClass, name)?.read;
    if (hiding === undefined || hiding === classNamed(environment, child.className)) {
      result.properties.set(name, make.property(instanceType(environment, child), undefined));
    }
  }
  const parent = node.parent === undefined ? make.anyType : instanceType(environment, node.parent);
  result.properties.set("Parent", make.property(parent, findNamed(ownClass, "Parent")?.write));
  return result;
}

const unplaced = new WeakMap<ExternType, InstanceNode>();

/** An instance that is reached from the game, but of which the tree knows only the class. */
export function unplacedInstance(environment: Environment, ownClass: ExternType): Type {
  let node = unplaced.get(ownClass);
  if (node === undefined) {
    unplaced.set(
      ownClass,
      (node = { name: ownClass.name, className: ownClass.name, parent: undefined, children: new Map() }),
    );
  }
  return instanceType(environment, node);
}

export function instanceGlobal(cx: Checker, name: string): Type | undefined {
  if (name !== "script" && name !== "game" && name !== "workspace") return undefined;
  const { environment, script, game } = cx.input;
  const node = name === "script" ? script : name === "game" ? game : game?.children.get("Workspace");
  if (node !== undefined) return instanceType(environment, node);
  const declared = environment.global(name);
  return declared?.kind === "extern" ? unplacedInstance(environment, declared) : undefined;
}

/** Most games keep much of their tree in Studio, so a child that the project lacks may well exist. */
export function allowsUnknownChildren(cx: Checker, type: Type): boolean {
  return type.kind === "extern" && type.node !== undefined && !cx.input.strictInstances;
}

export function isInstance(cx: Checker, type: Type): type is ExternType {
  const root = type.kind === "extern" ? cx.externNamed("Instance") : undefined;
  return type.kind === "extern" && root !== undefined && inherits(type, root);
}

/** An instance that is a property of one in the game, as `Players.LocalPlayer` is, is in the game too. */
export function asReached(cx: Checker, type: Type): Type {
  return mapUnion(type, (member) =>
    isInstance(cx, member) && member.node === undefined ? unplacedInstance(cx.input.environment, member) : member,
  );
}
