/** `distinct-luau lsp --stdio`. */
import { join } from "node:path";
import type { MessagePort } from "node:worker_threads";
import { type Failure, LIMITS, startThread } from "./thread";

/**
 * The server runs in the same worker as in VS Code, for its large stack and so that a hang is noticed. `onLoaded` is
 * called when it first answers.
 */
export async function startStdioServer(onLoaded: () => void): Promise<void> {
  const startWorker = (): MessagePort => startThread(join(__dirname, "worker.js"), LIMITS, recover).port;
  const recover = async (failure: Failure): Promise<void> => (await relay).recover(failure, startWorker);
  const port = startWorker();
  // The protocol library loads while the worker does.
  const relay = import("./relay").then(({ Relay }) => new Relay(port));
  await relay;
  port.once("message", onLoaded);
}
