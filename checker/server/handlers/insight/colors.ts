import { colorsIn, spellingsOf } from "../../../features/colors";
import { toRange } from "../../convert";
import type { Handler } from "../handler";

export const colors: Handler = (session) => {
  session.connection.onDocumentColor(({ textDocument }, token) => {
    if (token.isCancellationRequested) return [];
    const found = session.about(textDocument.uri, (analysis) =>
      colorsIn(analysis).map((each) => ({ range: toRange(analysis.lines, each), color: { ...each.color, alpha: 1 } })),
    );
    return found ?? [];
  });
  session.connection.onColorPresentation(({ textDocument, range, color }) => {
    const spellings = session.about(textDocument.uri, (analysis) => {
      const span = { start: analysis.lines.offsetAt(range.start), end: analysis.lines.offsetAt(range.end) };
      return spellingsOf(analysis, span, color);
    });
    return (spellings ?? []).map((label) => ({ label, textEdit: { range, newText: label } }));
  });
  return { colorProvider: true };
};
