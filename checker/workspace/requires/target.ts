import type { RequireResult } from "../../inference/contract";
import { fullNameOf, isScriptClass, type TreeNode } from "../instances/tree";

/** Where a require leads, before any module is checked. */
export type Target = { readonly kind: "file"; readonly path: string } | Exclude<RequireResult, { kind: "module" }>;

export const DYNAMIC = { kind: "dynamic" } as const;

export function unknownModule(message: string): Extract<Target, { kind: "failed" }> {
  return { kind: "failed", code: "unknown-module", message };
}

export function targetOfNode(node: TreeNode): Target {
  if (node.className === "ModuleScript") return node.file === undefined ? DYNAMIC : { kind: "file", path: node.file };
  if (node.className !== "Folder" && !isScriptClass(node.className)) return DYNAMIC;
  return unknownModule(`'${fullNameOf(node)}' is a ${node.className}, and only a ModuleScript can be required.`);
}
