/** Types into the active editor key by key, with VS Code's suggestions, closing brackets and indentation at work. */
import { readFileSync } from "node:fs";
import type { Locator } from "playwright-core";
import { until } from "../until";
import type { VsCodeWindow } from "./window";
import type { Workbench } from "./workbench";

/** Some words rightly have no list, such as a new name. This is how long one is given to show all the same. */
const LIST_PATIENCE_MS = 1000;

/** On a busy machine the page may never be idle. */
const UNTIL_IDLE =
  "new Promise((done) => requestIdleCallback(() => requestIdleCallback(done, { timeout: 500 }), { timeout: 500 }))";

export class Typist {
  readonly list: Locator;
  readonly selected: Locator;

  constructor(
    private readonly window: VsCodeWindow,
    private readonly workbench: Workbench,
  ) {
    this.list = workbench.editor.locator(".suggest-widget.visible:not(.message)");
    this.selected = this.list.locator(".monaco-list-row.focused .label-name");
  }

  /** VS Code indents a line only once it has coloured those above, which it does when idle. A person leaves it time. */
  async type(text: string): Promise<void> {
    const { page } = this.window;
    for (const key of text) {
      await page.keyboard.type(key);
      if (key === "\n") await page.evaluate(UNTIL_IDLE);
    }
  }

  async waitForSelected(label: string): Promise<void> {
    await until(
      async () => (await this.selected.allTextContents()).join() === label,
      async () =>
        `'${label}' to be selected, not '${(await this.selected.allTextContents()).join()}', in:\n${(await this.workbench.lines()).join("\n")}`,
    );
  }

  /** Whether a list shows, now or shortly. */
  async pauseForList(patienceMs = LIST_PATIENCE_MS): Promise<boolean> {
    const deadline = Date.now() + patienceMs;
    await until(
      async () => Date.now() > deadline || (await this.selected.count()) > 0,
      () => "a list",
    );
    return (await this.selected.count()) > 0;
  }

  /** Types a word that has a list. VS Code drops one that arrives for an earlier word, so it may be typed again. */
  async typeListed(word: string): Promise<void> {
    let patienceMs = LIST_PATIENCE_MS;
    await until(
      async () => {
        await this.type(word.charAt(0));
        if (await this.pauseForList(patienceMs)) return true;
        patienceMs *= 2;
        await this.workbench.press("Backspace");
        return false;
      },
      () => `a list for '${word}'`,
    );
    await this.type(word.slice(1));
  }

  /** Saves the file, which is at `path`, and waits until its text on disk passes `isDone`. */
  async saved(path: string, isDone: (text: string) => boolean): Promise<string> {
    await until(
      async () => {
        await this.workbench.press("ControlOrMeta+s");
        return isDone(readFileSync(path, "utf8"));
      },
      () => `other text than:\n${readFileSync(path, "utf8")}`,
    );
    return readFileSync(path, "utf8");
  }

  /** Empties the editor. */
  async clear(): Promise<void> {
    await this.workbench.focusEditor();
    await this.workbench.press("Escape");
    await this.workbench.press("ControlOrMeta+a");
    await this.workbench.press("Delete");
  }
}
