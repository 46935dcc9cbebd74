/** `print`, whose lines become warnings. */
import type { Invocation } from "../runtime/invocation";
import { display, StringBuilder } from "../runtime/strings";
import type { Value } from "../runtime/values";

/** A loop can print far more lines than anyone would read as warnings. */
const MOST_LINES = 100;

export class Output {
  private readonly kept: string[] = [];
  private omitted = 0;

  add(line: string): void {
    if (this.kept.length < MOST_LINES) this.kept.push(line);
    else this.omitted++;
  }

  /** Byte strings. */
  get lines(): readonly string[] {
    if (this.omitted === 0) return this.kept;
    return [...this.kept, `(${this.omitted} more printed ${this.omitted === 1 ? "line is" : "lines are"} not shown)`];
  }
}

export function print({ machine, meter, args }: Invocation): Value[] {
  const line = new StringBuilder(meter);
  args.forEach((value, index) => {
    if (index > 0) line.add("\t");
    line.add(display(machine, value));
  });
  machine.state(Output).add(line.finish());
  return [];
}
