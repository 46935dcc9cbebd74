import { requireLinksIn } from "../../../features/navigation/require-links";
import { toRange } from "../../convert";
import type { Handler } from "../handler";

export const requireLinks: Handler = (session) => {
  const { connection, documents, workspace } = session;
  // An editor asks after every edit, so this checks nothing.
  connection.onDocumentLinks(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    const lines = document && session.isLuau(document) ? workspace.linesOf(document.path) : undefined;
    if (document === undefined || lines === undefined) return null;
    const links = session.working(document.path, () => requireLinksIn(workspace, document.path));
    return links.map((link) => ({ range: toRange(lines, link), target: documents.uriOf(link.target) }));
  });
  return { documentLinkProvider: {} };
};
