/** Running other programs from the project's scripts. */
import type { SpawnSyncOptions } from "node:child_process";
import { dirname } from "node:path";
import spawn from "cross-spawn";

export const ROOT = dirname(__dirname);

/** Runs a program to its end, by default in the project's root, and throws unless it succeeds. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { error, status, signal, stderr } = spawn.sync(program, [...args], { cwd: ROOT, stdio: "inherit", ...options });
  if (error) throw new Error(`Could not run '${program}': ${error.message}`);
  if (status !== 0) {
    throw new Error(`'${[program, ...args].join(" ")}' ended with ${signal ?? `status ${status}`}.\n${stderr ?? ""}`);
  }
}

export function build(): void {
  run(process.execPath, ["esbuild.mjs"]);
}

/** Runs a script's body, and reports its failure as a message and an exit status. */
export function main(body: () => Promise<void> | void): void {
  Promise.resolve()
    .then(body)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exitCode = 1;
    });
}
