/** Running one command to its end, with its time and peak memory. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import which from "which";
import type { Reported } from "../../checker/cli/report";
import { CACHE_VARIABLE, NO_CACHE } from "../../checker/server/cache/folder";
import { build, ROOT } from "../run";

export type Command = readonly [program: string, ...args: string[]];

export interface Finished {
  readonly ms: number;
  /** Peak resident memory. Undefined on a machine without GNU time. */
  readonly mib: number | undefined;
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The option of Node under which very large programs are measured. */
export const SMALL_HEAP = "--max-old-space-size=1024";

let scratch: string | undefined;

/** A new folder, which goes when this process ends. */
export function scratchFolder(): string {
  if (scratch === undefined) {
    const folder = (scratch = realpathSync(mkdtempSync(join(tmpdir(), "distinct-luau-bench-"))));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    process.once("SIGINT", () => process.exit(130));
  }
  return mkdtempSync(join(scratch, "w"));
}

/** Gives what `work` starts a cache of its own, which is empty at first. All else is measured with none. */
export async function withNewCache<Result>(work: (cache: string) => Result | Promise<Result>): Promise<Result> {
  const cache = (process.env[CACHE_VARIABLE] = scratchFolder());
  try {
    return await work(cache);
  } finally {
    process.env[CACHE_VARIABLE] = NO_CACHE;
  }
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** The folder of the build to measure: the one given, or else a new build. */
export function distFolder(given: string | undefined): string {
  if (given === undefined) build();
  const folder = resolve(given ?? join(ROOT, "dist"));
  if (!existsSync(join(folder, "cli.js"))) throw new Error(`There is no build in '${folder}': it has no cli.js.`);
  return folder;
}

const GNU_TIME = ["gtime", "time"]
  .map((name) => which.sync(name, { nothrow: true }))
  .find((path) => path !== null && spawnSync(path, ["--version"], { encoding: "utf8" }).stdout?.includes("GNU"));

export function runMeasured(command: Command, cwd: string): Finished {
  const report = join(scratchFolder(), "peak");
  const [program, ...args]: Command = GNU_TIME ? [GNU_TIME, "--format=%M", `--output=${report}`, ...command] : command;
  const began = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  const ms = performance.now() - began;
  if (error) throw new Error(`Could not run '${command[0]}': ${error.message}`);
  const kib = GNU_TIME ? Number(readFileSync(report, "utf8").trim().split("\n").at(-1)) : undefined;
  return { ms, mib: kib && kib / 1024, status, stdout, stderr };
}

/** What `check --format json` printed. Undefined when it ended without a verdict. */
export function diagnosticsIn({ status, stdout }: Finished): Reported[] | undefined {
  if ((status !== 0 && status !== 1) || !stdout.startsWith("{")) return undefined;
  const { diagnostics }: { diagnostics: Reported[] } = JSON.parse(stdout);
  return diagnostics;
}
