/** Runs a bundle with the code that V8 compiled for it in an earlier run. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import type { CacheFolder } from "./folder";

/**
 * Gives a function that saves what has been compiled, unless an earlier run's code was used. V8 compiles a function
 * when it first runs, so call that after some work. V8 refuses saved code if a flag has changed since it was loaded.
 */
export function runCompiled(file: string, folder: CacheFolder): () => void {
  const code = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const name = `code of ${file}`;
  const cachedData = folder.read(name);
  const script = new Script(code, { filename: file, ...(cachedData && { cachedData }) });
  const module = { exports: {} };
  script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file));
  return script.cachedDataRejected === false ? () => undefined : () => folder.write(name, script.createCachedData());
}
