import assert from "node:assert/strict";
import { mock } from "node:test";
import type { Worker } from "node:worker_threads";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { append, open, shows } from "./editor";

/** The suite shares a process with the extension, so it can see the workers that start there. */
async function watchingWorkers(body: (nth: (count: number) => Promise<Worker>, all: Worker[]) => Promise<void>) {
  const workers: Worker[] = [];
  const note = (worker: Worker) => workers.push(worker);
  process.on("worker", note);
  try {
    await vscode.commands.executeCommand("distinctLuau.restart");
    const nth = (count: number) =>
      until(
        () => workers[count - 1],
        () => `worker ${count}`,
      );
    await body(nth, workers);
  } finally {
    process.off("worker", note);
  }
}

export const restartCases = {
  "a worker that dies is replaced, and given the unsaved text": () =>
    watchingWorkers(async (nth) => {
      const main = await open("src/main.luau");
      await append(main, "Players.find(1)\n");
      await shows(main.uri, "nominal-mismatch");
      await (await nth(1)).terminate();
      await nth(2);
      await append(main, "missing()\n");
      await shows(main.uri, "nominal-mismatch", "unknown-global");
    }),

  "a worker that keeps dying is given up with one message, until the user restarts it": () =>
    watchingWorkers(async (nth, workers) => {
      const shown = mock.method(vscode.window, "showErrorMessage", async () => undefined);
      for (let count = 1; count <= 4; count++) await (await nth(count)).terminate();
      const main = await open("src/main.luau");
      await append(main, "missing()\n");
      assert.equal(workers.length, 4);
      assert.equal(shown.mock.callCount(), 1);
      assert.match(shown.mock.calls[0].arguments[0]!, /checker crashed.*now stopped/);
      await vscode.commands.executeCommand("distinctLuau.restart");
      await shows(main.uri, "unknown-global");
    }),
};
