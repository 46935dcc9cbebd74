import { disk } from "../../server/disk";
import { readManifest, type Manifest } from "../../workspace/configuration/manifest";
import { readSafely } from "../../workspace/configuration/store";
import { decode } from "../../workspace/encoding";
import { MANIFEST_FILE } from "../../workspace/file-names";
import { childOf } from "../../workspace/paths";

/** Undefined when the folder has none. Throws when it has one that cannot be used. */
export function loadManifest(folder: string): Manifest | undefined {
  const bytes = disk.read(childOf(folder, MANIFEST_FILE));
  if (!bytes) return undefined;
  const { value, problem } = readSafely(decode(bytes).text, readManifest);
  if (problem) throw new Error(`its '${MANIFEST_FILE}' cannot be used. ${problem.message}`);
  return value;
}
