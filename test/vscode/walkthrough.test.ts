/** The walkthrough, followed in a real VS Code in a project of seven modules that holds a swapped pair of ids. */
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import type { Locator } from "playwright-core";
import { until } from "../../scripts/until";
import { openWindow, type VsCodeWindow } from "../../scripts/vscode/window";
import { Workbench } from "../../scripts/vscode/workbench";
import { packageExtension } from "../../scripts/vsix";

const SWAP = "Inventory.grant(item, user)";
const FILES = {
  Ids: 'export type UserId = number\nexport type ItemId = number\n\nreturn { players = game:GetService("Players") }\n',
  Inventory: `local Ids = require("./Ids")
local Inventory = {}
function Inventory.grant(user: Ids.UserId, item: Ids.ItemId)
	print(user, item)
end
Inventory.grant(1, 10)
return Inventory
`,
  Bans: `local Ids = require("./Ids")
local Bans = {}
function Bans.add(user: Ids.UserId)
	print(user)
end
Bans.add(13)
return Bans
`,
  Shop: `local Ids = require("./Ids")
local Inventory = require("./Inventory")
return function(user: Ids.UserId, item: Ids.ItemId)
	${SWAP}
end
`,
  Admin: `local Bans = require("./Bans")\nBans.add(66)\nreturn {}\n`,
  Gifts: `local Inventory = require("./Inventory")\nInventory.grant(7, 11)\nreturn {}\n`,
  Main: `require("./Admin")\nrequire("./Gifts")\nrequire("./Shop")
local function greet(who: number)
	print(who)
end
greet(game:GetService("Players").LocalPlayer.UserId)
`,
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "distinct-luau-walkthrough-")));
const folder = join(scratch, "game");
const pathOf = (name: string) => join(folder, `${name}.luau`);
const onDisk = () => Object.keys(FILES).filter((name) => readFileSync(pathOf(name), "utf8").includes("::"));
let window: VsCodeWindow;
let workbench: Workbench;

before(async () => {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(pathOf(name), text);
  const vsix = join(scratch, "extension.vsix");
  await packageExtension(vsix);
  const settings = { "editor.inlayHints.enabled": "off", "workbench.reduceMotion": "on" };
  window = await openWindow({ folder, payload: { openFile: pathOf("Ids") }, extensions: [vsix], settings });
  workbench = new Workbench(window);
  await workbench.editor.waitFor();
});

after(async () => {
  await window?.close();
  rmSync(scratch, { recursive: true, force: true });
});

let hasFailed = false;

/** Each step starts from what the last one left, so after a failure the rest could only wait in vain. */
function step(name: string, body: () => Promise<void>) {
  test(name, async (context) => {
    if (hasFailed) return context.skip("An earlier step failed.");
    hasFailed = true;
    await body().finally(() => workbench.photograph(name));
    hasFailed = false;
  });
}

const stepNamed = (id: string) => window.page.locator(`.getting-started-step[data-step-id$="#${id}"]`);
const ticks = () => window.page.locator(".getting-started-step .codicon.complete").count();
const waitForTicks = (count: number) =>
  until(
    async () => (await ticks()) === count,
    async () => `${count} ticks, not ${await ticks()}`,
  );
const waitForProblems = (count: number) =>
  window.page.locator(`[id="status.problems"][aria-label*="Errors: ${count}"]`).waitFor();
const waitForCasts = (...names: string[]) =>
  until(
    () => onDisk().join() === names.join(),
    () => `casts in [${names}], not [${onDisk()}]`,
  );
const waitForEditorFocus = () => window.page.locator(".editor-instance > .monaco-editor.focused").waitFor();
const preview = () => window.page.locator(".bulk-edit-panel");

/** A toast goes away by itself, so a message is read in the list of notifications. */
async function readMessage(text: string, use?: (message: Locator) => Promise<void>) {
  // The list closes when the focus moves, which the extension is done with by the time that its message comes.
  await window.page.locator('[id="status.notifications"] .codicon-bell-dot').waitFor();
  await workbench.runCommand("Notifications: Show Notifications");
  const message = window.page.locator(".notifications-center .notification-list-item", { hasText: text });
  await message.waitFor();
  await use?.(message);
  await workbench.runCommand("Notifications: Clear All Notifications");
  await window.page.locator('[id="status.notifications"] .codicon-bell').waitFor();
}

/**
 * VS Code focuses a step from a timer, which would take the focus from whatever had opened by then. With motion reduced
 * that timer has no delay, so one that is set afterwards ends after it.
 */
async function expand(id: string) {
  await stepNamed(id).locator(".step-title").click();
  await stepNamed(id).and(window.page.locator(".expanded")).waitFor();
  await window.page.evaluate("new Promise((resolve) => setTimeout(resolve))");
}

async function open(name: string) {
  await window.page.locator(".explorer-item", { hasText: `${name}.luau` }).dblclick();
  await window.page.locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}.luau"]`).waitFor();
}

step("a step is ticked when it is done, and not when it is read", async () => {
  const { page } = window;
  await workbench.runCommand("Welcome: Open Walkthrough...");
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Get Started with Distinct Luau" }).click();
  await page.locator(".getting-started-step.expanded:focus").waitFor();
  for (const id of ["fix", "adopt", "run", "declare"]) await expand(id);
  assert.equal(await ticks(), 0);
  await stepNamed("declare").getByText("Open a Sample File").click();
  await workbench.waitForErrors(1);
  await waitForTicks(1);
  assert.equal((await workbench.openQuickFixes())[0], "Add cast to UserId");
  await workbench.press("Enter");
  await workbench.waitForLine("ban(1042 :: UserId)");
  await waitForTicks(2);
});

step("an alias is made distinct", async () => {
  await open("Ids");
  await workbench.goTo(1, 15);
  assert.equal((await workbench.openQuickFixes())[0], "Make distinct");
  await workbench.press("Enter");
  await waitForProblems(6);
  await workbench.press("ControlOrMeta+s");
  await readMessage("'UserId' is now a nominal type", (message) =>
    message.locator(".monaco-button", { hasText: "Adopt as the Engine's UserId" }).waitFor(),
  );
});

step("the safe casts start ticked, and one Ctrl+Z takes them off the disk again", async () => {
  await workbench.runCommand("Distinct Luau: Add All Casts in Workspace");
  await preview().getByText("Casts that need a require").waitFor();
  await workbench.photograph("the preview of Add All Casts");
  await preview().getByRole("button", { name: "Apply" }).click();
  await waitForCasts("Inventory", "Bans");
  await readMessage("4 errors about nominal types are left: 2 look like mix-ups, 2 need a require.");
  await waitForEditorFocus();
  await workbench.press("ControlOrMeta+z");
  await waitForCasts();
  await waitForProblems(6);
  assert.match(readFileSync(pathOf("Ids"), "utf8"), /@distinct/);
});

step("with both groups applied, the swap is all that is reported", async () => {
  await workbench.runCommand("Distinct Luau: Add All Casts in Workspace");
  await preview().locator(".monaco-list-row", { hasText: "Safe casts" }).waitFor();
  for (const box of await preview().locator(".edit-checkbox").all()) await box.check();
  await preview().getByRole("button", { name: "Apply" }).click();
  await waitForCasts("Inventory", "Bans", "Admin", "Gifts");
  await waitForProblems(2);
  assert.equal(readFileSync(pathOf("Shop"), "utf8"), FILES.Shop);
  await workbench.photograph("the swap is left");
  await readMessage("2 errors about nominal types are left: 2 look like mix-ups.", async (message) => {
    await message.locator(".monaco-button", { hasText: "Undo" }).click();
    await waitForCasts();
  });
});

step("adopting binds the engine's id and retypes, leaves the swap, and is one step to undo", async () => {
  const settings = join(folder, "distinct-luau.json");
  const adopt = async () => {
    await window.page.locator(".tab", { hasText: /Welcome|Walkthrough/ }).click();
    await expand("adopt");
    // The walkthrough takes the focus a moment after it shows, which closes a list that has opened by then.
    const choice = window.page.locator(".quick-input-list .monaco-list-row", {
      hasText: "Adopt as the Engine's UserId",
    });
    await until(
      async () => {
        if (!(await choice.isVisible())) await stepNamed("adopt").locator(".monaco-button").click();
        return choice.click({ timeout: 5000 }).then(
          () => true,
          () => false,
        );
      },
      () => "the list of types to adopt",
    );
    await preview().getByRole("button", { name: "Apply" }).waitFor();
    await workbench.photograph("the preview of Adopt");
    await preview().getByRole("button", { name: "Apply" }).click();
    await waitForCasts("Inventory", "Bans", "Admin", "Gifts");
    await until(
      () => existsSync(settings) && readFileSync(settings, "utf8").includes('"UserId": "Ids.luau"'),
      () => "the binding",
    );
    await readMessage("2 errors left for you");
    await waitForProblems(2);
  };
  await adopt();
  assert.match(readFileSync(pathOf("Main"), "utf8"), /greet\(who: Ids\.UserId\)/);
  assert.equal(readFileSync(pathOf("Shop"), "utf8"), FILES.Shop);
  await waitForEditorFocus();
  await workbench.press("ControlOrMeta+z");
  await waitForCasts();
  await until(
    () => !existsSync(settings) && readFileSync(pathOf("Main"), "utf8") === FILES.Main,
    () => "the settings to go",
  );
  await waitForProblems(6);
  await adopt();
});

step("the last step shows the lowered form", async () => {
  await window.page.locator(".tab", { hasText: "Untitled-1" }).click();
  await open("Shop");
  await workbench.waitForErrors(2);
  await window.page.locator(".tab", { hasText: /Welcome|Walkthrough/ }).click();
  await waitForTicks(3);
  await expand("run");
  await stepNamed("run").locator(".monaco-button").click();
  await window.page.locator(".tab", { hasText: "Shop (lowered)" }).waitFor();
  await waitForTicks(4);
});
