/** The diagnostics that the workspace itself gives. */
import type { Diagnostic, DiagnosticCode } from "../inference/diagnostics/diagnostic";
import type { Span } from "../syntax/ast";

export interface FileProblem {
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

export const FILE_START: Span = { start: 0, end: 0 };

export function errorAt({ start, end }: Span, code: DiagnosticCode, message: string): Diagnostic {
  return { start, end, code, severity: "error", message, related: [], cause: undefined };
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function unreadable(what: "file" | "folder", reason: string): Diagnostic {
  return errorAt(FILE_START, "unreadable-file", `This ${what} cannot be read: ${reason}`);
}

let hasOverflowed = false;

/** Whether a fault that was contained on this thread was a stack overflow, so that a larger stack would do better. */
export function hasRunOutOfStack(): boolean {
  return hasOverflowed;
}

/** Takes note of an exception that is being contained, and says whether it is a stack overflow. */
export function noteOverflow(error: unknown): boolean {
  const isOverflow = error instanceof RangeError && error.message.includes("call stack");
  hasOverflowed ||= isOverflow;
  return isOverflow;
}

export function internalError(error: unknown): Diagnostic {
  if (noteOverflow(error))
    return errorAt(FILE_START, "limit-exceeded", "This file is nested too deeply to be checked.");
  const message = `A fault in Distinct Luau stopped the check of this file: ${reasonOf(error)}`;
  return errorAt(FILE_START, "internal-error", message);
}
