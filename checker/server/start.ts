/** The worker thread's entry point. It loads `worker.ts`, from compiled code if there is any. */
// The protocol library needs these two, and they load faster before the engine is tuned.
import "node:child_process";
import "node:net";
import { join } from "node:path";
import { getEnvironmentData } from "node:worker_threads";
import { runCompiled } from "./cache/compiled";
import { usersCacheFolder } from "./cache/folder";
import { OWNS_PROCESS, tuneEngine } from "./engine";

/** By then the first file has usually been checked. */
const SAVE_AFTER_MS = 3000;

const folder = usersCacheFolder();
if (getEnvironmentData(OWNS_PROCESS) === true) tuneEngine();
if (folder) setTimeout(runCompiled(join(__dirname, "server.js"), folder), SAVE_AFTER_MS).unref();
else void import("./worker");
