/** A window on a copy of the example `sky-orchard`, in which VS Code helps with typing as it does for a new user. */
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before } from "node:test";
import { build, ROOT } from "../../scripts/run";
import { Typist } from "../../scripts/vscode/typist";
import { openWindow, USUAL_TYPING, type VsCodeWindow, type WindowOptions } from "../../scripts/vscode/window";
import { Workbench } from "../../scripts/vscode/workbench";

export const folder = realpathSync(mkdtempSync(join(tmpdir(), "distinct-luau-orchard-")));
/** An empty file, which is open at the start. */
export const scratch = join(folder, "src/server/Scratch.luau");
export let window: VsCodeWindow;
export let workbench: Workbench;
export let typist: Typist;

/** Keeps the window open for the tests of the calling file, and photographs how each of them ends. */
export function useOrchard({ settings, size }: Pick<WindowOptions, "settings" | "size">) {
  before(async () => {
    build();
    cpSync(join(ROOT, "examples/sky-orchard"), folder, { recursive: true });
    writeFileSync(scratch, "");
    window = await openWindow({
      folder,
      payload: { openFile: scratch, extensionDevelopmentPath: ROOT },
      settings: { ...USUAL_TYPING, "editor.insertSpaces": false, ...settings },
      size,
    });
    workbench = new Workbench(window);
    typist = new Typist(window, workbench);
    await workbench.waitForStatus(/Distinct Luau: full/);
  });
  afterEach(({ name }) => workbench.photograph(name));
  after(async () => {
    await window?.close();
    rmSync(folder, { recursive: true, force: true });
  });
}
