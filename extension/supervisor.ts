/** Keeps one worker running, with a client connected to it. */
import { once } from "node:events";
import { window } from "vscode";
import { describeFailure, type Failure, LIMITS, startThread, type Thread } from "../checker/server/thread";
import { Client, type Surfaces } from "./client";
import { RestartBudget } from "./restarts";

export class Supervisor {
  private budget = new RestartBudget();
  private current: { readonly thread: Thread; readonly closed: Promise<unknown> } | undefined;
  /** Starts and stops wait their turn, so that two workers never run at once. */
  private turn = Promise.resolve();

  constructor(
    private readonly script: string,
    private readonly surfaces: Surfaces,
  ) {}

  /** Starts afresh, ending any worker that is running. */
  start(): Promise<void> {
    this.budget = new RestartBudget();
    return this.replaceWorker(true);
  }

  stop(): Promise<void> {
    return this.replaceWorker(false);
  }

  private replaceWorker(wantsAnother: boolean): Promise<void> {
    this.turn = this.turn
      .then(async () => {
        await this.end();
        if (wantsAnother) this.launch();
      })
      .catch((error: unknown) => this.recover({ reason: "crash", path: undefined, detail: String(error) }));
    return this.turn;
  }

  /** A new client sends the server every open document, unsaved text included. */
  private launch(): void {
    const thread = startThread(this.script, LIMITS, (failure) => this.recover(failure));
    this.current = { thread, closed: once(thread.port, "close") };
    const client = new Client(thread.port, this.surfaces);
    client.start().catch((error: unknown) => client.error("The client did not start.", error));
  }

  /** The server saves nothing, so it is not asked to shut down. Its client cleans up when the port closes. */
  private async end(): Promise<void> {
    const ending = this.current;
    if (!ending) return;
    this.current = undefined;
    await Promise.all([ending.thread.stop(), ending.closed]);
    this.surfaces.diagnostics.clear();
    this.surfaces.decorations.clear();
  }

  private recover(failure: Failure): void {
    const description = describeFailure(failure);
    this.surfaces.log.appendLine(`${description}\n${failure.detail}`);
    const mayRestart = this.budget.spend(Date.now());
    void this.replaceWorker(mayRestart);
    if (mayRestart) window.setStatusBarMessage("Distinct Luau restarted its checker.", 10_000);
    else void this.giveUp(description);
  }

  private async giveUp(description: string): Promise<void> {
    const message = `${description} It has failed several times, so it is now stopped. Your files are unchanged.`;
    const choice = await window.showErrorMessage(message, "Restart", "Show Log");
    if (choice === "Restart") await this.start();
    if (choice === "Show Log") this.surfaces.log.show();
  }
}
