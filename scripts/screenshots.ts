/**
 * `npm run screenshots`: photographs the packaged extension in a real VS Code. Writes the docs' pictures, and into
 * .cache/screenshots one of each theme, for judging colours.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, ROOT } from "./run";
import { until } from "./until";
import { copyExample, EXAMPLE_FILE } from "./vscode/example";
import { openWindow, type VsCodeWindow } from "./vscode/window";
import { REINTERPRET, THEMES, Workbench } from "./vscode/workbench";
import { packageExtension } from "./vsix";

async function photographQuickFix({ page }: VsCodeWindow, workbench: Workbench): Promise<void> {
  await workbench.waitForLabels("wrap");
  await workbench.runCommand("View: Toggle Primary Side Bar Visibility");
  await workbench.typeAtEnd("visitStall(1042, Catalog.rod)");
  await workbench.waitForErrors(1);
  await workbench.runCommand("View: Toggle Problems");
  await page.locator(".markers-panel .marker-message").first().waitFor();
  await workbench.typeAtEnd("");
  await workbench.press("ArrowLeft", ", Catalog.rod)".length);
  // Scrolls, so that the menu does not cover the message.
  await workbench.press("Control+ArrowDown");
  await workbench.waitForLightBulb();
  await workbench.openQuickFixes();
  await page.screenshot({ path: join(ROOT, "docs", "images", "add-cast.png") });
  await workbench.press("Enter");
  await workbench.waitForErrors(0);
}

async function photographThemes(workbench: Workbench): Promise<void> {
  await workbench.runCommand("View: Toggle Panel Visibility");
  await workbench.typeAtEnd("\nprint((visitor.id :: number) % 8)");
  await workbench.typeAtEnd("\nvisitStall(Catalog.rod :: UserId, visitor.id)");
  await workbench.waitForLabels("wrap", "wrap", "unwrap", REINTERPRET);
  await workbench.waitForErrors(1);
  for (const kind of ["vs", "hc-black", "hc-light", "vs-dark"] as const) {
    await workbench.useTheme(kind);
    await workbench.photograph(kind);
  }
}

async function photographReductions({ page }: VsCodeWindow, workbench: Workbench, folder: string): Promise<void> {
  await workbench.openFile(join(folder, "src", "stalls.luau"));
  await workbench.waitForLine('type Lantern = "red" | "gold" | "unlit"');
  await until(
    async () => (await workbench.labels()).length > 0,
    () => "reduced results",
  );
  await workbench.goTo(11, 50);
  await workbench.openHover("Branches taken");
  const clip = { x: 0, y: 0, width: 1020, height: 394 };
  await page.screenshot({ path: join(ROOT, "docs", "images", "reductions.png"), clip });
}

main(async () => {
  const scratch = mkdtempSync(join(tmpdir(), "distinct-luau-screenshots-"));
  let window: VsCodeWindow | undefined;
  try {
    const vsix = join(scratch, "extension.vsix");
    await packageExtension(vsix);
    const folder = copyExample(scratch);
    window = await openWindow({
      folder,
      payload: { openFile: join(folder, EXAMPLE_FILE) },
      extensions: [vsix],
      settings: {
        "workbench.colorTheme": THEMES["vs-dark"],
        "editor.occurrencesHighlight": "off",
        "editor.matchBrackets": "never",
        "workbench.activityBar.location": "hidden",
      },
      size: { width: 1020, height: 620 },
      scale: 2,
    });
    const workbench = new Workbench(window);
    await photographQuickFix(window, workbench);
    await photographThemes(workbench);
    await photographReductions(window, workbench, folder);
  } finally {
    await window?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
});
