/** Diagnostics as the workflow commands that GitHub Actions turns into annotations. */
import type { Reported } from "./report";
import { harmless } from "./terminal";

const COMMANDS = { error: "error", warning: "warning", hint: "notice" };

function escapeData(text: string): string {
  // The runner also knows an older form of command, `##[name]`, which it finds anywhere in a line.
  const lines = text.replaceAll("%", "%25").replaceAll("##[", "## [").split("\n");
  return lines.map(harmless).join("%0A");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

export function formatAnnotation(diagnostic: Reported): string {
  const { file, line, column, endLine, endColumn, severity, code, message, related } = diagnostic;
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
  const notes = related.map((place) => `${place.file}:${place.line}: ${place.message}`);
  const properties = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns},title=${code}`;
  return `::${COMMANDS[severity]} ${properties}::${escapeData([message, ...notes].join("\n"))}\n`;
}
