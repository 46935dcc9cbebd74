/** Keeps one worker running, with a client connected to it. */
import { once } from "node:events";
import { window } from "vscode";
import { SETTINGS } from "../checker/server/protocol";
import { RestartBudget } from "../checker/server/restarts";
import {
  describeFailure,
  describeLastFailure,
  type Failure,
  LIMITS,
  startThread,
  type Thread,
} from "../checker/server/thread";
import { Client, type Surfaces } from "./client";
import { currentSettings } from "./settings";

export class Supervisor {
  private budget = new RestartBudget();
  private current:
    | { readonly thread: Thread; readonly closed: Promise<unknown>; readonly client: Promise<Client | undefined> }
    | undefined;
  /** After the first time, only the status item says so. */
  private hasSaidItStopped = false;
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

  /** Waits for a checker that is starting. */
  async client(): Promise<Client> {
    await this.turn;
    const client = await this.current?.client;
    if (!client?.isRunning()) throw new Error("The Distinct Luau checker is stopped. Run 'Restart Checker' first.");
    return client;
  }

  sendSettings(): void {
    this.client()
      .then((client) => client.sendNotification(SETTINGS, currentSettings()))
      // A checker that starts later reads the settings then.
      .catch(() => undefined);
  }

  private replaceWorker(wantsAnother: boolean): Promise<void> {
    this.turn = this.turn
      .then(async () => {
        await this.end();
        this.surfaces.status.setState(wantsAnother ? "starting" : "stopped");
        if (wantsAnother) this.launch();
      })
      .catch((error: unknown) => this.recover({ reason: "crash", path: undefined, detail: String(error) }));
    return this.turn;
  }

  /** A new client sends the server every open document, unsaved text included. */
  private launch(): void {
    const thread = startThread(this.script, LIMITS, (failure) => this.recover(failure));
    const closed = once(thread.port, "close");
    const client = new Client(thread.port, this.surfaces);
    const started = client.start().then(
      () => {
        if (this.current?.thread === thread) this.surfaces.status.setState("ready");
        client.reportDeletedDocuments().catch((error: unknown) => client.error("The worker has ended.", error));
        return client;
      },
      (error: unknown) => void client.error("The client did not start.", error),
    );
    this.current = { thread, closed, client: Promise.race([started, closed.then(() => undefined)]) };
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
    this.surfaces.log.appendLine(`${describeFailure(failure)}\n${failure.detail}`);
    const mayRestart = this.budget.spend(Date.now());
    void this.replaceWorker(mayRestart);
    if (mayRestart) window.setStatusBarMessage("Distinct Luau restarted its checker.", 10_000);
    else if (!this.hasSaidItStopped) void this.giveUp(failure);
  }

  private async giveUp(failure: Failure): Promise<void> {
    this.hasSaidItStopped = true;
    const choice = await window.showErrorMessage(describeLastFailure(failure), "Restart", "Show Log");
    if (choice === "Restart") await this.start();
    if (choice === "Show Log") this.surfaces.log.show();
  }
}
