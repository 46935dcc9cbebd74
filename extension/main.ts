/** The extension's entry point. It checks nothing itself: the worker does. */
import { commands, type ExtensionContext, languages, window } from "vscode";
import { Decorations } from "./decorations";
import { fixAll } from "./fix-all";
import { Supervisor } from "./supervisor";

let supervisor: Supervisor | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Distinct Luau");
  const diagnostics = languages.createDiagnosticCollection("distinct-luau");
  const decorations = new Decorations();
  supervisor = new Supervisor(context.asAbsolutePath("dist/worker.js"), { log, diagnostics, decorations });
  context.subscriptions.push(
    log,
    diagnostics,
    decorations,
    commands.registerCommand("distinctLuau.fixAll", fixAll),
    commands.registerCommand("distinctLuau.restart", () => supervisor?.start()),
    commands.registerCommand("distinctLuau.showLog", () => log.show()),
  );
  return supervisor.start();
}

export function deactivate(): Promise<void> | undefined {
  return supervisor?.stop();
}
