/** Collects the licences of the packages that are bundled into dist/, which must travel with their code. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { ROOT } from "./run";

const DIST = join(ROOT, "dist");

/** The Roblox declarations are generated into our own source, so no bundle names where they came from. */
const ROBLOX_NOTICE = `Roblox API declarations

The declarations are derived from @rbxts/types (https://github.com/roblox-ts/types), by roblox-ts, under the MIT
licence (https://opensource.org/license/mit).

Most descriptions come, through that package, from the Roblox Creator Documentation
(https://github.com/Roblox/creator-docs), by Roblox Corporation and its contributors, under CC BY 4.0
(https://creativecommons.org/licenses/by/4.0/). They are shortened to their first sentence or two.

The names and signatures in the supplement to them were checked against the definitions of luau-lsp
(https://github.com/JohnnyMorganz/luau-lsp).
`;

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
  const notices = [ROBLOX_NOTICE, ...[...bundledPackageFolders()].map(noticeOf).sort()];
  writeFileSync(join(DIST, "third-party-notices.txt"), notices.join(`\n${"-".repeat(80)}\n\n`));
}
