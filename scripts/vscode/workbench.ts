/** Drives a VS Code window as a person would. Every step waits for what it should cause. */
import { join } from "node:path";
import { errors, type Locator } from "playwright-core";
import { ROOT } from "../run";
import { until } from "../until";
import type { VsCodeWindow } from "./window";

/** Each theme's name, by the class that it gives the workbench. */
export const THEMES = {
  vs: "Default Light Modern",
  "vs-dark": "Default Dark Modern",
  "hc-black": "Default High Contrast",
  "hc-light": "Default High Contrast Light",
} as const;

/** The label of a cast from one nominal type to another. */
export const REINTERPRET = "\u26a0\ufe0e reinterpret";

/** How long a widget is first given to open. Each further try waits twice as long. */
const FIRST_TRY_MS = 3000;

const IS_MAC = process.platform === "darwin";

export class Workbench {
  readonly editor: Locator;
  readonly errors: Locator;
  private readonly quickFixes: Locator;
  private readonly picker: Locator;

  constructor(private readonly window: VsCodeWindow) {
    this.editor = window.page.locator(".editor-group-container.active .editor-instance > .monaco-editor");
    this.errors = this.editor.locator(".squiggly-error");
    this.quickFixes = window.page.locator(".action-widget .monaco-list-row.action");
    this.picker = window.page.locator(".quick-input-widget:visible");
  }

  /** The lines in view, from the top. */
  async lines(): Promise<string[]> {
    const rows = await this.editor
      .locator(".view-lines > .view-line")
      .evaluateAll((lines) => lines.map((line) => ({ top: line.offsetTop, text: line.textContent })));
    return rows.sort((left, right) => left.top - right.top).map(({ text }) => text.replaceAll("\u00a0", " "));
  }

  async waitForLine(text: string): Promise<void> {
    await until(
      async () => (await this.lines()).some((line) => line.trim() === text),
      async () => `the line '${text}' in:\n${(await this.lines()).join("\n")}`,
    );
  }

  async waitForErrors(count: number): Promise<void> {
    await until(
      async () => (await this.errors.count()) === count,
      async () => `${count} underlined errors, not ${await this.errors.count()}`,
    );
  }

  /** The words that decorations add after the text, from the top. */
  async labels(): Promise<string[]> {
    const labels = await this.editor.locator('.view-line [class*="TextEditorDecorationType"]').evaluateAll((spans) =>
      spans.map((span) => ({
        top: span.getBoundingClientRect().top,
        content: span.ownerDocument.defaultView.getComputedStyle(span, "::after").content,
      })),
    );
    return labels
      .sort((left, right) => left.top - right.top)
      .flatMap(({ content }) => /"(.+)"/.exec(content)?.[1] ?? []);
  }

  async waitForLabels(...expected: string[]): Promise<void> {
    await until(
      async () => (await this.labels()).join() === expected.join(),
      async () => `the labels [${expected.join()}], not [${(await this.labels()).join()}]`,
    );
  }

  async press(key: string, times = 1): Promise<void> {
    for (let count = 0; count < times; count++) await this.window.page.keyboard.press(key);
  }

  /** Without a click, which a list or a hover that opens late could be in the way of. */
  async focusEditor(): Promise<void> {
    await this.editor.locator("textarea.inputarea, .native-edit-context").first().focus();
    await this.waitForFocus();
  }

  private waitForFocus(): Promise<void> {
    return this.editor.and(this.window.page.locator(".focused")).waitFor();
  }

  /** Types a line at the end of the file, and leaves the cursor after it. */
  async typeAtEnd(line: string): Promise<void> {
    await this.focusEditor();
    await this.press(IS_MAC ? "Meta+ArrowDown" : "Control+End");
    await this.window.page.keyboard.type(line);
    await this.waitForLine(line.trim());
  }

  /** Each Escape closes one widget, and another may be ahead of this one. */
  async dismiss(widget: Locator): Promise<void> {
    await until(
      async () => {
        if ((await widget.count()) === 0) return true;
        await this.press("Escape");
        return false;
      },
      () => `${widget} to close`,
    );
  }

  /**
   * Opens a widget until it shows `awaited`. One that is opened too early lacks what an extension has yet to provide, and
   * one closes when the focus moves, which VS Code may do at any moment after an editor opens or closes.
   */
  async openUntil(open: () => Promise<unknown>, widget: Locator, awaited: Locator): Promise<void> {
    let timeout = FIRST_TRY_MS;
    await until(
      async () => {
        try {
          await open();
          await awaited.waitFor({ timeout });
          return true;
        } catch (error) {
          if (!(error instanceof errors.TimeoutError)) throw error;
          timeout *= 2;
          await this.dismiss(widget);
          return false;
        }
      },
      () => String(awaited),
    );
  }

  /** In a new editor, VS Code shows no bulb for an early diagnostic until the cursor moves. */
  async waitForLightBulb(): Promise<void> {
    await this.editor
      .locator(".codicon-lightbulb-autofix, .codicon-light-bulb, [class*=codicon-gutter-lightbulb]")
      .waitFor();
  }

  /** Opens the quick-fix menu at the cursor and gives its titles. */
  async openQuickFixes(): Promise<string[]> {
    // VS Code drops the request, and says that there are none, when another extension adds a provider meanwhile.
    const refusal = this.editor.locator(".monaco-editor-overlaymessage");
    await until(
      async () => {
        await this.waitForFocus();
        await this.press("ControlOrMeta+.");
        await this.quickFixes.or(refusal).first().waitFor();
        if ((await this.quickFixes.count()) > 0) return true;
        await this.dismiss(refusal);
        return false;
      },
      () => "a menu of quick fixes",
    );
    return this.quickFixes.locator(".title").allTextContents();
  }

  /** Opens the hover at the cursor, again until it has `text`. */
  async openHover(text: string): Promise<Locator> {
    const hover = this.editor.locator(".monaco-hover:visible");
    const complete = hover.filter({ hasText: text, hasNotText: "Loading" });
    await this.openUntil(() => this.runCommand("Show or Focus Hover"), hover, complete);
    return complete;
  }

  /** Types into the command palette, and takes the first entry once it has the text `awaited`. */
  private async pick(typed: string, awaited: string): Promise<void> {
    const open = async (): Promise<void> => {
      await this.press("F1");
      await this.picker.locator(".quick-input-box input").fill(typed, { timeout: FIRST_TRY_MS });
    };
    await this.openUntil(open, this.picker, this.picker.locator(".monaco-list-row.focused", { hasText: awaited }));
    await this.press("Enter");
  }

  runCommand(title: string): Promise<void> {
    return this.pick(`>${title}`, title);
  }

  /** Opens the file at an absolute path, and gives it the focus. */
  async openFile(path: string): Promise<void> {
    const opened = this.editor.and(this.window.page.locator(`[data-uri$=${JSON.stringify(path)}]`));
    if ((await opened.count()) > 0) return this.focusEditor();
    const input = this.window.page.locator(".quick-input-box input");
    const accept = this.window.page.locator(".quick-input-widget .monaco-button", { hasText: "OK" });
    await this.openUntil(
      () => this.press("ControlOrMeta+o"),
      this.picker,
      this.picker.locator(".monaco-list-row").first(),
    );
    await until(
      async () => (await input.inputValue()).endsWith("/"),
      () => "the file picker to name its folder",
    );
    await input.fill(path);
    await until(
      async () => {
        // The picker takes no answer while it is busy. An Enter that came just after it closed would be typed into the file.
        if (await input.isVisible()) await accept.dispatchEvent("click");
        return (await opened.count()) > 0;
      },
      () => `${path} to open`,
    );
    await this.waitForFocus();
  }

  /** Puts the cursor at a line and column, both from 1. */
  goTo(line: number, column: number): Promise<void> {
    return this.pick(`:${line}:${column}`, `line ${line}`);
  }

  /** Waits until the language status, which opens from the status bar, says `text`. */
  async waitForStatus(text: RegExp): Promise<void> {
    const { page } = this.window;
    const entry = page.locator('[id="status.languageStatus"] a');
    await until(
      async () => text.test((await entry.getAttribute("aria-label")) ?? ""),
      async () => `the status ${text}, not '${await entry.getAttribute("aria-label")}'`,
    );
  }

  /** Leaves a picture of the window in .cache/screenshots. */
  async photograph(name: string): Promise<void> {
    await this.window.page.screenshot({
      path: join(ROOT, ".cache", "screenshots", `${name.replace(/\W+/g, "-")}.png`),
    });
  }

  async useTheme(kind: keyof typeof THEMES): Promise<void> {
    this.window.configure({ "workbench.colorTheme": THEMES[kind] });
    await this.window.page.locator(`.monaco-workbench.${kind}`).waitFor();
  }
}
