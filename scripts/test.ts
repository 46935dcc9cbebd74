/** Runs the named groups of tests, or all of them. A group that fails does not stop the others. */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { chosen } from "./options";
import { build, main, ROOT, run } from "./run";
import { ensureBrowser } from "./vscode/browser";
import { ensureServer } from "./vscode/download";

function testFiles(wanted: (file: string) => boolean): string[] {
  const files = readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
    .map((file) => join("test", file))
    .filter((file) => file.endsWith(".test.ts") && wanted(file));
  if (files.length === 0) throw new Error("Found no test files.");
  return files.sort();
}

function inFolder(name: string): (file: string) => boolean {
  return (file) => file.startsWith(join("test", name) + sep);
}

const needsVsCode = inFolder("vscode");
const needsPackaging = inFolder("package");

function runTests(args: readonly string[], env: NodeJS.ProcessEnv = {}): void {
  run(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...args], {
    env: { ...process.env, ...env },
  });
}

function testUnits(): void {
  build();
  // The built command starts several times faster than its source, and is what users run.
  runTests(
    testFiles((file) => !needsVsCode(file) && !needsPackaging(file)),
    { DISTINCT_LUAU_BUILT: join(ROOT, "dist") },
  );
}

function testInVsCode(): void {
  // Installed here so that no test's time limit has to cover a download.
  ensureServer();
  ensureBrowser();
  for (const file of testFiles(needsVsCode)) {
    try {
      runTests([file]);
    } catch {
      // VS Code moves the focus from timers that no test can wait for. A fault of ours fails the second window too.
      console.warn(`${file} failed. It is run once more, in a new window.`);
      runTests([file]);
    }
  }
}

const GROUPS = [
  { name: "unit", test: testUnits },
  { name: "grammar", test: () => run("npm", ["run", "--silent", "test:grammar"]) },
  { name: "vscode", test: testInVsCode },
  { name: "package", test: () => runTests(["--test-concurrency=1", ...testFiles(needsPackaging)]) },
];

main(() => {
  // What the tests start must leave the user's cache alone.
  const cache = (process.env.DISTINCT_LUAU_CACHE = mkdtempSync(join(tmpdir(), "distinct-luau-cache-")));
  process.on("exit", () => rmSync(cache, { recursive: true, force: true }));
  const failures: string[] = [];
  for (const { name, test } of chosen("group", GROUPS, process.argv.slice(2))) {
    try {
      test();
    } catch (error) {
      failures.push(`The ${name} tests failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join("\n"));
});
