/** Examines inputs in a thread, so that one that hangs or exhausts the heap is a fault like any other. */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import type { Fault } from "./examine";
import type { Input } from "./inputs";

const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 96, stackSizeMb: 4 };

/** A thread grows by about 2 KB with each new program, and after 50,000 of them is half as fast. So it is replaced. */
const MOST_INPUTS = 15_000;

/** The worker's code, with the checker as its source is now. */
export function bundleWorker(): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(__dirname, "worker.ts")],
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export class Examiner {
  private worker: Worker | undefined;
  private examined = 0;

  constructor(
    private readonly code: string,
    private readonly patienceMs: number,
  ) {}

  /** One call at a time. */
  async examine(input: Input): Promise<Fault | undefined> {
    if (++this.examined % MOST_INPUTS === 0) await this.stop();
    const worker = (this.worker ??= await this.start());
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), this.patienceMs);
    try {
      worker.postMessage(input);
      const [fault]: (Fault | undefined)[] = await once(worker, "message", { signal: patience.signal });
      return fault;
    } catch (error) {
      await this.stop();
      if (patience.signal.aborted) return { kind: "Hang", detail: `There was no answer in ${this.patienceMs} ms.` };
      return { kind: "Crash", detail: String(error) };
    } finally {
      clearTimeout(timer);
    }
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(this.code, { eval: true, execArgv: [], resourceLimits: LIMITS });
    await once(worker, "message");
    return worker;
  }
}
