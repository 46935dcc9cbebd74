/**
 * Node's main thread has too little stack for the deepest code that Luau allows. Starting a worker would slow every run,
 * so the command is run again in one only when it has run out.
 */
import { isMainThread, Worker } from "node:worker_threads";
import { LIMITS } from "../server/thread";
import { hasRunOutOfStack } from "../workspace/problems";
import { wantsColor } from "./terminal";

export class OutOfStack extends Error {}

/** Call it before anything is printed or written, since even a module that is only required may have run out. */
export function requireEnoughStack(): void {
  // In a worker the stack is already large.
  if (hasRunOutOfStack() && isMainThread) throw new OutOfStack();
}

/** Gives the exit status of `run`, or of the same command line run with the stack that the editor's worker has. */
export async function withEnoughStack(run: () => Promise<number>): Promise<number> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof OutOfStack)) throw error;
    const worker = new Worker(__filename, {
      argv: process.argv.slice(2),
      // A worker's output is never a terminal.
      env: { ...process.env, FORCE_COLOR: wantsColor(process.stdout.isTTY, process.env) ? "1" : "0" },
      resourceLimits: { stackSizeMb: LIMITS.stackMb },
    });
    return await new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
  }
}
