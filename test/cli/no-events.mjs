// Stands in for a system that has no watchers to give.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

fs.watch = () => {
  throw new Error("ENOSPC: System limit for number of file watchers reached");
};
syncBuiltinESMExports();
