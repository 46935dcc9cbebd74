/** One run of the checker's worker thread, watched for a crash or a hang. */
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { nameOf } from "../workspace/paths";

export interface WorkerData {
  /** Carries the language server's messages. */
  readonly port: MessagePort;
}

/**
 * The worker posts this on its own channel, in answer to any message there, whenever it starts or ends a file, and now
 * and then while it reads others. Silence is how a hang shows, and the last one names the file that a dead worker had in hand.
 */
export interface Heartbeat {
  readonly checking: string | undefined;
}

export interface WorkerLimits {
  readonly heapMb: number;
  readonly stackMb: number;
  readonly pingIntervalMs: number;
  /** A count and not a time, so that a machine that wakes from sleep does not look like a hang. */
  readonly missedPings: number;
}

export const LIMITS: WorkerLimits = {
  // In desktop VS Code, all the threads of a process share 4 GB of heap.
  heapMb: 3072,
  // The checker recurses over code nested 1,000 deep, with several frames to a level. Only touched pages cost memory.
  stackMb: 128,
  // Half a minute of a processor's time: far more than any one file needs.
  pingIntervalMs: 2000,
  missedPings: 15,
};

/** A worker that is blocked uses no processor at all, and is ended too: after three minutes. */
const LEAST_SHARE = 1 / 6;

/** Gives how much of one processor this process has had since the last call. The worker has had no more than that. */
function processorMeter(): () => number {
  const read = (): { used: number; at: number } => {
    const { user, system } = process.cpuUsage();
    return { used: (user + system) / 1000, at: performance.now() };
  };
  let last = read();
  return () => {
    const before = last;
    last = read();
    const share = last.at > before.at ? (last.used - before.used) / (last.at - before.at) : 0;
    return Math.min(1, Math.max(LEAST_SHARE, share));
  };
}

export interface Failure {
  readonly reason: "crash" | "memory" | "hang";
  /** The file that was being checked, if any. */
  readonly path: string | undefined;
  /** For the log. */
  readonly detail: string;
}

export interface Thread {
  /** Carries the language server's messages, and closes when the thread ends. */
  readonly port: MessagePort;
  /** Ends the thread, which is not a failure. */
  stop(): Promise<void>;
}

/** Calls `onFailure` at most once, and ends the thread when it does. */
export function startThread(script: string, limits: WorkerLimits, onFailure: (failure: Failure) => void): Thread {
  const { port1, port2 } = new MessageChannel();
  const workerData: WorkerData = { port: port2 };
  const worker = new Worker(script, {
    name: "Distinct Luau",
    workerData,
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: limits.heapMb, stackSizeMb: limits.stackMb },
  });
  let isOver = false;
  let missedPings = 0;
  let checking: string | undefined;

  const shareOfProcessor = processorMeter();
  const pinger = setInterval(() => {
    if (missedPings >= limits.missedPings) return fail("hang", "The worker neither answered nor made progress.");
    // On a busy machine a worker is slow through no fault of its own, so a ping counts only as far as it could run.
    missedPings += shareOfProcessor();
    worker.postMessage("ping");
  }, limits.pingIntervalMs);

  async function stop(): Promise<void> {
    isOver = true;
    clearInterval(pinger);
    port1.close();
    await worker.terminate();
  }

  function fail(reason: Failure["reason"], detail: string): void {
    if (isOver) return;
    void stop();
    onFailure({ reason, path: checking, detail });
  }

  worker.on("message", (heartbeat: Heartbeat) => {
    missedPings = 0;
    checking = heartbeat.checking;
  });
  // An error can overtake the last heartbeat, and the exit that follows it cannot.
  let fatal: unknown;
  worker.on("error", (error: unknown) => (fatal = error));
  worker.on("exit", (status) => {
    if (!(fatal instanceof Error)) return fail("crash", `The worker ended with status ${status}.`);
    const isMemory = "code" in fatal && fatal.code === "ERR_WORKER_OUT_OF_MEMORY";
    fail(isMemory ? "memory" : "crash", fatal.stack ?? fatal.message);
  });
  return { port: port1, stop };
}

const WHAT_HAPPENED: Record<Failure["reason"], string> = {
  crash: "crashed",
  memory: "ran out of memory",
  hang: "stopped answering",
};

export function describeFailure({ reason, path }: Failure): string {
  // A file's name must not become a link in a notification, or a control code in a terminal.
  const place = path === undefined ? "" : ` while checking ${nameOf(path).replace(/[[\]\p{Cc}]/gu, "?")}`;
  return `The Distinct Luau checker ${WHAT_HAPPENED[reason]}${place}.`;
}

/** For when no restart is left. */
export function describeLastFailure(failure: Failure): string {
  return `${describeFailure(failure)} It has failed several times, so it is now stopped. Your files are unchanged.`;
}
