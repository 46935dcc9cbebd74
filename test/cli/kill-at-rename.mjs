// Kills the process just before its Nth rename, where N is the query of this module's URL. A fragment names a
// signal other than SIGKILL.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const { renameSync } = fs;
const { search, hash } = new URL(import.meta.url);
let left = Number(search.slice(1));
fs.renameSync = (from, to) => {
  if (--left === 0) process.kill(process.pid, hash.slice(1) || "SIGKILL");
  renameSync(from, to);
};
syncBuiltinESMExports();
