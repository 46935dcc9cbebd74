import { join } from "node:path";
import { ROOT } from "../run";

export const EXAMPLE = join(ROOT, "examples", "lantern-market");

/** The file of the example that a newcomer sees first. */
export const EXAMPLE_FILE = "src/main.luau";
