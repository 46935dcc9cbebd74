/** Finds the function and line that an error is blamed on. */
import type { Location } from "../../../types/model";
import type { Fault } from "./failures";
import type { Frame } from "./frame";
import type { Value } from "./values";

/** The Luau function `level` calls out from the running one. Undefined for a library function, or past the first. */
function frameAt(top: Frame, level: number): Frame | undefined {
  let remaining = level;
  for (let frame: Frame | undefined = top; frame?.span !== undefined; frame = frame.caller) {
    top.machine.meter.charge(1);
    remaining -= frame.nativeCount;
    if (remaining <= 0) return remaining === 0 ? frame : undefined;
    remaining--;
  }
  return undefined;
}

function placeOf({ span, closure: { chunk } }: Frame): string {
  return span === undefined ? "" : `[string "${chunk.name}"]:${chunk.lineAt(span.start)}: `;
}

/** What `pcall` gives for an error: as in Luau, a message starts with the function and line that raised it. */
export function caughtValue({ value, level }: Fault, top: Frame): Value {
  if (typeof value !== "string" || level === undefined) return value;
  const frame = frameAt(top, level);
  // Even with no line before it the message is paid for, since a library function may have quoted a long string in it.
  return top.machine.meter.keep(frame === undefined ? value : `${placeOf(frame)}${value}`);
}

export function locateFault({ level }: Fault, top: Frame): Location | undefined {
  const { span, closure } = (level === undefined ? undefined : frameAt(top, level)) ?? top;
  return span && { path: closure.chunk.path, start: span.start, end: span.end };
}
