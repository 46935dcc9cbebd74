/** The packaged extension in a real VS Code window, from the moment that a file's text is drawn to its first underline. */
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "../../run";
import { until } from "../../until";
import { VSCODE_VERSION } from "../../vscode/download";
import { openWindow, type VsCodeWindow } from "../../vscode/window";
import { packageExtension } from "../../vsix";
import { scratchFolder, withNewCache } from "../process";
import { figure, median, printHeading, printRow } from "../table";
import { type Bench, inTurn } from "./bench";

/** The cache counts as saved once it has been left alone for this long. */
const SETTLED_MS = 5000;
/** Only the lines in view are underlined, and a window shows at least this many. */
const LINES_IN_VIEW = 30;

/** Runs in the page from its start, so that the times do not include asking the browser for them. */
const STOPWATCH = `{
  let drawn;
  new MutationObserver((_, observer) => {
    const shows = (selector) => document.querySelector(".editor-instance " + selector) !== null;
    if (shows(".view-line")) drawn ??= performance.now();
    if (!shows(":is(.squiggly-error, .squiggly-warning)")) return;
    window.msToUnderline = performance.now() - drawn;
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}`;

/** A copy of the workspace, in which the file's first statement is the call of an unknown name. */
function withMistake({ folder, sites, site }: Bench): { folder: string; file: string } {
  const { path } = site();
  const line = sites.firstStatement(path);
  if (line >= LINES_IN_VIEW)
    throw new Error(`'${path}' has no statement in its first ${LINES_IN_VIEW} lines. Give another --file.`);
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true, dereference: true });
  const file = join(copy, relative(folder, path));
  writeFileSync(file, readFileSync(path, "utf8").split("\n").toSpliced(line, 0, "unknown_name();").join("\n"));
  return { folder: copy, file };
}

function cacheSaved(cache: string): Promise<boolean> {
  const writtenAt = (name: string): number =>
    statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return until(
    () => {
      const times = readdirSync(cache).map(writtenAt);
      return times.length > 0 && Date.now() - Math.max(...times) > SETTLED_MS;
    },
    () => "the extension to save its cache.",
  );
}

/** Loading a folder starts a new extension host, and with it a new checker. */
async function timeStart({ page, server }: VsCodeWindow, folder: string, openFile: string): Promise<number> {
  await page.goto(server.address(folder, { openFile }));
  const ms = await page.waitForFunction("window.msToUnderline", undefined, { polling: 250 });
  return Number(await ms.jsonValue());
}

export async function vscode(bench: Bench): Promise<void> {
  if (bench.dist !== join(ROOT, "dist")) throw new Error("It packages this project's own build, so leave out --dist.");
  const { folder, file } = withMistake(bench);
  const vsix = join(scratchFolder(), "extension.vsix");
  await packageExtension(vsix);
  const [runs = []] = await inTurn({ ...bench, peers: [] }, () =>
    withNewCache(async (cache) => {
      // An empty folder first, so that VS Code's own files are as warm at the first start as at the second.
      const window = await openWindow({ folder: scratchFolder(), payload: {}, extensions: [vsix] });
      try {
        await window.page.locator(".monaco-workbench .statusbar").waitFor();
        await window.page.addInitScript(STOPWATCH);
        const first = await timeStart(window, folder, file);
        await cacheSaved(cache);
        return { first, second: await timeStart(window, folder, file) };
      } finally {
        await window.close();
      }
    }),
  );
  printHeading(`In VS Code ${VSCODE_VERSION}, on Node ${process.version}`);
  printRow("First underline, empty cache", [figure(median(runs.map(({ first }) => first)), "ms")]);
  printRow("First underline, second start", [figure(median(runs.map(({ second }) => second)), "ms")]);
}
