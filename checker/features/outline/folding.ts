/** The ranges of lines that can be folded. */
import type { Node, SourceFile, Span } from "../../syntax/ast";
import type { LineMap } from "../../syntax/lines";
import { forEveryNode } from "../../syntax/nodes";

export interface Fold {
  /** The line that stays in view. Lines start at zero. */
  readonly startLine: number;
  readonly endLine: number;
  readonly kind: "code" | "comment" | "region";
}

const REGION = /^--\s*#?(end)?region\b/;

/** Each span runs from the line that opens something to where its closing word or bracket is. */
function enclosedBy(node: Node): Span[] {
  switch (node.kind) {
    case "Function":
    case "Do":
    case "While":
    case "Repeat":
    case "NumericFor":
    case "GenericFor":
    case "IfClause":
      return [{ start: node.start, end: node.body.end }];
    case "If":
      return node.otherwise ? [node.otherwise] : [];
    case "Call":
      return [{ start: node.argsStart, end: node.end }];
    case "Table":
    case "TableType":
    case "DeclareExtern":
    case "String":
      return [node];
    default:
      return [];
  }
}

function codeFolds(source: SourceFile, lines: LineMap): Fold[] {
  const folds: Fold[] = [];
  forEveryNode(source.body, (node) => {
    for (const { start, end } of enclosedBy(node)) {
      // The closing line stays in view, since it may go on to open something else.
      folds.push({ startLine: lines.positionAt(start).line, endLine: lines.positionAt(end).line - 1, kind: "code" });
    }
  });
  return folds;
}

function commentFolds({ text, comments }: SourceFile, lines: LineMap): Fold[] {
  const folds: Fold[] = [];
  const regions: number[] = [];
  let run: Fold | undefined;
  for (const { start, end } of comments) {
    const [startLine, endLine] = [lines.positionAt(start).line, lines.positionAt(end).line];
    const marker = REGION.exec(text.slice(start, end));
    if (startLine < endLine) folds.push({ startLine, endLine, kind: "comment" });
    else if (text.slice(lines.lineSpan(startLine).start, start).trim() !== "") continue;
    else if (marker && marker[1] === undefined) regions.push(startLine);
    else if (marker) folds.push({ startLine: regions.pop() ?? endLine, endLine, kind: "region" });
    else if (run?.endLine === startLine - 1) folds[folds.length - 1] = run = { ...run, endLine };
    else folds.push((run = { startLine, endLine, kind: "comment" }));
  }
  return folds;
}

/** By first line, with the longest of those that start on one line. */
export function foldsOf(source: SourceFile, lines: LineMap): Fold[] {
  return [...codeFolds(source, lines), ...commentFolds(source, lines)]
    .filter(({ startLine, endLine }) => startLine < endLine)
    .sort((left, right) => left.startLine - right.startLine || right.endLine - left.endLine)
    .filter((fold, index, folds) => fold.startLine !== folds[index - 1]?.startLine);
}
