/** The installed extension in a project with an old error: its baseline, its build and its own page. */
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { until } from "../../scripts/until";
import { openWindow, type VsCodeWindow } from "../../scripts/vscode/window";
import { Workbench } from "../../scripts/vscode/workbench";
import { packageExtension } from "../../scripts/vsix";
import { run } from "../cli/run";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "distinct-luau-installed-")));
const folder = join(scratch, "game");
const file = join(folder, "src", "main.luau");
let window: VsCodeWindow;
let workbench: Workbench;

before(async () => {
  mkdirSync(join(folder, "src"), { recursive: true });
  writeFileSync(file, "export distinct type Id = number\nprint(old)\n");
  writeFileSync(join(folder, "distinct-luau.json"), '{ "baseline": "old.json" }');
  assert.equal(run(folder, "check", "--write-baseline", "old.json").status, 0);
  const vsix = join(scratch, "extension.vsix");
  await packageExtension(vsix);
  window = await openWindow({ folder, payload: { openFile: file }, extensions: [vsix] });
  workbench = new Workbench(window);
});

after(async () => {
  await window?.close();
  rmSync(scratch, { recursive: true, force: true });
});

function step(name: string, body: () => Promise<void>) {
  test(name, () => body().finally(() => workbench.photograph(name)));
}

step("an old error is faded, and a new one underlined", async () => {
  await workbench.editor.locator(".squiggly-inline-unnecessary", { hasText: "old" }).waitFor();
  await workbench.waitForErrors(0);
  await workbench.typeAtEnd("print(fresh)");
  await workbench.waitForErrors(1);
});

step("the walkthrough builds, though this server has no terminals", async () => {
  const { page } = window;
  await workbench.runCommand("Welcome: Open Walkthrough...");
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Get Started with Distinct Luau" }).click();
  await page.locator(".getting-started-step.expanded:focus").waitFor();
  const last = page.locator('.getting-started-step[data-step-id$="#run"]');
  await last.locator(".step-title").click();
  await last.getByText("Build Once").click();
  await page.locator(".notification-toast", { hasText: "Built into 'out': 1 file written." }).waitFor();
  assert.match(readFileSync(join(folder, "out/main.luau"), "utf8"), /--\[\[@distinct]] type Id/);
});

step("the extension's page shows its picture, and its links lead to the manual", async () => {
  const { page } = window;
  await page.locator(".activitybar .codicon-extensions-view-icon").click();
  await page.locator(".extension-list-item", { hasText: "Distinct Luau" }).first().click();
  const readme = await until(
    async () => {
      for (const frame of page.frames())
        if (
          await frame
            .locator("#readme-md")
            .count()
            .catch(() => 0)
        )
          return frame;
    },
    () => "the README",
  );
  await until(
    () => readme.evaluate(() => document.images[0]!.naturalWidth > 0),
    () => "the picture to load",
  );
  await readme.locator('a[href="#docs-diagnostics-md"]').first().click();
  const heading = readme.locator("h1", { hasText: /^Diagnostics$/ });
  await until(
    () => heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top) < 200),
    () => "the page to scroll to its heading",
  );
});
