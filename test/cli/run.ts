import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import type { TestContext } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { until } from "../../scripts/until";

const MAIN = fileURLToPath(new URL("../../checker/cli/main.ts", import.meta.url));
const TSX = pathToFileURL(createRequire(MAIN).resolve("tsx")).href;
const env = { ...process.env, NO_COLOR: "1" };

/** Runs the command, after the modules at the given URLs. */
export function runAfter(imports: string[], cwd: string, ...args: string[]) {
  const command = [...[TSX, ...imports].flatMap((url) => ["--import", url]), MAIN, ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8", maxBuffer: 1 << 26, env });
}

export const run = (cwd: string, ...args: string[]) => runAfter([], cwd, ...args);

/** Starts a watching command. The result waits for what it prints next to match. */
export function watching(t: TestContext, cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, ["--import", TSX, MAIN, ...args, "--watch"], { cwd, env });
  t.after(() => child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (printed += data));
  return async (pattern: RegExp) => {
    await until(
      () => pattern.test(printed),
      () => `output that matches ${pattern}, in: ${printed}`,
    );
    printed = "";
  };
}
