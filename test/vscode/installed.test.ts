/** The installed extension in a project with an old error: its baseline, its build and its own page. */
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import type { Frame } from "playwright-core";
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

afterEach(({ name }) => workbench.photograph(name));

after(async () => {
  await window?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test("an old error is faded, and a new one underlined", async () => {
  await workbench.editor.locator(".squiggly-inline-unnecessary", { hasText: "old" }).waitFor();
  await workbench.waitForErrors(0);
  await workbench.typeAtEnd("print(fresh)");
  await workbench.waitForErrors(1);
});

test("the walkthrough builds, though this server has no terminals", async () => {
  const { page } = window;
  const choice = page.locator(".quick-input-list .monaco-list-row", { hasText: "Get Started with Distinct Luau" });
  const open = () => workbench.runCommand("Welcome: Open Walkthrough...");
  await workbench.openUntil(open, page.locator(".quick-input-widget:visible"), choice);
  await choice.click();
  await page.locator(".getting-started-step.expanded:focus").waitFor();
  const last = page.locator('.getting-started-step[data-step-id$="#run"]');
  await last.locator(".step-title").click();
  await last.getByText("Build Once").click();
  await page.locator(".notification-toast", { hasText: "Built into 'out': 1 file written." }).waitFor();
  assert.match(readFileSync(join(folder, "out/main.luau"), "utf8"), /--\[\[@distinct]] type Id/);
});

test("the extension's page shows its picture, and its links lead to the manual", async () => {
  const { page } = window;
  await page.locator(".activitybar .codicon-extensions-view-icon").click();
  await page.locator(".extension-list-item", { hasText: "Distinct Luau" }).first().click();
  // VS Code may load the page again as it learns more of the extension, so each try looks for its frame afresh.
  const inReadme = (probe: (readme: Frame) => Promise<boolean>, awaited: string) =>
    until(
      async () => {
        for (const frame of page.frames()) {
          const isDone = async () => (await frame.locator("#readme-md").count()) > 0 && (await probe(frame));
          if (await isDone().catch(() => false)) return true;
        }
      },
      () => awaited,
    );
  await inReadme((readme) => readme.evaluate(() => document.images[0]!.naturalWidth > 0), "the picture to load");
  await inReadme(async (readme) => {
    const heading = readme.locator("h1", { hasText: /^Diagnostics$/ });
    if (await heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top) < 200)) return true;
    await readme.locator('a[href="#docs-diagnostics-md"]').first().dispatchEvent("click");
    return false;
  }, "the page to scroll to its heading");
});
