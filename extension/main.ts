/** The extension's entry point. It checks nothing itself: the worker does. */
import { type ExtensionContext, tasks, window } from "vscode";
import { closeBlocks } from "./block-end";
import { registerCommands } from "./commands/all";
import { Decorations } from "./decorations";
import { Diagnostics } from "./diagnostics";
import { restoreIndentation } from "./indentation";
import { explainKeywords } from "./keywords-notice";
import { LuaDocuments } from "./lua-documents";
import { onSettingsChanged } from "./settings";
import { Status } from "./status";
import { Supervisor } from "./supervisor";
import { BuildTasks, TASK_TYPE } from "./tasks";

let running: Supervisor | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Distinct Luau");
  const [diagnostics, decorations, status] = [new Diagnostics(), new Decorations(), new Status()];
  const surfaces = { log, diagnostics, decorations, status, luaDocuments: new LuaDocuments() };
  const supervisor = (running = new Supervisor(context.asAbsolutePath("dist/worker.js"), surfaces));
  const cli = context.asAbsolutePath("dist/cli.js");
  context.subscriptions.push(
    log,
    diagnostics,
    decorations,
    status,
    restoreIndentation(),
    closeBlocks(
      () => supervisor.client(),
      (text) => log.appendLine(text),
    ),
    registerCommands(supervisor, log, cli),
    tasks.registerTaskProvider(TASK_TYPE, new BuildTasks(cli)),
    onSettingsChanged(() => supervisor.sendSettings()),
    status.onActiveFile((file) => explainKeywords(context.globalState, file)),
  );
  return supervisor.start();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
