/** Puts off Ctrl+C, and a polite kill, while a temporary file lies among the user's own. */
import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let held: Promise<void> | undefined;

function release(): void {
  for (const signal of SIGNALS) process.off(signal, end);
  held = undefined;
}

function end(signal: NodeJS.Signals): void {
  release();
  // Windows has no signals to send, and any but these few is an error there.
  process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
}

async function releaseSoon(): Promise<void> {
  // Signals are read once in each turn of the event loop, and this turn may be past that point.
  await nextTurn();
  await nextTurn();
  release();
}

/** Until the caller next yields. A signal with a listener waits for the code that is running, and one without does not. */
export function holdInterruptions(): void {
  if (held) return;
  for (const signal of SIGNALS) process.on(signal, end);
  held = releaseSoon();
}

/** Call it between writing files and any long work, which could otherwise not be interrupted. */
export async function allowInterruptions(): Promise<void> {
  await held;
}
