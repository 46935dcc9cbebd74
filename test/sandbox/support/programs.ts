/**
 * The programs in `programs/`. A blank line ends each, and its `-->` lines are what Luau 0.735 printed for it, with
 * unprintable bytes escaped.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toByteString } from "../../../checker/syntax/bytes";
import { CALL_HELPER } from "./calls";
import { run } from "./run";

export const FOLDER = join(__dirname, "..", "programs");

/** On the first line of every program. `try` prints what a call gives, or its error. */
export const PRELUDE = `local function try(...) print(pcall(...)) end ${CALL_HELPER}`;

export interface Program {
  readonly code: string;
  readonly expected: readonly string[];
}

export function programFiles(): string[] {
  return readdirSync(FOLDER).sort();
}

export function readPrograms(file: string): Program[] {
  const blocks = readFileSync(join(FOLDER, file), "utf8").trim().split("\n\n");
  return blocks.map((block) => {
    const lines = block.split("\n");
    return {
      code: lines.filter((line) => !line.startsWith("-->")).join("\n"),
      expected: lines.filter((line) => line.startsWith("-->")).map((line) => line.slice("--> ".length)),
    };
  });
}

/** One printed line, with `|` for a tab and `$` at its end, so that spaces show. */
export function escapeLine(bytes: string): string {
  const escape = (byte: string) => (byte === "\t" ? " | " : `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`);
  return `${bytes.replace(/[^ -~]/g, escape)}$`;
}

export function outputOf(code: string): string[] {
  const evaluation = run(`${PRELUDE}do ${code}\nend return types.any`);
  const lines = evaluation.prints.map((line) => escapeLine(toByteString(line)));
  return evaluation.kind === "type" ? lines : [...lines, `${evaluation.kind}: ${evaluation.message}`];
}
