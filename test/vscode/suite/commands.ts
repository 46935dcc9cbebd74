import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import * as vscode from "vscode";
import { until } from "../../../scripts/until";
import { open, replace, uriOf, workspaceFolder } from "./editor";

export const commandCases = {
  async "the lowered form opens beside the file, and follows its edits"() {
    const ids = await open("src/ids.luau");
    await vscode.commands.executeCommand("distinctLuau.showLowered");
    const { document, viewColumn } = await until(
      () => vscode.window.visibleTextEditors.find((editor) => editor.document.uri.scheme === "distinct-luau-lowered"),
      () => "the view",
    );
    assert.deepEqual([viewColumn, document.languageId, document.lineCount], [2, "luau", ids.lineCount]);
    assert.match(document.getText(), /^export --\[\[@distinct]] type UserId = number/m);
    await replace(ids, "= 0", "= 500");
    await until(
      () => document.getText().includes("lastReceipt = 500"),
      () => "the edit",
    );
    await replace(ids, "= 500", "= =");
    await until(
      () => /cannot be lowered\. Line 10/.test(document.getText()),
      () => `an error in ${document.getText()}`,
    );
  },

  // The test server has no terminals, so the task's process is started here.
  async "the watch task builds the project"() {
    const tasks = await vscode.tasks.fetchTasks({ type: "distinct-luau" });
    const task = tasks.find(({ name }) => name === "watch src to out")!;
    assert.ok(task.isBackground);
    const { process: program, args, options } = task.execution as vscode.ProcessExecution;
    const child = spawn(program, args, { cwd: workspaceFolder(), env: options!.env });
    const ended = once(child, "exit");
    let said = "";
    child.stderr.on("data", (chunk) => (said += chunk));
    try {
      await until(
        () => said.includes("Watching"),
        () => `the first build, which said: ${said}`,
      );
      assert.ok(existsSync(uriOf("out/main.luau").fsPath));
      assert.match(
        readFileSync(uriOf("out/ids.luau").fsPath, "utf8"),
        /^export --\[\[@distinct]] type UserId = number/m,
      );
    } finally {
      child.kill();
      await ended;
      rmSync(uriOf("out").fsPath, { recursive: true, force: true });
    }
  },

  async "the log opens"() {
    await vscode.commands.executeCommand("distinctLuau.showLog");
    await until(
      () =>
        vscode.window.visibleTextEditors.some(
          ({ document: { uri } }) => uri.scheme === "output" && /distinct/i.test(uri.path),
        ),
      () => "the log",
    );
  },
};
