// A worker that answers pings, and fails in the way that a message on its port names.
import { parentPort, workerData } from "node:worker_threads";

const depthOf = (levels) => (levels === 0 ? 0 : 1 + depthOf(levels - 1));
let pings = 0;

const ACTS = {
  crash() {
    throw new Error("a planted fault");
  },
  exit: () => process.exit(3),
  hang() {
    for (;;);
  },
  memory() {
    for (const kept = []; ;) kept.push(new Array(10_000).fill(kept.length));
  },
  recurse: () => workerData.port.postMessage(depthOf(500_000)),
  pings: () => workerData.port.postMessage(pings),
};

parentPort.on("message", () => {
  pings++;
  parentPort.postMessage({ checking: undefined });
});
workerData.port.on("message", (act) => {
  parentPort.postMessage({ checking: "/game/shop.luau" });
  ACTS[act]();
});
workerData.port.postMessage("ready");
