import type { RequireResult } from "../../inference/contract";
import { fullNameOf, isScriptClass, type TreeNode } from "../instances/tree";
import type { Gap } from "../set-up/gap";
import type { Failure } from "./disk-paths";

/** Where a require leads, before any module is checked. */
export type Target = { readonly kind: "file"; readonly path: string } | Exclude<RequireResult, { kind: "module" }>;

/** A target, and how far the search came if that is not a file. */
export interface Outcome {
  readonly target: Target;
  /** The last instance that was reached, and the child that it lacks. */
  readonly stop?: { readonly node: TreeNode; readonly child: string | undefined } | undefined;
  readonly onDisk?: Failure;
}

/** A require that waits for a step of the project's set-up. It gives `any`, and the gap gets the diagnostic. */
export interface HeldUp {
  readonly kind: "dynamic";
  readonly reason: string;
  readonly gap: Gap;
  /** Whether the require would be an error if there were no gap to blame, and no cast around it. */
  readonly isError: boolean;
}

export function isHeldUp(target: Target): target is HeldUp {
  return "gap" in target;
}

export const DYNAMIC = { kind: "dynamic" } as const;

export function unknownModule(message: string): Extract<Target, { kind: "failed" }> {
  return { kind: "failed", code: "unknown-module", message };
}

export function targetOfNode(node: TreeNode): Target {
  if (node.whyUnknown !== undefined) return { kind: "dynamic", reason: node.whyUnknown };
  if (node.className === "ModuleScript") {
    if (node.file !== undefined) return { kind: "file", path: node.file };
    return { kind: "dynamic", reason: `The project has no Luau or data file for \`${fullNameOf(node)}\`.` };
  }
  if (node.className !== "Folder" && !isScriptClass(node.className)) return DYNAMIC;
  return unknownModule(`'${fullNameOf(node)}' is a ${node.className}, and only a ModuleScript can be required.`);
}
