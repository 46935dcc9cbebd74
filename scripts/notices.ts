/** Collects the licences of the packages that are bundled into dist/, which must travel with their code. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { ROOT } from "./run";

const DIST = join(ROOT, "dist");

function bundledPackageFolders(): Set<string> {
  const folders = new Set<string>();
  for (const file of readdirSync(DIST).filter((name) => name.endsWith(".meta.json"))) {
    const { inputs }: Metafile = JSON.parse(readFileSync(join(DIST, file), "utf8"));
    for (const source of Object.keys(inputs)) {
      const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0];
      if (folder !== undefined) folders.add(join(ROOT, folder));
    }
  }
  return folders;
}

function noticeOf(folder: string): string {
  const { name, version }: { name: string; version: string } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`The bundled package '${name}' has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}

export function writeNotices(): void {
  const notices = [...bundledPackageFolders()].map(noticeOf).sort();
  writeFileSync(join(DIST, "third-party-notices.txt"), notices.join(`\n${"-".repeat(80)}\n\n`));
}
