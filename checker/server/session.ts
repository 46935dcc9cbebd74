/** What every handler is given: the server's state, and the parts that keep the editor in step with it. */
import { DocumentViews } from "./document-views";
import { Publisher } from "./publisher";
import { Scheduler } from "./scheduler";
import { ServerState } from "./state";

export class Session extends ServerState {
  readonly views = new DocumentViews(this);
  readonly scheduler = new Scheduler(new Publisher(this, this.views), (error) =>
    this.logFault("The check stopped", error),
  );

  start(): void {
    this.watchers.watchRoots();
    this.scheduler.restart();
  }
}
