/** Where instances are when the game runs, which is not always where the tree has them. */
import type { InstanceNode, Type } from "../../types/model";

/** The children that the engine gives every player, each with the path from `game` to what it is filled from. */
export const STARTERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["Backpack", ["StarterPack"]],
  ["StarterGear", ["StarterPack"]],
  ["PlayerGui", ["StarterGui"]],
  ["PlayerScripts", ["StarterPlayer", "StarterPlayerScripts"]],
]);

/** The class that holds the copies of each starter container's children. */
const DESTINATIONS: ReadonlyMap<string, string> = new Map([
  ["StarterPack", "Backpack"],
  ["StarterGui", "PlayerGui"],
  ["StarterPlayerScripts", "PlayerScripts"],
  ["StarterCharacterScripts", "Model"],
]);

/** The services in which a script of each class starts by itself, beside the starter containers. */
const RUNS_IN: ReadonlyMap<string, readonly string[]> = new Map([
  ["Script", ["ServerScriptService", "Workspace"]],
  ["LocalScript", ["ReplicatedFirst"]],
]);

export function isPlayerContainer(name: string): boolean {
  return STARTERS.has(name);
}

/** The part of the tree whose children a player's container starts with. */
function starterOf(game: InstanceNode | undefined, container: string): InstanceNode | undefined {
  const child = (parent: InstanceNode | undefined, className: string): InstanceNode | undefined =>
    [...(parent?.children.values() ?? [])].find((each) => each.className === className) ??
    parent?.children.get(className);
  return STARTERS.get(container)?.reduce(child, game);
}

/** `node` and all that it holds, under another parent. The children are copied when they are first asked for. */
function copyOf(node: InstanceNode, parent: InstanceNode | undefined): InstanceNode {
  let children: InstanceNode["children"] | undefined;
  const copy: InstanceNode = {
    ...node,
    parent,
    get children() {
      return (children ??= new Map([...node.children].map(([name, child]) => [name, copyOf(child, copy)])));
    },
  };
  return copy;
}

const containers = new WeakMap<InstanceNode, Map<string, InstanceNode>>();

/** A player's container with the children that it starts with, if the tree has its starter container. */
export function containerNode(game: InstanceNode | undefined, name: string): InstanceNode | undefined {
  const starter = starterOf(game, name);
  if (starter === undefined) return undefined;
  const known = containers.get(starter) ?? new Map<string, InstanceNode>();
  const node = known.get(name) ?? copyOf({ ...starter, name, className: name }, undefined);
  containers.set(starter, known.set(name, node));
  return node;
}

function isScript({ className }: InstanceNode): boolean {
  return className === "ModuleScript" || RUNS_IN.has(className);
}

function isService({ parent }: InstanceNode): boolean {
  return parent?.className === "DataModel";
}

/** Whether it only keeps other instances in order, unlike a tool, a model or a screen, which is put to use whole. */
function isStorage(node: InstanceNode): boolean {
  return node.className === "Folder" || isScript(node) || isService(node) || DESTINATIONS.has(node.className);
}

function startsWhereItIs(script: InstanceNode, services: readonly string[]): boolean {
  for (let above = script.parent; above !== undefined; above = above.parent) {
    if (DESTINATIONS.has(above.className) || services.includes(above.className)) return true;
  }
  return false;
}

/** Whether, by the time that its code runs, `node` may have been moved or cloned out of `parent`. */
function mayLeave(node: InstanceNode, parent: InstanceNode): boolean {
  if (DESTINATIONS.has(parent.className) || !isStorage(node)) return true;
  const services = RUNS_IN.get(node.className);
  // A script kept inside another is usually disabled, and handed out by it.
  return services !== undefined && (isScript(parent) || !startsWhereItIs(node, services));
}

const replaceable = new WeakSet<InstanceNode>();

/** Whether the instance is only the one that the tree suggests, so that one of any class may stand in its place. */
export function mayBeReplaced(type: Type): boolean {
  return type.kind === "extern" && type.node !== undefined && replaceable.has(type.node);
}

function asReplaceable(node: InstanceNode): InstanceNode {
  const className = DESTINATIONS.get(node.className) ?? node.className;
  const copy = { ...node, className, parent: node.parent && asReplaceable(node.parent) };
  replaceable.add(copy);
  return copy;
}

const byName = new WeakMap<InstanceNode, InstanceNode>();

/**
 * A child as a search by name finds it. A script in a screen, a model or a tool is often named after the frame or the
 * part that it drives, which lies beside it in Studio and may be found instead.
 */
export function asFoundByName(node: InstanceNode): InstanceNode {
  if (node.parent === undefined || isStorage(node.parent) || !isScript(node)) return node;
  const copy = byName.get(node) ?? { ...node };
  byName.set(node, copy);
  replaceable.add(copy);
  return copy;
}

const running = new WeakMap<InstanceNode, InstanceNode>();

/** A script as it sees itself: the ancestors that it may have left are only replaceable. */
export function asRunning(node: InstanceNode): InstanceNode {
  const { parent } = node;
  if (parent === undefined || isService(node)) return node;
  let found = running.get(node);
  if (found === undefined) {
    const above = mayLeave(node, parent) ? asReplaceable(parent) : asRunning(parent);
    running.set(node, (found = above === parent ? node : { ...node, parent: above }));
  }
  return found;
}
