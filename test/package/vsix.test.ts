import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { readZip } from "@vscode/vsce/out/zip";
import { ROOT } from "../../scripts/run";
import { packageExtension } from "../../scripts/vsix";

test("the extension's package is small, and holds all that its manifest, code and README refer to", async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), "distinct-luau-vsix-"));
  t.after(() => rmSync(scratch, { recursive: true, force: true }));
  const vsix = join(scratch, "extension.vsix");
  await packageExtension(vsix);
  assert.ok(statSync(vsix).size < 3_000_000);

  // The names are in lower case.
  const files: Map<string, Buffer> = await readZip(vsix, () => true);
  const textOf = (name: string) => files.get(`extension/${name.toLowerCase()}`)?.toString() ?? assert.fail(name);
  const manifest = readFileSync(join(ROOT, "package.json"), "utf8");
  const named = [...manifest.matchAll(/"(?:\.\/)?((?:dist|media|syntaxes|schemas)\/[\w./-]+\.\w+)"/g)];
  assert.ok(named.length > 10);
  const unnamed = [
    "dist/worker.js",
    "dist/server.js",
    "dist/descriptions.js",
    "dist/command.js",
    "docs/diagnostics.md",
    "LICENSE.txt",
  ];
  for (const name of [...named.map((match) => match[1]!), ...unnamed]) assert.notEqual(textOf(name), "");

  const notices = textOf("dist/third-party-notices.txt");
  for (const credit of ["vscode-languageclient", "picomatch", "@rbxts/types", "Roblox Creator Documentation"]) {
    assert.ok(notices.includes(credit), credit);
  }
  assert.match(textOf("README.md"), /!\[[^\]]+\]\((data:image\/png;base64,iVBORw0KGgo|https:)/);
  const prose = textOf("README.md").replace(/^ *```[^]*?^ *```$|`[^`\n]+`/gm, "code");
  const targets = [...prose.matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target!);
  assert.ok(targets.length > 10);
  const leadsSomewhere = (target: string) => /^(https|data):/.test(target) || prose.includes(`id="${target.slice(1)}"`);
  assert.deepEqual(
    targets.filter((target) => !leadsSomewhere(target)),
    [],
  );
  assert.doesNotMatch(files.get("extension.vsixmanifest")!.toString(), /TargetPlatform/);
});
