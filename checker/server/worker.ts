/** What the worker thread runs. `thread.ts` is the other end. */
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { PortMessageReader, PortMessageWriter } from "vscode-languageserver/node";
import { openCache } from "./cache/checks";
import { disk, toWorkspacePath } from "./disk";
import { serve } from "./server";
import type { Heartbeat, WorkerData } from "./thread";
import { fileUriOf } from "./uris";

const { port }: WorkerData = workerData;

/** Each heartbeat wakes the other thread, which is too dear to do for every file that is read. */
const LEAST_PAUSE_MS = 100;

let inHand: string | undefined;
let lastBeat = 0;

function beat(checking: string | undefined): void {
  lastBeat = performance.now();
  inHand = checking;
  parentPort?.postMessage({ checking } satisfies Heartbeat);
}

parentPort?.on("message", () => beat(undefined));
serve({
  reader: new PortMessageReader(port),
  writer: new PortMessageWriter(port),
  files: disk,
  openCache,
  onChecking: beat,
  onProgress() {
    if (performance.now() - lastBeat >= LEAST_PAUSE_MS) beat(inHand);
  },
  diagnosticsPage: fileUriOf(toWorkspacePath(join(__dirname, "..", "docs", "diagnostics.md"))),
});
