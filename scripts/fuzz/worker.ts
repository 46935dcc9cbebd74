/** The thread in which inputs are examined. `examiner.ts` is the other end. */
import { parentPort } from "node:worker_threads";
import { examine } from "./examine";
import type { Input } from "./inputs";

Error.stackTraceLimit = 60;
parentPort?.on("message", (input: Input) => parentPort?.postMessage(examine(input)));
parentPort?.postMessage("ready");
