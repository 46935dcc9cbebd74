// Preloaded into the server and its worker. The request `test/die` ends the worker, and `test/reach` tries to start a
// program. Any attempt at a program or a connection is stopped, and named on standard error.
/* eslint-disable @typescript-eslint/no-require-imports */
/* global require */
const childProcess = require("node:child_process");
const { Socket } = require("node:net");
const { workerData } = require("node:worker_threads");

for (const [owner, name] of [
  [childProcess.ChildProcess.prototype, "spawn"],
  [childProcess, "spawnSync"],
  [childProcess, "execSync"],
  [childProcess, "execFileSync"],
  [Socket.prototype, "connect"],
]) {
  owner[name] = () => console.error(`Called ${name}.`);
}

workerData?.port.on("message", ({ method }) => {
  if (method === "test/die") process.exit(3);
  if (method === "test/reach") childProcess.spawnSync(process.execPath, ["--version"]);
});
