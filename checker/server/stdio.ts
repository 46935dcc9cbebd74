/** `distinct-luau lsp --stdio`. */
import { join } from "node:path";
import { type MessagePort, setEnvironmentData } from "node:worker_threads";
import { OWNS_PROCESS } from "./engine";
import { type Failure, LIMITS, startThread } from "./thread";

/** The server runs in the same worker as in VS Code, for its large stack and so that a hang is noticed. */
export async function startStdioServer(): Promise<void> {
  setEnvironmentData(OWNS_PROCESS, true);
  const startWorker = (): MessagePort => startThread(join(__dirname, "worker.js"), LIMITS, recover).port;
  const recover = async (failure: Failure): Promise<void> => (await relay).recover(failure, startWorker);
  const port = startWorker();
  // The protocol library loads while the worker does.
  const relay = import("./relay").then(({ Relay }) => new Relay(port));
  await relay;
}
