/**
 * `npm run test:windows [-- NAME ...]`: the tests of the command and the server, on Windows or else under Wine. They are
 * compiled first and use the built command, because Wine 8 cannot run the esbuild that loading TypeScript takes.
 */
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { main, ROOT, run } from "../run";
import { ensureWindowsNode, runUnderWine } from "./wine";

const FOLDERS = ["test/cli", "test/server", "test/windows"];
const COMPILED = ["checker", "extension", "scripts", "test"];
/** What the tests read. */
const COPIED = ["package.json", "docs", "examples", "schemas", ...COMPILED];
/** Inside the project, so that its packages are found. */
const STAGE = join(ROOT, ".cache", "windows tests");

/** Those whose path holds one of the names, or all. */
function testFiles(names: readonly string[]): string[] {
  const files = FOLDERS.flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => names.length === 0 || names.some((name) => file.includes(name)));
  if (files.length === 0) throw new Error(`No test file in ${FOLDERS.join(", ")} matches ${names.join(" or ")}.`);
  return files;
}

async function stage(): Promise<void> {
  rmSync(STAGE, { recursive: true, force: true });
  for (const name of COPIED) cpSync(join(ROOT, name), join(STAGE, name), { recursive: true });
  run(process.execPath, ["esbuild.mjs", "cli", `--out=${join(STAGE, "dist")}`]);
  await build({
    absWorkingDir: ROOT,
    entryPoints: COMPILED.map((folder) => `${folder}/**/*.ts`),
    outbase: ".",
    outdir: STAGE,
    format: "cjs",
    platform: "node",
    supported: { "dynamic-import": false },
    define: { "import.meta.dirname": "__dirname", "import.meta.url": "__url" },
    banner: { js: '"use strict"; const __url = require("node:url").pathToFileURL(__filename).href;' },
    logLevel: "warning",
  });
}

main(async () => {
  const files = testFiles(process.argv.slice(2));
  const node = process.platform === "win32" ? undefined : ensureWindowsNode();
  await stage();
  const args = ["--test", "--test-reporter=spec", ...files.map((file) => file.replace(/\.ts$/, ".js"))];
  const env = { DISTINCT_LUAU_BUILT: "dist" };
  if (node === undefined) run(process.execPath, args, { cwd: STAGE, env: { ...process.env, ...env } });
  else runUnderWine(node, args, STAGE, env);
});
