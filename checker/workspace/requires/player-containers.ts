/** The engine fills each player's containers with copies of what the starter containers hold. */
import { STARTERS } from "../../inference/roblox/places";
import type { TreeNode } from "../instances/tree";
import type { Step } from "./argument";

/** For each of a player's containers, the classes that lead from the game to its original. */
const ORIGINALS: ReadonlyMap<string, readonly string[]> = new Map([
  ...STARTERS,
  ["Character", ["StarterPlayer", "StarterCharacterScripts"]],
]);

/** Where a script that climbs out of its copy of a starter container has in fact come to a player. */
const ABOVE_STARTERS = new Set(["StarterPlayer", "DataModel"]);

export function originalOf(step: Step | undefined): readonly string[] | undefined {
  return step && step.kind !== "parent" && step.kind !== "service" ? ORIGINALS.get(step.name) : undefined;
}

export function isContainerStep(step: Step | undefined): boolean {
  return originalOf(step) !== undefined;
}

/** How many of the steps, none of which the tree can take from `node`, lead to a player. */
function stepsToPlayer(node: TreeNode, [first]: readonly Step[]): number | undefined {
  if (node.className === "Players") return 1;
  if (node.className === "DataModel" && first && "name" in first && first.name === "Players") return 2;
  return ABOVE_STARTERS.has(node.className) || first?.kind === "ancestor" ? 0 : undefined;
}

/** If the steps go through a player's container: its original, and the steps that are left to take from there. */
export function throughPlayer(
  node: TreeNode,
  steps: readonly Step[],
): { readonly container: TreeNode; readonly steps: readonly Step[] } | undefined {
  const count = stepsToPlayer(node, steps);
  const classes = count === undefined ? undefined : originalOf(steps[count]);
  if (count === undefined || !classes) return undefined;
  let container: TreeNode | undefined = node;
  while (container.parent) container = container.parent;
  for (const wanted of classes) {
    container = [...(container?.children.values() ?? [])].find(({ className }) => className === wanted);
  }
  return container && { container, steps: steps.slice(count + 1) };
}
