/** Diagnostics for a person at a terminal. */
import { counted } from "../features/counted";
import type { Severity } from "../inference/diagnostics/diagnostic";
import type { BaselineTotals } from "./ratchet";
import type { Place, Reported } from "./report";
import { harmless, type Paint, type Style, widthOf } from "./terminal";

/** A line of a file without its line end, by the file's printed name and the line's number. */
export type LineSource = (file: string, line: number) => string | undefined;

export interface Totals {
  readonly files: number;
  readonly fixedFiles: number;
  /** What to run for the fixes, where that is more than the option. */
  readonly fixWith?: string;
  readonly baseline?: BaselineTotals | undefined;
}

/** Generated code can have lines of any length, so only this many characters of each part are shown. */
const MOST_SHOWN = 100;
const TAB = "    ";

function shown(text: string): string {
  return harmless(text.replaceAll("\t", TAB));
}

function startOf(text: string): string {
  return text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text;
}

function endOf(text: string): string {
  return text.length > MOST_SHOWN ? `…${text.slice(-MOST_SHOWN)}` : text;
}

function excerpt(place: Place, text: string | undefined, style: Style, paint: Paint): string[] {
  if (!text?.trim()) return [];
  const end = place.endLine === place.line ? place.endColumn - 1 : text.length;
  const before = shown(endOf(text.slice(0, place.column - 1)));
  const marked = shown(startOf(text.slice(place.column - 1, end)));
  const after = end - place.column >= MOST_SHOWN ? "" : shown(startOf(text.slice(end)));
  const number = String(place.line).padStart(5);
  const marks = (style === "dim" ? "-" : "^").repeat(Math.max(1, widthOf(marked)));
  return [
    `${paint("dim", `${number} |`)} ${before}${marked}${after}`,
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${" ".repeat(widthOf(before))}${paint(style, marks)}`,
  ];
}

/** A CI runner takes a line that starts with `::`, after any spaces, for a command. With `./` it is still the path. */
function address({ file, line, column }: Place): string {
  const name = harmless(file);
  return `${/^\s*::/.test(name) ? "./" : ""}${name}:${line}:${column}`;
}

/** Later lines are set behind a bar, so that none can pass for a diagnostic or a CI command. */
function messageOf(message: string): string {
  return message.split("\n").map(shown).join("\n  | ");
}

export function formatDiagnostic(diagnostic: Reported, lineAt: LineSource, paint: Paint): string {
  const { severity, code, message } = diagnostic;
  const lines = [
    `${paint("bold", address(diagnostic))}: ${paint(severity, `${severity}[${code}]`)}: ${messageOf(message)}`,
    ...excerpt(diagnostic, lineAt(diagnostic.file, diagnostic.line), severity, paint),
    ...diagnostic.related.flatMap((place) => [
      `  note: ${address(place)}: ${messageOf(place.message)}`,
      ...excerpt(place, lineAt(place.file, place.line), "dim", paint),
    ]),
    ...diagnostic.fixes.map(
      ({ title, preferred }) => `  ${paint("fix", preferred ? "fix:" : "possible fix:")} ${harmless(title)}`,
    ),
  ];
  // Runners find `##[name]` and `##vso[name]` anywhere in a line. The stand-in is as wide, so the marks stay in place.
  return `${lines.join("\n").replace(/##(?=(?:vso)?\[)/g, "#\ufffd")}\n\n`;
}

function formatBaseline({ known, stale }: BaselineTotals): string {
  const gone = stale > 0 ? `, and ${stale} that no longer ${stale === 1 ? "occurs" : "occur"}` : "";
  return `The baseline holds ${counted(known, "old problem")}${gone}.\n`;
}

export function formatSummary(
  diagnostics: readonly Reported[],
  { files, fixedFiles, fixWith = "--fix", baseline }: Totals,
  paint: Paint,
): string {
  const countOf = (severity: Severity): number => diagnostics.filter((found) => found.severity === severity).length;
  const [errors, warnings] = [countOf("error"), countOf("warning")];
  const fixable = diagnostics.filter(({ fixes }) => fixes.some((fix) => fix.preferred)).length;
  const found = [
    errors === 0 ? "no errors" : paint("error", counted(errors, "error")),
    ...(warnings > 0 ? [counted(warnings, "warning")] : []),
    ...(countOf("hint") > 0 ? [counted(countOf("hint"), "hint")] : []),
  ];
  const fixed = fixedFiles > 0 ? ` and fixed ${fixedFiles}` : "";
  const offer = fixable > 0 ? `; ${fixable} can be fixed with ${fixWith}` : "";
  const checked = `Checked ${counted(files, "file")}${fixed}: ${found.join(", ")}${offer}.\n`;
  return baseline ? checked + formatBaseline(baseline) : checked;
}
