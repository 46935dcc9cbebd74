import { Workspace } from "../../checker/workspace/workspace";
import { diskOf } from "../workspace/project";

export const STRICT = { ".luaurc": { languageMode: "strict" } };

/** A strict workspace with these files under `/p`. */
export function open(files: Record<string, string>) {
  return new Workspace(diskOf({ ...STRICT, ...files }), ["/p"]);
}

/** `LAW_RUNS=20` makes each property try twenty times as much, and `LAW_SEED` changes what. */
export const SEED = Number(process.env["LAW_SEED"] ?? 1);
export const runs = (usual: number) => usual * Number(process.env["LAW_RUNS"] ?? 1);
