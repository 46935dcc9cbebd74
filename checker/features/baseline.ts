/** Tells the diagnostics that a baseline holds from those that are new. */
import type { Diagnostic, DiagnosticCode, RelatedPlace } from "../inference/diagnostics/diagnostic";
import type { SourceFile } from "../syntax/ast";
import { addTo, grouped } from "../types/grouped";
import type { Analysis } from "../workspace/analysis";
import type { BaselineEntry } from "../workspace/configuration/baseline";
import { remembered } from "./remembered";

/** They say that the file was not checked, so a baseline of them would hide all that goes wrong there later. */
const UNCHECKED = new Set<DiagnosticCode>(["unreadable-file", "internal-error"]);
/** Generated code can have lines of any length. Of a longer one, this much is kept, from the diagnostic on. */
const LONGEST_SOURCE = 200;
/** The copies that a note points at, when a line occurs more often than the baseline has it. */
const MOST_COPIES_SHOWN = 3;
const QUOTED = /(?<!\w)'.+?'(?!\w)/g;

export interface Comparison {
  readonly known: readonly Diagnostic[];
  readonly fresh: readonly Diagnostic[];
  /** The entries that no diagnostic answers to. */
  readonly stale: readonly BaselineEntry[];
}

export function isUnchecked({ code }: Diagnostic): boolean {
  return UNCHECKED.has(code);
}

export function canBeRecorded(diagnostic: Diagnostic): boolean {
  return diagnostic.severity !== "hint" && !isUnchecked(diagnostic);
}

const commentStarts = remembered(({ comments }: SourceFile) => new Set(comments.map(({ start }) => start)));

/** The line that a diagnostic starts on, without its indentation or a comment after the diagnostic. */
function sourceOf({ source, lines }: Analysis, { start }: Diagnostic): string {
  const span = lines.lineSpan(lines.positionAt(start).line);
  const limit = Math.min(span.end, start + LONGEST_SOURCE);
  let end = Math.min(start + 1, limit);
  while (end < limit && !commentStarts(source).has(end)) end++;
  const line = source.text.slice(span.start, end).trim();
  return line.length > LONGEST_SOURCE ? source.text.slice(start, end).trim() : line;
}

/** Without the stand-ins for bytes that are not UTF-8, or half a character, which the file could not hold. */
function storable(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}

export function entryOf(analysis: Analysis, diagnostic: Diagnostic): BaselineEntry {
  const { code, message } = diagnostic;
  return { code, source: storable(sourceOf(analysis, diagnostic)), message: storable(message) };
}

/**
 * What makes two diagnostics the same. Of the line, a formatter's spaces and choice of quotes do not count. Of the
 * message only the names do: its wording changes between releases, and a table or function type as the project grows.
 */
function keyOf({ code, source, message }: BaselineEntry): string {
  const names = message.match(QUOTED)?.filter((name) => !/[{(]/.test(name)) ?? [];
  return JSON.stringify([code, source.replace(/\s/g, "").replaceAll("'", '"'), names]).normalize();
}

/** Nothing tells which of several equal lines is the new one, so the report names them all. */
function withCopies(path: string, diagnostic: Diagnostic, copies: readonly Diagnostic[]): Diagnostic {
  const notes = copies.slice(0, MOST_COPIES_SHOWN).map(({ start, end }): RelatedPlace => {
    return { location: { path, start, end }, message: "The baseline holds this one, which reads the same." };
  });
  return { ...diagnostic, related: [...diagnostic.related, ...notes] };
}

/** Each entry stands for one diagnostic. */
export function compare(
  analysis: Analysis,
  diagnostics: readonly Diagnostic[],
  entries: readonly BaselineEntry[],
): Comparison {
  if (entries.length === 0) return { known: [], fresh: diagnostics, stale: [] };
  const unused = grouped(entries, keyOf);
  const matched = new Map<string, Diagnostic[]>();
  const [known, fresh]: [Diagnostic[], Diagnostic[]] = [[], []];
  for (const diagnostic of diagnostics) {
    const key = canBeRecorded(diagnostic) ? keyOf(entryOf(analysis, diagnostic)) : "";
    if (unused.get(key)?.pop()) {
      known.push(diagnostic);
      addTo(matched, key, diagnostic);
    } else fresh.push(withCopies(analysis.path, diagnostic, matched.get(key) ?? []));
  }
  return { known, fresh, stale: [...unused.values()].flat() };
}
