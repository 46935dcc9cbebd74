/** The files that `--baseline` and `--write-baseline` name. */
import * as fs from "node:fs";
import { counted } from "../features/counted";
import { disk } from "../server/disk";
import { LineMap } from "../syntax/lines";
import {
  type BaselineEntry,
  isDamagedBaseline,
  readBaseline,
  writeBaseline,
} from "../workspace/configuration/baseline";
import { readSafely } from "../workspace/configuration/store";
import { decode } from "../workspace/encoding";
import type { FileSystem } from "../workspace/files";
import { folderOf } from "../workspace/paths";
import { type Baseline, entriesFor, nameInBaseline } from "../workspace/policy";
import { reasonOf } from "../workspace/problems";
import { CommandError } from "./exit";
import { placeOf } from "./places";
import { entriesOutside, type Ratchet } from "./ratchet";
import { replaceFile } from "./replace-file";
import { harmless } from "./terminal";

function trying<Result>(verb: "use" | "write", name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CommandError(`Cannot ${verb} the baseline '${name}': ${reasonOf(error)}`);
  }
}

function bytesOf(files: FileSystem, path: string): Uint8Array | undefined {
  if (files.kindOf(path) === "folder") throw new Error("it is a folder.");
  return files.read(path);
}

/** The baseline, or else what is wrong with the text and where. */
function parse(path: string, text: string): Baseline | string {
  const { value, problem } = readSafely(text, readBaseline);
  if (value) return { path, entries: value };
  return `line ${new LineMap(text).positionAt(problem?.start ?? 0).line + 1}: ${problem?.message}`;
}

export function loadBaseline(files: FileSystem, name: string): Baseline {
  return trying("use", name, () => {
    const path = placeOf(name);
    const bytes = bytesOf(files, path);
    if (!bytes) throw new Error("there is no such file. '--write-baseline' makes one.");
    const baseline = parse(path, decode(bytes).text);
    if (typeof baseline === "string") throw new Error(baseline);
    return baseline;
  });
}

/** Where a baseline is to be written. It is opened before the check, so that a wrong name is told at once. */
export class BaselineTarget {
  readonly path: string;
  private readonly bytes: Uint8Array | undefined;
  private readonly text: string;
  /** What the file holds now, if that can be read. */
  private readonly earlier: Baseline | undefined;

  constructor(private readonly name: string) {
    this.path = placeOf(name);
    this.bytes = trying("write", name, () => bytesOf(disk, this.path));
    this.text = this.bytes ? decode(this.bytes).text : "";
    const parsed = parse(this.path, this.text);
    this.earlier = typeof parsed === "string" ? undefined : parsed;
    if (this.earlier || this.text.trim() === "" || isDamagedBaseline(this.text)) return;
    throw new CommandError(
      `Cannot write the baseline '${name}': the file holds something other than a baseline of this release. ` +
        "Choose another name, or delete it.",
    );
  }

  /** Records the files at or below the places, and keeps what `base` has for others. Gives a line for the summary. */
  write(ratchet: Ratchet, places: readonly string[], files: readonly string[], base = this.earlier): string {
    const byPath = base ? entriesOutside(base, places) : new Map<string, readonly BaselineEntry[]>();
    for (const path of files) byPath.set(path, ratchet.recordOf(path) ?? (base ? entriesFor(base, path) : []));
    const plain = writeBaseline(new Map([...byPath].map(([path, all]) => [nameInBaseline(this.path, path), all])));
    // Git on Windows checks the file out with CRLF.
    const text = this.text.includes("\r\n") ? plain.replaceAll("\n", "\r\n") : plain;
    if (text !== this.text) trying("write", this.name, () => this.save(Buffer.from(text)));
    return `Wrote ${counted([...byPath.values()].flat().length, "problem")} to the baseline '${harmless(this.name)}'.\n`;
  }

  private save(bytes: Uint8Array): void {
    if (!this.bytes) {
      fs.mkdirSync(folderOf(this.path), { recursive: true });
      fs.writeFileSync(this.path, "", { flag: "wx" });
    }
    if (!replaceFile(this.path, this.bytes ?? new Uint8Array(), bytes)) throw new Error("it changed during the check.");
  }
}
