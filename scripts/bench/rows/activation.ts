/** What the extension host's thread has to load, from the bundler's record of the extension's bundle. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { Metafile } from "esbuild";
import { figure, printHeading, printRow, verdict } from "../table";
import type { Bench } from "./bench";

const CHECKING = /^checker\/(syntax|binding|types|reduction|inference|library)\//;

function ownerOf(path: string): string {
  return /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path.split("/").slice(0, -1).slice(0, 2).join("/");
}

export function activation({ dist }: Bench): void {
  const { outputs }: Metafile = JSON.parse(readFileSync(join(dist, "extension.meta.json"), "utf8"));
  const inputs = Object.values(outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const bytes = new Map<string, number>();
  for (const [path, { bytesInOutput }] of inputs)
    bytes.set(ownerOf(path), (bytes.get(ownerOf(path)) ?? 0) + bytesInOutput);
  const code = readFileSync(join(dist, "extension.js"), "utf8");
  const began = performance.now();
  new Script(code);
  const compiling = performance.now() - began;
  const checking = inputs.map(([path]) => path).filter((path) => CHECKING.test(path));

  printHeading("Loaded at activation");
  for (const [owner, size] of [...bytes].sort(([, left], [, right]) => right - left)) {
    printRow(owner, [figure(size / 1024, "KiB")]);
  }
  printRow("Time to compile it", [figure(compiling, "ms")]);
  printRow("Files of checking or declarations", [checking.length], `none: ${verdict(checking.length === 0)}`);
  for (const path of checking) printRow(`  ${path}`, []);
}
