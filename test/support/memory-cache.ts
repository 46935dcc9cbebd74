import { createHash } from "node:crypto";
import type { CacheStore, Table } from "../../checker/workspace/cache/store";

/** Copies what it is given, as a file would, and refuses what a file could not hold. */
export function memoryCache(): CacheStore {
  const table = <Entry>(): Table<Entry> => {
    const entries = new Map<string, Entry>();
    return {
      get: (path) => structuredClone(entries.get(path)),
      set: (path, entry) => void entries.set(path, structuredClone(entry)),
    };
  };
  return { outlines: table(), checks: table(), digest: (data) => createHash("sha256").update(data).digest("hex") };
}
