/** The record that `build` keeps in its output folder. Every later release must read each version of it. */
import { FILE_START } from "../problems";
import { readPlainJson } from "./json";
import type { ValueReader } from "./values";

const MANIFEST_VERSION = 1;

/** Paths have `/`, and are relative to the output folder. */
export interface Manifest {
  readonly source: string;
  /** The SHA-256 of what was written to each file. While a build replaces one, it has the old and the new. */
  readonly files: ReadonlyMap<string, readonly string[]>;
  /** The folders that a build created. */
  readonly folders: ReadonlySet<string>;
}

function entriesOf(value: unknown): [string, unknown][] | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : undefined;
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function staysInside(path: string): boolean {
  return path.split(/[/\\]/).every((name) => name !== "..") && !path.startsWith("/") && path !== "";
}

export function readManifest(text: string, reader: ValueReader): Manifest | undefined {
  const fields = new Map(entriesOf(readPlainJson(text, reader)));
  const [version, source, folders] = ["version", "source", "folders"].map((name) => fields.get(name));
  if (typeof version === "number" && version > MANIFEST_VERSION) {
    reader.complain(FILE_START, "It was written by a later release of Distinct Luau.");
    return undefined;
  }
  const entries = entriesOf(fields.get("files"));
  const files = new Map(entries?.flatMap(([path, hashes]) => (isStrings(hashes) ? [[path, hashes] as const] : [])));
  const isWhole = version === MANIFEST_VERSION && typeof source === "string" && files.size === entries?.length;
  if (isWhole && isStrings(folders) && [...files.keys(), ...folders].every(staysInside)) {
    return { source, files, folders: new Set(folders) };
  }
  reader.complain(FILE_START, "It is not the record of a build.");
  return undefined;
}

export function writeManifest({ source, files, folders }: Manifest): string {
  const record = {
    version: MANIFEST_VERSION,
    source,
    files: Object.fromEntries([...files.keys()].sort().map((path) => [path, files.get(path)])),
    folders: [...folders].sort(),
  };
  return `${JSON.stringify(record, undefined, 2)}\n`;
}
