/** Shows how far the check of the workspace has got, once it has gone on long enough to be noticed. */
import type { WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { ServerState } from "./state";

const PATIENCE_MS = 400;

export class Progress {
  private readonly started = performance.now();
  private reporter: WorkDoneProgressServerReporter | undefined;
  private stage: "quiet" | "asked" | "ended" = "quiet";
  private done = 0;
  private percentage = 0;

  constructor(
    private readonly state: ServerState,
    private readonly total: number,
  ) {}

  advance(): void {
    const percentage = Math.floor((100 * ++this.done) / this.total);
    if (percentage > this.percentage) this.reporter?.report(percentage, this.message());
    this.percentage = percentage;
    if (this.stage === "quiet" && performance.now() - this.started > PATIENCE_MS) this.begin();
  }

  end(): void {
    this.stage = "ended";
    this.reporter?.done();
  }

  private message(): string {
    return `${this.done} of ${this.total} files`;
  }

  private begin(): void {
    this.stage = "asked";
    this.state.connection.window.createWorkDoneProgress().then(
      (reporter) => {
        this.reporter = reporter;
        reporter.begin("Checking Luau", this.percentage, this.message());
        if (this.stage === "ended") reporter.done();
      },
      (error: unknown) => this.state.logFault("The editor refused to show progress", error),
    );
  }
}
