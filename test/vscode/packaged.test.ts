/** The packaged extension, installed in a real VS Code and driven by keyboard. */
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { until } from "../../scripts/until";
import { copyExample, EXAMPLE_FILE } from "../../scripts/vscode/example";
import { openWindow, type VsCodeWindow } from "../../scripts/vscode/window";
import { REINTERPRET, Workbench } from "../../scripts/vscode/workbench";
import { packageExtension } from "../../scripts/vsix";

const scratch = mkdtempSync(join(tmpdir(), "distinct-luau-packaged-"));
const folder = copyExample(scratch);
const file = join(folder, EXAMPLE_FILE);
let window: VsCodeWindow;
let workbench: Workbench;

before(async () => {
  const vsix = join(scratch, "extension.vsix");
  await packageExtension(vsix);
  const settings = {
    "editor.codeActionsOnSave": { "source.fixAll.distinctLuau": "explicit" },
    "editor.inlayHints.enabled": "off",
    // Only the lines in view can be read, and this keeps the whole file there.
    "editor.scrollBeyondLastLine": false,
    "files.refactoring.autoSave": false,
  };
  window = await openWindow({ folder, payload: { openFile: file }, extensions: [vsix], settings });
  workbench = new Workbench(window);
});

after(async () => {
  await window?.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Starts from the example as it is on disk, and leaves a picture of how it ended in .cache/screenshots. */
function scenario(name: string, body: () => Promise<void>) {
  test(name, async () => {
    try {
      await workbench.editor.waitFor();
      await workbench.runCommand("File: Revert File");
      // The text comes back some time after the command, and not at all if a key is pressed first.
      const bare = (text: string) => text.replace(/\s/g, "");
      await until(
        async () => bare((await workbench.lines()).join("")) === bare(readFileSync(file, "utf8")),
        () => "the text that is on disk",
      );
      await workbench.waitForLabels("wrap");
      await workbench.waitForErrors(0);
      await body();
    } finally {
      await workbench.photograph(name);
      await workbench.press("Escape");
    }
  });
}

scenario("a typed mistake is underlined, and the quick fix adds the cast", async () => {
  await workbench.typeAtEnd("Shop.buy(1042, Catalog.rod)");
  await workbench.press("ArrowLeft", ", Catalog.rod)".length);
  await workbench.waitForErrors(1);
  await workbench.waitForLightBulb();
  assert.equal((await workbench.openQuickFixes())[0], "Add cast to UserId");
  await workbench.press("Enter");
  await workbench.waitForLine("Shop.buy(1042 :: UserId, Catalog.rod)");
  await workbench.waitForErrors(0);
});

scenario("casts are labelled, until the setting is turned off", async () => {
  await workbench.typeAtEnd("print(visitor.id :: number)");
  await workbench.typeAtEnd("\nprint(visitor.id :: ItemId)");
  await workbench.waitForLabels("wrap", "unwrap", REINTERPRET);
  window.configure({ "distinctLuau.decorations.enabled": false });
  await workbench.waitForLabels();
  window.configure({});
  await workbench.waitForLabels("wrap", "unwrap", REINTERPRET);
});

scenario("a user's text in a decoration's hover stays text", async () => {
  const hostile = "[run](command:x) <b>b</b> www.example.test";
  await workbench.typeAtEnd(`distinct type Box = { ["${hostile}"]: number }`);
  await workbench.typeAtEnd(`\nlocal _ = { ["${hostile}"] = 1 } :: Box`);
  await workbench.waitForLabels("wrap", "wrap");
  await workbench.press("ArrowLeft", " Box".length);
  const hover = await workbench.openHover("Wraps");
  assert.ok((await hover.innerText()).replaceAll("\u00a0", " ").includes(hostile));
  assert.equal(await hover.locator(".hover-contents").locator("a, b").count(), 0);
});

scenario("a reduced result shows beside its use, until its setting is turned off", async () => {
  await workbench.typeAtEnd("type Present<T> = T is nil ? never : T");
  await workbench.typeAtEnd("\nexport type Name = Present<string?>");
  await workbench.waitForLabels("wrap", "= string");
  window.configure({ "distinctLuau.decorations.reductions": false });
  await workbench.waitForLabels("wrap");
  window.configure({});
  await workbench.waitForLabels("wrap", "= string");
});

scenario("the link in a hover expands a nominal type", async () => {
  await workbench.typeAtEnd("print(visitor.id)");
  await workbench.press("ArrowLeft", 2);
  const hover = await workbench.openHover("Expand type");
  await hover.locator("a", { hasText: "Expand type" }).click();
  await window.page.locator(".peekview-widget .view-line", { hasText: /UserId\s=\snumber/ }).waitFor();
  await workbench.dismiss(window.page.locator(".peekview-widget"));
});

scenario("the language status gives the mode", () => workbench.waitForStatus(/Distinct Luau: full.*strict, Luau/));

scenario("add all casts is previewed, and undone across files in one step", async () => {
  const { page } = window;
  await workbench.openFile(join(folder, "src/catalog.luau"));
  await workbench.typeAtEnd("");
  await workbench.press("ArrowUp", 2);
  await page.keyboard.type("Catalog.find(7)");
  await workbench.openFile(file);
  await workbench.typeAtEnd("Players.find(8)");
  const problems = (count: number) =>
    page.locator(`[id="status.problems"][aria-label*="${count ? `Errors: ${count}` : "No Problems"}"]`).waitFor();
  await problems(2);

  await workbench.runCommand("Distinct Luau: Add All Casts in Workspace");
  const preview = page.locator(".bulk-edit-panel");
  await preview.getByText("catalog.luau").waitFor();
  await preview.getByRole("button", { name: "Apply" }).click();
  await problems(0);

  await workbench.openFile(file);
  await workbench.waitForLine("Players.find(8 :: UserId)");

  await workbench.press("ControlOrMeta+z");
  await problems(2);
  await workbench.openFile(join(folder, "src/catalog.luau"));
  await workbench.runCommand("View: Revert and Close Editor");
  await page.locator(".tab", { hasText: "catalog.luau" }).waitFor({ state: "detached" });
});

scenario("saving applies fix all", async () => {
  await workbench.typeAtEnd("Shop.buy(1, 2)");
  await workbench.press("ControlOrMeta+s");
  await until(
    () => readFileSync(file, "utf8").endsWith("Shop.buy(1 :: UserId, 2 :: ItemId)"),
    () => `the casts on disk, in:\n${readFileSync(file, "utf8")}`,
  );
});
