/** The ways in which a run stops early. None extends `Error`, since capturing a stack trace is slow and unmetered. */
import type { Value } from "./values";

/** A Luau error, which `pcall` can catch. */
export class Fault {
  /**
   * `level` picks the function whose line is put before a message: 0 is the running one, 1 its caller, and so on.
   * Without a level the value is passed on as it is.
   */
  constructor(
    readonly value: Value,
    readonly level: number | undefined,
  ) {}
}

/** An error in an operator or statement. */
export function operationFault(message: string): Fault {
  return new Fault(message, 0);
}

/** An error in a library function, which is blamed on its caller. */
export function libraryFault(message: string): Fault {
  return new Fault(message, 1);
}

/** A limit was passed. Nothing in the sandbox catches it. */
export class LimitExceeded {
  /** `excess` completes "The type function …". */
  constructor(readonly excess: string) {}
}
