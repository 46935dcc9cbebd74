/**
 * Node's main thread has too little stack for the deepest code that Luau allows. Starting a worker would slow every run,
 * so the command is run again in one only when it has run out.
 */
import { isMainThread, Worker } from "node:worker_threads";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { LIMITS } from "../server/thread";
import { OUT_OF_STACK } from "../workspace/problems";

class OutOfStack extends Error {}

let canRetry = false;

export function requireEnoughStack({ message }: Diagnostic): void {
  if (canRetry && message === OUT_OF_STACK) throw new OutOfStack();
}

/** Gives the exit status of `run`, or of the same command line run with the stack that the editor's worker has. */
export async function withEnoughStack(run: () => Promise<number>): Promise<number> {
  canRetry = isMainThread;
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof OutOfStack)) throw error;
    const worker = new Worker(__filename, {
      argv: process.argv.slice(2),
      resourceLimits: { stackSizeMb: LIMITS.stackMb },
    });
    return await new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
  } finally {
    canRetry = false;
  }
}
