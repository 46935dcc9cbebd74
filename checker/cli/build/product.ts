/** What one source file becomes. */
import { statSync } from "node:fs";
import * as speller from "../../features/casts/spell";
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { lowerFile } from "../../lowering/lower";
import { disk } from "../../server/disk";
import { decode, encode } from "../../workspace/encoding";
import { isScript } from "../../workspace/file-names";
import type { FileSystem } from "../../workspace/files";
import type { Workspace } from "../../workspace/workspace";
import { PERMISSIONS, type Product } from "./output-folder";

/**
 * A diagnostic is why the file keeps its last good output. Undefined if the file has vanished, which makes its output
 * stale at the next build. Throws if it cannot be read.
 */
export function productOf(
  workspace: Workspace,
  path: string,
  files: FileSystem = disk,
): Product | Diagnostic | undefined {
  const bytes = files.read(path);
  const stats = bytes && statSync(path, { throwIfNoEntry: false });
  if (!bytes || !stats) return undefined;
  const copy = { bytes, mode: stats.mode & PERMISSIONS };
  if (!isScript(path)) return copy;
  const { text, encoding } = decode(bytes);
  if (workspace.textOf(path) !== text) workspace.fileChanged(path);
  const lowered = lowerFile(workspace, path, speller);
  if (!lowered || workspace.textOf(path) !== text) throw new Error("it changed while it was being built");
  if (lowered.kind === "text") return lowered.text === text ? copy : { ...copy, bytes: encode(lowered.text, encoding) };
  // An ignored or installed file may be in another dialect of Lua, and is not the user's to mend.
  const isForeign = !workspace.isReported(path) && workspace.analyze(path)?.source.hasOwnSyntax === false;
  return isForeign ? copy : lowered.problem;
}
