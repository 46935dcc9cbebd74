/** Why a rename is not made, in the user's terms. */
import type { Location } from "../../../types/model";
import { nameOf } from "../../../workspace/paths";
import type { Workspace } from "../../../workspace/workspace";

export interface Refusal {
  readonly kind: "refused";
  readonly reason: string;
}

export function refuse(reason: string): Refusal {
  return { kind: "refused", reason };
}

/** Such as `shop.luau:12`. */
export function describePlace(workspace: Workspace, { path, start }: Location): string {
  return `${nameOf(path)}:${(workspace.linesOf(path)?.positionAt(start).line ?? 0) + 1}`;
}
