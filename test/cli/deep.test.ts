import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "../workspace/temporary-folder";

test("the built command checks code as deep as Luau allows to its end", (t) => {
  const nested = `${"same(".repeat(990)}1${")".repeat(990)}`;
  const text = `--!strict\nlocal function same<T>(x: T): T return x end\nlocal _wrong: string = ${nested}\n`;
  const folder = temporaryFolder(t, { "src/deep.luau": text });
  execFileSync(process.execPath, ["esbuild.mjs", "cli", `--out=${join(folder, "dist")}`], {
    cwd: join(import.meta.dirname, "../.."),
  });
  const command = ["dist/cli.js", "check", "--format", "json", "src"];
  const { stdout, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  assert.deepEqual([JSON.parse(stdout).diagnostics.map(({ code }) => code), status], [["type-mismatch"], 1]);
});
