import type { Cause, Diagnostic } from "../../inference/diagnostics/diagnostic";
import { membersOf } from "../../types/create";
import type { Type } from "../../types/model";
import { alternativesOf, hasNominal } from "../../types/query";
import type { Findings } from "./store";

/** Only a misspelling's cause is plain data. */
function storedCause(cause: Cause | undefined): Cause | undefined {
  return cause?.kind === "misspelt" ? { ...cause, name: { start: cause.name.start, end: cause.name.end } } : undefined;
}

function asData({ start, end, code, severity, message, related, cause }: Diagnostic): Diagnostic {
  const places = related.map(({ location: { path, start, end }, message }) => ({
    location: { path, start, end },
    message,
  }));
  return { start, end, code, severity, message, related: places, cause: storedCause(cause) };
}

function holdsNominal(type: Type): boolean {
  const itemsOf = (member: Type): Type => (member.kind === "table" && membersOf(member).indexer?.read) || member;
  return hasNominal(type) || alternativesOf(type).map(itemsOf).some(hasNominal);
}

/** Operands tell which cast to add, and a cast is offered only to or from a nominal type or a collection of one. */
function isTelling(cause: Cause): boolean {
  if (cause.kind !== "operands") return true;
  return cause.alternatives.flat().some(({ actual, required }) => holdsNominal(actual) || holdsNominal(required));
}

export function findingsFrom(diagnostics: readonly Diagnostic[]): Findings {
  return {
    diagnostics: diagnostics.map(asData),
    causes: [...new Set(diagnostics.flatMap(({ cause }) => (cause && isTelling(cause) ? cause.kind : [])))],
  };
}

/** Whether another run would find the same. A fault may come of this one's state, such as its free memory. */
export function isLasting({ diagnostics }: Findings): boolean {
  return diagnostics.every(({ code }) => code !== "internal-error");
}
