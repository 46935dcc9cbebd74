/** Decides what is checked when: the edited file at once, then other open files, then the rest in slices. */

/**
 * Turns of the event loop that must pass with no message before work starts. A message that has arrived takes a few
 * to be decoded and dispatched, and a turn costs microseconds, so this merges a run of queued edits with no debounce.
 */
const QUIET_TURNS = 4;

/** How long work may go on before it looks for messages. A file is never split. */
const SLICE_MS = 10;

/** What can wait does so for this pause in typing, so that it is not in the way of the next keystroke. */
const TYPING_PAUSE_MS = 250;

/** "flush" lets what has been sent go out before the next step, and "pause" waits for a pause in typing. */
type Break = "flush" | "pause";

/** Each step is small, and the work may be dropped after any of them. */
export type Steps = Generator<Break | undefined, void>;

export interface Work {
  urgent(): Steps;
  background(): Steps;
}

export class Scheduler {
  private steps: Steps | undefined;
  private isUrgent = false;
  private turnsToWait = 0;
  private turn: NodeJS.Immediate | undefined;
  private pause: NodeJS.Timeout | undefined;

  constructor(
    private readonly work: Work,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Drops the work in hand and begins again, because something has changed. */
  restart(): void {
    this.stop();
    this.begin(this.work.urgent(), true);
  }

  /** Holds work back a moment, since more messages may be queued behind the one that came. */
  noteMessage(): void {
    this.turnsToWait = QUIET_TURNS;
  }

  stop(): void {
    clearImmediate(this.turn);
    clearTimeout(this.pause);
    this.steps?.return();
    this.steps = undefined;
  }

  private begin(steps: Steps, isUrgent: boolean): void {
    this.steps = steps;
    this.isUrgent = isUrgent;
    this.turnsToWait = QUIET_TURNS;
    this.takeTurn();
  }

  private takeTurn(): void {
    this.turn = setImmediate(() => (this.turnsToWait-- > 0 ? this.takeTurn() : this.runSlice()));
  }

  private runSlice(): void {
    const { steps, isUrgent } = this;
    if (!steps) return;
    const deadline = performance.now() + SLICE_MS;
    let outcome: "done" | Break | undefined;
    do outcome = this.step(steps);
    while (outcome === undefined && performance.now() < deadline);

    if (outcome === "pause") this.pause = setTimeout(() => this.begin(steps, isUrgent), TYPING_PAUSE_MS);
    else if (outcome !== "done") this.begin(steps, isUrgent);
    else if (isUrgent) this.pause = setTimeout(() => this.begin(this.work.background(), false), TYPING_PAUSE_MS);
  }

  private step(steps: Steps): "done" | Break | undefined {
    try {
      const next = steps.next();
      return next.done === true ? "done" : next.value;
    } catch (error) {
      this.onError(error);
      return "done";
    }
  }
}
