/** `require("./path")`. */
import type { TreePlace } from "../context";
import type { Layout } from "../layout";
import { findOnDisk } from "./disk-paths";
import { DYNAMIC, type Outcome, targetOfNode, unknownModule } from "./target";

/** Roblox follows a string through the instance tree, which need not have the shape of the disk. */
function throughTree(path: string, { script, game }: TreePlace): Partial<Outcome> {
  const [first = "", ...rest] = path.split("/");
  const starts = new Map([
    ["@self", script],
    ["@game", game],
    [".", script?.parent],
    ["..", script?.parent?.parent],
  ]);
  let node = starts.get(first.toLowerCase());
  if (!node) return first === "@game" ? { target: DYNAMIC } : {};
  for (const name of rest) {
    if (name === "" || name === ".") continue;
    const next: typeof node | undefined = name === ".." ? node.parent : node.children.get(name);
    if (!next) {
      const stop = name === ".." ? undefined : { node, child: name };
      return first === "@game" && !node.isClosed ? { target: DYNAMIC, stop } : { stop };
    }
    node = next;
  }
  return rest.length > 0 ? { target: targetOfNode(node), stop: { node, child: undefined } } : {};
}

/** `roblox` is undefined on any other platform. The disk answers for what the tree lacks, as a bundler has it. */
export function resolveString(
  layout: Layout,
  requirer: string,
  written: string,
  roblox: TreePlace | undefined,
): Outcome {
  const path = written.replaceAll("\\", "/");
  const { target, stop } = roblox ? throughTree(path, roblox) : {};
  if (target?.kind === "file" && layout.view.isFile(target.path)) return { target };
  const found = findOnDisk(layout, requirer, path);
  if (typeof found === "string") return { target: { kind: "file", path: found } };
  const failure = unknownModule(`Cannot find the module '${written}': ${found.failure}.`);
  return { target: target ?? failure, stop, onDisk: found };
}
