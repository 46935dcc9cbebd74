/** Shows how far some work on many files has got, once it has gone on long enough to be noticed. */
import type { WorkDoneProgressServerReporter } from "vscode-languageserver";
import { counted } from "../features/counted";
import { CHECKING_TITLE } from "./protocol";
import type { ServerState } from "./state";

const PATIENCE_MS = 400;
/** Work of unknown length has no percentage whose steps could space out its reports. */
const REPORT_INTERVAL_MS = 100;

export type Task =
  | { readonly kind: "check"; readonly total: number }
  /** The user asked for it, and so may cancel it. */
  | { readonly kind: "search"; readonly title: string };

export class Progress {
  private readonly started = performance.now();
  private reported = this.started;
  private reporter: WorkDoneProgressServerReporter | undefined;
  private stage: "quiet" | "asked" | "ended" = "quiet";
  private done = 0;

  constructor(
    private readonly state: ServerState,
    private readonly task: Task,
  ) {}

  get isCancelled(): boolean {
    return this.reporter?.token.isCancellationRequested === true;
  }

  /** Says how many files have been dealt with so far. */
  reach(done: number): void {
    const before = this.percentage();
    this.done = done;
    const [now, percentage] = [performance.now(), this.percentage()];
    if (percentage !== undefined && percentage !== before) this.reporter?.report(percentage, this.message());
    if (percentage === undefined && now - this.reported > REPORT_INTERVAL_MS) {
      this.reported = now;
      this.reporter?.report(this.message());
    }
    if (this.stage === "quiet" && now - this.started > PATIENCE_MS) this.begin();
  }

  end(): void {
    this.stage = "ended";
    this.reporter?.done();
  }

  private percentage(): number | undefined {
    return this.task.kind === "check" ? Math.floor((100 * this.done) / this.task.total) : undefined;
  }

  private message(): string {
    if (this.task.kind === "check") return `${this.done} of ${this.task.total} files`;
    return counted(this.done, "file");
  }

  private begin(): void {
    const { task } = this;
    this.stage = "asked";
    this.state.connection.window.createWorkDoneProgress().then(
      (reporter) => {
        this.reporter = reporter;
        if (task.kind === "check") reporter.begin(CHECKING_TITLE, this.percentage(), this.message());
        else reporter.begin(task.title, undefined, this.message(), true);
        if (this.stage === "ended") reporter.done();
      },
      (error: unknown) => this.state.logFault("The editor refused to show progress", error),
    );
  }
}
