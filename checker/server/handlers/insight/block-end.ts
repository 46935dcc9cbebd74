import { missingCloser } from "../../../features/completion/block-end";
import type { Handler } from "../handler";
import { BLOCK_END } from "./protocol";

export const blockEnd: Handler = (session) => {
  session.connection.onRequest(BLOCK_END, ({ textDocument, line }) => {
    const document = session.documents.get(textDocument.uri);
    if (document === undefined || !session.isLuau(document)) return null;
    // It is asked between two keys, so it does not wait for a check.
    const [source, lines] = [session.workspace.textOf(document.path), session.workspace.linesOf(document.path)];
    const text = source === undefined || lines === undefined ? undefined : missingCloser(source, lines, line);
    return text === undefined ? null : { text };
  });
  return {};
};
