/** The types of the instances in a Rojo tree, whose children are fields. */
import * as make from "../types/create";
import { ANY, anyBecause } from "../types/dynamic";
import { findNamed } from "../types/lookup";
import type { ExternType, InstanceNode, Members, Type } from "../types/model";
import { alternativesOf, baseOf, inherits, partsOf } from "../types/query";
import { mapUnion } from "../types/union";
import type { Checker } from "./checker";
import { classNamed, type Environment } from "./environment";
import { isBuiltIn } from "./roblox/engine";
import { asFoundByName, asRunning, containerNode, isPlayerContainer, mayBeReplaced } from "./roblox/places";

const nodeTypes = new WeakMap<Environment, WeakMap<InstanceNode, ExternType>>();

export function instanceType(environment: Environment, node: InstanceNode): Type {
  if (node.whyUnknown !== undefined && node.children.size === 0) return anyBecause(node.whyUnknown);
  let known = nodeTypes.get(environment);
  if (known === undefined) nodeTypes.set(environment, (known = new WeakMap()));
  let type = known.get(node);
  if (type === undefined) {
    const parent = classNamed(environment, node.className) ?? classNamed(environment, "Instance");
    if (parent === undefined) return ANY.outsideTree;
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
      result.properties.set(name, make.property(instanceType(environment, asFoundByName(child)), undefined));
    }
  }
  const parent = node.parent === undefined ? ANY.outsideTree : instanceType(environment, node.parent);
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

/** A player's `PlayerGui` or the like, with the children that it starts with. */
export function playerContainer(cx: Checker, player: Type, name: string): Type | undefined {
  const { environment } = cx.input;
  const owner = isPlayerContainer(name) ? baseOf(player) : undefined;
  const declared = owner?.kind === "extern" && owner.name === "Player" ? findNamed(owner, name) : undefined;
  if (declared?.read?.kind !== "extern" || !isBuiltIn(declared.location)) return undefined;
  const node = containerNode(cx.input.game, name);
  return node === undefined ? unplacedInstance(environment, declared.read) : instanceType(environment, node);
}

export function instanceGlobal(cx: Checker, name: string): Type | undefined {
  if (name !== "script" && name !== "game" && name !== "workspace") return undefined;
  const { environment, script, game } = cx.input;
  const node =
    name === "script" ? script && asRunning(script) : name === "game" ? game : game?.children.get("Workspace");
  if (node !== undefined) return instanceType(environment, node);
  const declared = environment.global(name);
  return declared?.kind === "extern" ? unplacedInstance(environment, declared) : undefined;
}

/** Most games keep much of their tree in Studio, so a child that the project lacks may well exist. */
export function allowsUnknownChildren(cx: Checker, type: Type): boolean {
  return (
    type.kind === "extern" &&
    type.node !== undefined &&
    cx.tolerates("unknownChild") &&
    (!cx.input.strictInstances || mayBeReplaced(type))
  );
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

/** An ancestor that a template may have left is only sure to be an `Instance`. */
export function asAnyInstance(cx: Checker, type: Type): Type {
  return (mayBeReplaced(type) ? cx.externNamed("Instance") : undefined) ?? type;
}

/** Whether the value is such an ancestor, and an instance of some class is wanted. */
export function mayProveToBe(cx: Checker, actual: Type, expected: Type): boolean {
  const isClass = (type: Type): boolean => partsOf(type).some((part) => isInstance(cx, part));
  return mayBeReplaced(actual) && cx.tolerates("movedTemplate") && alternativesOf(expected).some(isClass);
}
