/** The language status item: how the active file is checked, and what the checker is doing. */
import { Disposable, EventEmitter, languages, LanguageStatusSeverity, window, workspace } from "vscode";
import type { StatusParams } from "../checker/server/protocol";

export type CheckerState = "starting" | "checking" | "ready" | "stopped";

const SHOW_LOG = { title: "Show Log", command: "distinctLuau.showLog" };
const RESTART = { title: "Restart", command: "distinctLuau.restart" };
const CHANGE_MODE = { title: "Change", command: "workbench.action.openSettings", arguments: ["distinctLuau.mode"] };

function describeFile({ mode, platform, isCompanion, isReported }: StatusParams): string {
  if (!isReported) return "this file is ignored, installed or built, so nothing is reported in it";
  return `${mode}, ${platform === "roblox" ? "Roblox" : "Luau"}${isCompanion ? ", only what our additions cause" : ""}`;
}

export class Status implements Disposable {
  private readonly item = languages.createLanguageStatusItem("distinctLuau.status", { language: "luau" });
  private readonly files = new Map<string, StatusParams>();
  private readonly changes = new EventEmitter<StatusParams>();
  private state: CheckerState = "starting";

  /** Fires with the status of the active file, when that or the file changes. */
  readonly onActiveFile = this.changes.event;

  private readonly subscriptions = Disposable.from(
    this.item,
    this.changes,
    window.onDidChangeActiveTextEditor(() => this.draw()),
    workspace.onDidCloseTextDocument(({ uri }) => this.files.delete(uri.toString())),
  );

  constructor() {
    this.item.name = "Distinct Luau";
    this.draw();
  }

  receive(file: StatusParams): void {
    this.files.set(file.uri, file);
    this.draw();
  }

  setState(state: CheckerState): void {
    this.state = state;
    if (state === "starting" || state === "stopped") this.files.clear();
    this.draw();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private draw(): void {
    const { item, state } = this;
    const file = this.files.get(window.activeTextEditor?.document.uri.toString() ?? "");
    const role = file && (file.isCompanion ? "companion" : "full");
    const label = state === "stopped" || state === "starting" ? state : role;
    item.text = label === undefined ? "Distinct Luau" : `Distinct Luau: ${label}`;
    item.detail = state === "checking" ? "checking the workspace" : file && describeFile(file);
    item.busy = state === "starting" || state === "checking";
    item.severity = state === "stopped" ? LanguageStatusSeverity.Error : LanguageStatusSeverity.Information;
    item.command = state === "stopped" ? RESTART : file?.isCompanion ? CHANGE_MODE : SHOW_LOG;
    if (file) this.changes.fire(file);
  }
}
