import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { until } from "../../scripts/until";
import { BUILT } from "../support/platform";
import { beforeRemoving } from "../workspace/temporary-folder";

const MAIN = fileURLToPath(new URL("../../checker/cli/main.ts", import.meta.url));
const env = { ...process.env, NO_COLOR: "1" };

/** The command that Node runs with these arguments. */
export function commandOf(...start: string[]) {
  return {
    run: (cwd: string, ...args: string[]) =>
      spawnSync(process.execPath, [...start, ...args], { cwd, encoding: "utf8", maxBuffer: 1 << 26, env }),

    /** Starts it with `--watch`. The result waits for what it prints next to match. */
    watching(t: TestContext, cwd: string, ...args: string[]) {
      const child = spawn(process.execPath, [...start, ...args, "--watch"], { cwd, env });
      const ended = once(child, "exit");
      beforeRemoving(t, () => (child.kill(), ended));
      let printed = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (printed += data));
      return async (pattern: RegExp) => {
        await until(
          () => pattern.test(printed),
          () => `output that matches ${pattern}, in: ${printed}`,
        );
        printed = "";
      };
    },
  };
}

/** The command, after the modules at the given URLs. */
export function commandAfter(...imports: string[]) {
  const loaders = BUILT ? [] : [pathToFileURL(createRequire(MAIN).resolve("tsx")).href];
  return commandOf(
    ...[...loaders, ...imports].flatMap((url) => ["--import", url]),
    BUILT ? join(BUILT, "cli.js") : MAIN,
  );
}

export const { run, watching } = commandAfter();
