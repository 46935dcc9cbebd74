/** A real VS Code window in a headless browser, with a profile of its own. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { PATIENCE_MS } from "../until";
import { launchBrowser } from "./browser";
import { installExtension, type Payload, type Server, startServer, writeSettings } from "./server";

/** Typed text arrives exactly as typed, and nothing appears unasked. */
const QUIET_SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingQuotes": "never",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  "editor.suggestOnTriggerCharacters": false,
  "editor.stickyScroll.enabled": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "workbench.startupEditor": "none",
};

/** Gives back VS Code's own help with typing: a setting that is undefined is not written. */
export const USUAL_TYPING = {
  "editor.autoClosingBrackets": undefined,
  "editor.autoClosingQuotes": undefined,
  "editor.quickSuggestions": undefined,
  "editor.suggestOnTriggerCharacters": undefined,
  // In a worker, the colouring that indentation depends on cannot be waited for.
  "editor.experimental.asyncTokenization": false,
};

export interface WindowOptions {
  readonly folder: string;
  readonly payload: Payload;
  /** The paths of `.vsix` files to install first. */
  readonly extensions?: readonly string[];
  readonly settings?: Readonly<Record<string, unknown>>;
  /** When false, VS Code asks whether to trust the folder. */
  readonly isTrusted?: boolean;
  readonly size?: { readonly width: number; readonly height: number };
  /** Device pixels to a CSS pixel. */
  readonly scale?: number;
}

export interface VsCodeWindow {
  readonly page: Page;
  readonly server: Server;
  /** Lays `settings` over those that the window opened with. */
  configure(settings: Readonly<Record<string, unknown>>): void;
  close(): Promise<void>;
}

async function openPage(browser: Browser, address: string, options: WindowOptions): Promise<Page> {
  const page = await browser.newPage({
    viewport: options.size ?? { width: 1280, height: 800 },
    deviceScaleFactor: options.scale ?? 1,
  });
  page.setDefaultTimeout(PATIENCE_MS);
  const { origin } = new URL(address);
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(address);
  return page;
}

export async function openWindow(options: WindowOptions): Promise<VsCodeWindow> {
  const dataFolder = mkdtempSync(join(tmpdir(), "distinct-luau-vscode-"));
  let server: Server | undefined;
  let browser: Browser | undefined;
  const configure = (settings: Readonly<Record<string, unknown>>): void =>
    writeSettings(dataFolder, { ...QUIET_SETTINGS, ...options.settings, ...settings });
  const close = async (): Promise<void> => {
    await browser?.close();
    await server?.stop();
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    configure({});
    for (const vsix of options.extensions ?? []) installExtension(dataFolder, vsix);
    server = await startServer(dataFolder, options.isTrusted);
    browser = await launchBrowser();
    const page = await openPage(browser, server.address(options.folder, options.payload), options);
    return { page, server, configure, close };
  } catch (error) {
    await close();
    throw error;
  }
}
