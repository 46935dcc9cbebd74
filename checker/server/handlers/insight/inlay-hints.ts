import { type InlayHint, InlayHintKind, type InlayHintParams, TextEdit } from "vscode-languageserver";
import { inlayHintsIn } from "../../../features/inlay-hints";
import type { Session } from "../../session";
import type { Handler } from "../handler";

function answer(session: Session, { textDocument, range }: InlayHintParams): InlayHint[] | undefined {
  return session.about(textDocument.uri, (analysis) => {
    const { lines } = analysis;
    const span = { start: lines.offsetAt(range.start), end: lines.offsetAt(range.end) };
    return inlayHintsIn(analysis, span).map(({ offset, kind, label, insertion }) => ({
      position: lines.positionAt(offset),
      label,
      kind: kind === "parameter-name" ? InlayHintKind.Parameter : InlayHintKind.Type,
      paddingRight: kind === "parameter-name",
      ...(insertion !== undefined && { textEdits: [TextEdit.insert(lines.positionAt(offset), insertion)] }),
      // The protocol has only two kinds, and a client may want to tell all four apart.
      data: { kind },
    }));
  });
}

export const inlayHints: Handler = (session) => {
  session.connection.languages.inlayHint.on((params, token) =>
    token.isCancellationRequested ? null : answer(session, params),
  );
  return { inlayHintProvider: true };
};
