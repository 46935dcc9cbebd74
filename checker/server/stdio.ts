/** `distinct-luau lsp --stdio`. */
import { join } from "node:path";
import { describeFailure, LIMITS, startThread } from "./thread";

/**
 * The server runs in the same worker as in VS Code, for its large stack and so that a hang is noticed. `onLoaded` is
 * called when it first answers.
 */
export async function startStdioServer(onLoaded: () => void): Promise<void> {
  const { port } = startThread(join(__dirname, "worker.js"), LIMITS, (failure) => {
    process.stderr.write(`${describeFailure(failure)}\n${failure.detail}\n`, () => process.exit(2));
  });
  // The protocol library loads while the worker does.
  (await import("./relay")).relay(port);
  port.once("message", onLoaded);
}
