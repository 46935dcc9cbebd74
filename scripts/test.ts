/** Runs the named groups of tests, or all of them. A group that fails does not stop the others. */
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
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

function runTests(args: readonly string[]): void {
  run(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...args]);
}

const GROUPS: Record<string, () => void> = {
  unit() {
    build();
    runTests(testFiles((file) => !needsVsCode(file) && !needsPackaging(file)));
  },
  grammar() {
    run("npm", ["run", "--silent", "test:grammar"]);
  },
  vscode() {
    // Installed here so that no test's time limit has to cover a download.
    ensureServer();
    ensureBrowser();
    runTests(["--test-concurrency=1", ...testFiles(needsVsCode)]);
  },
  package() {
    runTests(["--test-concurrency=1", ...testFiles(needsPackaging)]);
  },
};

main(() => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
  const failures: string[] = [];
  for (const name of names) {
    const group = GROUPS[name];
    if (!group) throw new Error(`There is no group '${name}'. The groups are ${Object.keys(GROUPS).join(", ")}.`);
    try {
      group();
    } catch (error) {
      failures.push(`The ${name} tests failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join("\n"));
});
