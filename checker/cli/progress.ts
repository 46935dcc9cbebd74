/** How far a long run has come, on standard error. A short run shows nothing. */

const QUIET_MS = 1000;
const REDRAW_MS = 100;
/** A log keeps every line, so it gets few. */
const LOG_MS = 5000;
const ERASE_LINE = "\r\x1b[K";

export interface ProgressOutput {
  now(): number;
  isTerminal(): boolean;
  write(text: string): void;
}

const STANDARD_ERROR: ProgressOutput = {
  now: () => Date.now(),
  isTerminal: () => process.stderr.isTTY && process.env.TERM !== "dumb",
  write: (text) => process.stderr.write(text),
};

export function withProgress<Item>(
  verb: string,
  items: readonly Item[],
  work: (item: Item) => void,
  output = STANDARD_ERROR,
): void {
  const start = output.now();
  let [shownAt, isDrawn] = [start, false];
  try {
    items.forEach((item, done) => {
      const now = output.now();
      if (now - start >= QUIET_MS && now - shownAt >= (output.isTerminal() ? REDRAW_MS : LOG_MS)) {
        const text = `${verb} ${done} of ${items.length} files`;
        [shownAt, isDrawn] = [now, output.isTerminal()];
        output.write(isDrawn ? ERASE_LINE + text : `${text}\n`);
      }
      work(item);
    });
  } finally {
    if (isDrawn) output.write(ERASE_LINE);
  }
}
