/** Whether a failed worker is started again. */

const MAX_RESTARTS = 3;
/** Long enough to hold more hangs than `MAX_RESTARTS`, or a file that always hangs would be tried for ever. */
const MEMORY_MS = 10 * 60_000;

export class RestartBudget {
  private times: number[] = [];

  /** Uses up one restart, if one is left at the time `now`. */
  spend(now: number): boolean {
    this.times = this.times.filter((time) => now - time < MEMORY_MS);
    if (this.times.length >= MAX_RESTARTS) return false;
    this.times.push(now);
    return true;
  }
}
