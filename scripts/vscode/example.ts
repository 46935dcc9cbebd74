import { cpSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../run";

export const EXAMPLE = join(ROOT, "examples", "lantern-market");

/** The file of the example that a newcomer sees first. */
export const EXAMPLE_FILE = "src/main.luau";

/** Copies the example into `folder`, where it can be changed freely, and gives the copy's path. */
export function copyExample(folder: string): string {
  const copy = join(realpathSync(folder), basename(EXAMPLE));
  cpSync(EXAMPLE, copy, { recursive: true });
  return copy;
}
