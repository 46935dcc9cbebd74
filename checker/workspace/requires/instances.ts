/** `require(script.Parent.Name)` and its kin. */
import { modulePathOf, SCRIPT_EXTENSIONS } from "../file-names";
import type { FileView } from "../file-view";
import { fullNameOf, type TreeNode } from "../instances/tree";
import { childOf, foldersFrom, nameOf, parentOf } from "../paths";
import type { InstancePath, Step } from "./argument";
import { throughPlayer } from "./player-containers";
import { DYNAMIC, type Outcome, type Target, targetOfNode, unknownModule } from "./target";

/** Properties whose value is an instance that is only known at run time. They are never missing children. */
const INSTANCE_PROPERTIES = new Set(["LocalPlayer", "Value", "CurrentCamera", "PrimaryPart", "Adornee"]);

function takeStep(node: TreeNode, step: Step): TreeNode | undefined {
  switch (step.kind) {
    case "parent":
      return node.parent;
    case "service":
      return [...node.children.values()].find((child) => child.className === step.name) ?? node.children.get(step.name);
    case "ancestor": {
      let ancestor = node.parent;
      while (ancestor && ancestor.name !== step.name) ancestor = ancestor.parent;
      return ancestor;
    }
    default:
      return node.children.get(step.name);
  }
}

function notFound(node: TreeNode, step: Step): Target {
  if (step.kind !== "member" && step.kind !== "child") return DYNAMIC;
  return { kind: "dynamic", reason: node.whyUnknown ?? `\`${step.name}\` was not found in \`${fullNameOf(node)}\`.` };
}

function missingChild(node: TreeNode, step: Step, isStrict: boolean): Target {
  if (step.kind !== "member" && step.kind !== "child") return DYNAMIC;
  // Every service exists, whether or not the tree has it.
  const mayBeProperty =
    step.kind === "member" && (INSTANCE_PROPERTIES.has(step.name) || node.className === "DataModel");
  if (!node.isClosed && (!isStrict || mayBeProperty)) return notFound(node, step);
  return unknownModule(`Cannot find the module: '${fullNameOf(node)}' has no child '${step.name}'.`);
}

export function resolveInTree(start: TreeNode, path: InstancePath, isStrict: boolean): Outcome {
  let node = start;
  for (const [index, step] of path.steps.entries()) {
    const next = takeStep(node, step);
    if (!next) {
      const copied = throughPlayer(node, path.steps.slice(index));
      if (copied) return resolveInTree(copied.container, { ...path, steps: copied.steps }, isStrict);
      const isChild = step.kind !== "parent" && step.kind !== "ancestor";
      const target = path.isUnchecked ? notFound(node, step) : missingChild(node, step, isStrict);
      return { target, stop: isChild ? { node, child: step.name } : undefined };
    }
    node = next;
  }
  return { target: targetOfNode(node), stop: { node, child: undefined } };
}

function stepOnDisk(place: string, step: Step): string | undefined {
  switch (step.kind) {
    case "parent":
      return parentOf(place);
    case "service":
      return undefined;
    case "ancestor":
      return foldersFrom(place).find((folder) => folder !== place && nameOf(folder) === step.name);
    default:
      return /^\.{0,2}$|[/\\]/.test(step.name) ? undefined : childOf(place, step.name);
  }
}

/** For a script that no tree maps: a guess that instances are laid out as the files are, kept if it finds one. */
export function resolveOnDisk(view: FileView, requirer: string, steps: readonly Step[]): Target {
  let place: string | undefined = modulePathOf(requirer);
  for (const step of steps) place = place && stepOnDisk(place, step);
  const stems = place === undefined ? [] : [place, childOf(place, "init"), childOf(place, ".src")];
  const candidates = stems.flatMap((stem) => SCRIPT_EXTENSIONS.map((extension) => stem + extension));
  const path = candidates.find((candidate) => view.isFile(candidate));
  return path === undefined ? DYNAMIC : { kind: "file", path };
}
