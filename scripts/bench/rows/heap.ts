/** Whether the server's heap grows with the number of edits. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { until } from "../../until";
import { withClient } from "../client";
import { Document } from "../document";
import { scratchFolder, writeFiles } from "../process";
import { figure, printHeading, printRow, ratio } from "../table";
import type { Bench } from "./bench";

/** Every so often typing stops for long enough that the closed files are checked too. */
const EDITS_BETWEEN_RESTS = 100;
const REST_MS = 400;

/**
 * Node loads this into each thread of the server. When the file `ask` appears, the checker's thread waits until it is
 * idle, collects garbage, and writes the size of its heap to `answer`.
 */
const GAUGE = `
const { existsSync, renameSync, writeFileSync } = require("node:fs");
const [ask, answer] = ["ask", "answer"].map((name) => require("node:path").join(__dirname, name));
let last = performance.eventLoopUtilization();
if (!require("node:worker_threads").isMainThread) {
  setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(last);
    last = performance.eventLoopUtilization();
    if (utilization > 0.05 || !existsSync(ask)) return;
    gc();
    gc();
    writeFileSync(ask, String(require("node:v8").getHeapStatistics().used_heap_size));
    renameSync(ask, answer);
  }, 500).unref();
}`;

async function heapMib(folder: string): Promise<number> {
  const answer = join(folder, "answer");
  rmSync(answer, { force: true });
  writeFiles(folder, { ask: "" });
  await until(
    () => existsSync(answer),
    () => "the server to be idle.",
  );
  return Number(readFileSync(answer, "utf8")) / 2 ** 20;
}

export async function heap(bench: Bench): Promise<void> {
  const folder = scratchFolder();
  writeFiles(folder, { "gauge.cjs": GAUGE });
  const [node, ...args] = bench.us.serve;
  const counts = [Math.ceil(bench.edits / 10), bench.edits];
  const site = bench.site();
  const command = [node, "--expose-gc", "--require", join(folder, "gauge.cjs"), ...args] as const;
  const [early, late] = await withClient(command, bench.folder, async (client) => {
    await client.initialize();
    const document = new Document(client, site);
    await document.open();
    const sizes: number[] = [];
    for (let done = 1; done <= bench.edits; done++) {
      await document.edit(`local _added${done}: { field${done}: "text${done}" }? = nil; `);
      if (done % EDITS_BETWEEN_RESTS === 0 || counts.includes(done)) await pause(REST_MS);
      if (counts.includes(done)) sizes.push(await heapMib(folder));
    }
    return sizes;
  });
  printHeading("Edits made", counts.map(String));
  printRow("Live heap", [figure(early, "MiB"), figure(late, "MiB")], ratio(late, early, 1.1));
}
