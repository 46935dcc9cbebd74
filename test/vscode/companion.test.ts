/** The packaged extension beside a stand-in for luau-lsp, in a workspace that is not trusted. The tests run in order. */
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { createVSIX } from "@vscode/vsce";
import { ROOT } from "../../scripts/run";
import { openWindow, type VsCodeWindow } from "../../scripts/vscode/window";
import { Workbench } from "../../scripts/vscode/workbench";
import { packageExtension } from "../../scripts/vsix";

const FILES = {
  ".luaurc": '{ "languageMode": "strict" }',
  "ids.luau": "--@distinct\nexport type Id = number\nreturn {}\n",
  "main.luau": 'local Ids = require("./ids")\nlocal id: Ids.Id = 1\nlocal name: string = 2\nprint(id, name)\n',
  "keywords.luau": "distinct type Gold = number\nlocal name: string = 2\nprint(name)\n",
  "more-keywords.luau":
    "distinct type Gem = number\nlocal name: string = 2\nprint(name, bell)\nlocal _: number = require(game.Town.Sign)\n",
  "sign.luau": 'return "open"\n',
  ".types/town.luau": "declare bell: string\n",
  "maps/town.json": JSON.stringify({
    name: "Game",
    className: "DataModel",
    children: [
      {
        name: "Town",
        className: "Folder",
        children: [{ name: "Sign", className: "ModuleScript", filePaths: ["sign.luau"] }],
      },
    ],
  }),
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "distinct-luau-companion-")));
const pathOf = (name: string) => join(scratch, "game", name);
let window: VsCodeWindow;
let workbench: Workbench;

before(async () => {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), text);
  }
  const extensions = [join(scratch, "ours.vsix"), join(scratch, "stand-in.vsix")];
  await packageExtension(extensions[0]);
  const options = { dependencies: false, allowMissingRepository: true, skipLicense: true };
  await createVSIX({ cwd: join(ROOT, "test/vscode/stand-in"), packagePath: extensions[1], ...options });
  const settings = { "editor.inlayHints.enabled": "off" };
  const payload = { openFile: pathOf("main.luau") };
  window = await openWindow({ folder: pathOf(""), payload, extensions, settings, isTrusted: false });
  workbench = new Workbench(window);
  await window.page.getByRole("button", { name: /^No, I don't trust/ }).click();
});

afterEach(({ name }) => workbench.photograph(name));

after(async () => {
  await window?.close();
  rmSync(scratch, { recursive: true, force: true });
});

const notices = () => window.page.locator(".notification-toast", { hasText: "luau-lsp cannot read" });

async function hoverText(line: number, column: number, awaited: string) {
  await workbench.goTo(line, column);
  const hover = await workbench.openHover(awaited);
  const shown = (await hover.innerText()).replaceAll("\u00a0", " ");
  await workbench.dismiss(hover);
  // The wait for the hover ignores case and spacing.
  assert.ok(shown.includes(awaited), shown);
  return shown;
}

async function waitForScope(line: number, column: number, awaited: string) {
  await workbench.goTo(line, column);
  const widget = window.page.locator(".token-inspect-widget");
  const inspect = () => workbench.runCommand("Developer: Inspect Editor Tokens and Scopes");
  await workbench.openUntil(inspect, widget, widget.filter({ hasText: awaited }));
  await workbench.dismiss(widget);
}

test("a file that luau-lsp can read gets only our own diagnostics, and no second hover", async () => {
  await window.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  await workbench.waitForStatus(/Distinct Luau: companion/);
  await workbench.waitForErrors(1);
  assert.doesNotMatch(await hoverText(4, 12, "The stand-in"), /name: string/);
  assert.equal(await notices().count(), 0);
});

test("the setting gives it everything", async () => {
  window.configure({ "distinctLuau.mode": "full" });
  await workbench.waitForErrors(2);
  await hoverText(4, 12, "name: string");
  window.configure({});
  await workbench.waitForErrors(1);
});

test("a file with keywords gets everything, and the offer of the comment form", async () => {
  await workbench.openFile(pathOf("keywords.luau"));
  // A toast goes away by itself, unless the pointer is on it.
  await notices().hover();
  await workbench.waitForStatus(/Distinct Luau: full/);
  await workbench.waitForErrors(1);
  await notices().getByRole("button", { name: "Convert This File" }).click();
  await workbench.waitForStatus(/Distinct Luau: companion/);
  await workbench.waitForLine("--@distinct");
  await workbench.waitForErrors(0);
});

test("the notice is not repeated, and our keywords are highlighted over the other grammar", async () => {
  await workbench.openFile(pathOf("more-keywords.luau"));
  await workbench.waitForStatus(/Distinct Luau: full/);
  await waitForScope(2, 2, "keyword.stand-in");
  await waitForScope(1, 2, "storage.modifier.distinct");
  assert.equal(await notices().count(), 0);
});

test("luau-lsp's settings give the definition files, the sourcemap and the ignored paths", async () => {
  await hoverText(3, 14, "unknown-global");
  const theirs = {
    "luau-lsp.types.definitionFiles": { "@town": ".types/town.luau" },
    "luau-lsp.sourcemap.sourcemapFile": "maps/town.json",
  };
  window.configure(theirs);
  await hoverText(3, 14, "bell: string");
  await hoverText(4, 21, "'string' is not 'number'");
  window.configure({ ...theirs, "luau-lsp.ignoreGlobs": ["more-*"] });
  await workbench.waitForStatus(/ignored/);
  await workbench.waitForErrors(0);
});
