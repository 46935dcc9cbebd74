/**
 * The file of old diagnostics that a team has chosen to live with. It is kept in version control, so every later release
 * must read each version of it.
 */
import type { Span } from "../../syntax/ast";
import { comparePaths } from "../paths";
import { FILE_START } from "../problems";
import { readJson } from "./json";
import type { Value, ValueReader } from "./values";

const FORMAT = "distinct-luau-baseline";
const VERSION = 1;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})(?: .*)?$/m;

/** One diagnostic. It has no line number, so that it stays true while the code around it changes. */
export interface BaselineEntry {
  /** Any text, since a later release may have written it. */
  readonly code: string;
  /** The line of code that it is on. */
  readonly source: string;
  readonly message: string;
}

/** By path, relative to the baseline's folder. */
export type BaselineEntries = ReadonlyMap<string, readonly BaselineEntry[]>;

function isText(value: Value | undefined, text: string): boolean {
  return value?.kind === "scalar" && value.value === text;
}

function readEntry(item: Value, reader: ValueReader): BaselineEntry | [] {
  const fields = reader.record(item, "Each entry of a baseline");
  const [code, source, message] = ["code", "source", "message"].map((name) =>
    reader.string(fields.get(name), `'${name}'`),
  );
  if (code !== undefined && source !== undefined && message !== undefined) return { code, source, message };
  reader.complain(item, "Each entry of a baseline needs a 'code', a 'source' and a 'message'.");
  return [];
}

function conflictIn(text: string): Span | undefined {
  const marker = CONFLICT_MARKER.exec(text);
  return marker ? { start: marker.index, end: marker.index + marker[0].length } : undefined;
}

/** Undefined for a file with any fault: half a baseline would pass old errors off as new. */
export function readBaseline(text: string, reader: ValueReader): BaselineEntries | undefined {
  const conflict = conflictIn(text);
  if (conflict) reader.complain(conflict, "The baseline has a merge conflict. Resolve it, or run '--write-baseline'.");
  if (!text.includes(FORMAT)) reader.complain(FILE_START, "This is not a baseline. '--write-baseline' makes one.");
  const fields = reader.record(readJson(text, reader), "A baseline");
  const [format, version, files] = ["format", "version", "files"].map((name) => fields.get(name));
  if (version && isLater(version)) {
    reader.complain(version, "The baseline was written by a later release of Distinct Luau. Update this one.");
  } else if (!isText(format, FORMAT) || version?.kind !== "scalar" || version.value !== VERSION || !files) {
    reader.complain(FILE_START, `A baseline needs "format": "${FORMAT}", "version": ${VERSION} and "files".`);
  }
  const entries = new Map<string, BaselineEntry[]>();
  for (const { name, value } of reader.fields(files, "'files'")) {
    // A merge can leave a file listed twice.
    const earlier = entries.get(name.normalize()) ?? [];
    const listed = reader.items(value, `'${name}'`).flatMap((item) => readEntry(item, reader));
    entries.set(name.normalize(), [...earlier, ...listed]);
  }
  return reader.problem ? undefined : entries;
}

function isLater(version: Value): boolean {
  return version.kind === "scalar" && typeof version.value === "number" && version.value > VERSION;
}

/** Whether a text that cannot be read was once a baseline of this version, and so may be written afresh. */
export function isDamagedBaseline(text: string): boolean {
  return text.includes(`"${FORMAT}"`) && new RegExp(`"version":\\s*${VERSION}\\b`).test(text);
}

function lineOf({ code, source, message }: BaselineEntry): string {
  const fields = Object.entries({ code, source, message }).map(([name, text]) => `"${name}": ${JSON.stringify(text)}`);
  return `      { ${fields.join(", ")} }`;
}

/** JSON with one line for each entry, in an order that does not depend on where the code is in its file. */
export function writeBaseline(entries: BaselineEntries): string {
  const blocks = [...entries]
    .filter(([, listed]) => listed.length > 0)
    .sort(([left], [right]) => comparePaths(left, right))
    .map(([path, listed]) => `    ${JSON.stringify(path)}: [\n${listed.map(lineOf).sort().join(",\n")}\n    ]`);
  const files = blocks.length > 0 ? `{\n${blocks.join(",\n")}\n  }` : "{}";
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "files": ${files}\n}\n`;
}
