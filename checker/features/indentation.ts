/** How a file is indented, for the fixes and refactors that add lines to it. */
import type { SourceFile, Span } from "../syntax/ast";
import type { Analysis } from "../workspace/analysis";

export function lineAt({ lines }: Analysis, offset: number): Span {
  return lines.lineSpan(lines.positionAt(offset).line);
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** Of the line that holds the offset. */
export function indentAt(analysis: Analysis, offset: number): string {
  const { start, end } = lineAt(analysis, offset);
  return indentOf(analysis.source.text.slice(start, end));
}

/** One level, as the first indented block of the file has it. */
export function indentUnitOf({ text }: SourceFile): string {
  return /^(?=\S).*(?:\)(?::.*)?|then|do|\{)\r?\n([ \t]+)\S/m.exec(text)?.[1] ?? "\t";
}
