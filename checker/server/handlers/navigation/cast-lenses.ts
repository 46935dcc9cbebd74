/** The lens on each nominal declaration. Listing lenses reads only the syntax; the search waits for `resolve`. */
import { type CodeLens, CodeLensRefreshRequest } from "vscode-languageserver";
import { castsCreating, nominalDeclarationsOf, summarizeCasts } from "../../../features/navigation/nominal-casts";
import { toLocation, toRange } from "../../convert";
import type { OpenDocument } from "../../documents";
import type { Session } from "../../session";
import { contentModified } from "../errors";
import type { Handler } from "../handler";
import { projectOf, runSearch } from "./searching";

const SHOW_CASTS_COMMAND = "distinctLuau.showCasts";

interface Ticket {
  readonly uri: string;
  readonly version: number;
  readonly offset: number;
}

/** Asks the client for its lenses to be counted again. */
export function refreshLenses({ client, connection }: Session): void {
  // A client that is shutting down may not answer, and then has no lenses to refresh.
  if (client.workspace?.codeLens?.refreshSupport) connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
}

export const castLenses: Handler = (session) => {
  const { connection, documents } = session;
  const listed = new WeakSet<OpenDocument>();
  const counted = new WeakSet<OpenDocument>();

  connection.onCodeLens(({ textDocument: { uri } }) =>
    session.about(uri, ({ source, lines }, document) => {
      // The client asks after each pause in typing, which is when the counts in other documents may have changed.
      const isEdited = !listed.has(document);
      listed.add(document);
      if (isEdited && documents.latestFirst().some((other) => other !== document && counted.has(other)))
        refreshLenses(session);
      return nominalDeclarationsOf(source).map((name): CodeLens => {
        const data: Ticket = { uri, version: document.version, offset: name.start };
        return { range: toRange(lines, name), data };
      });
    }),
  );

  connection.onCodeLensResolve(async (lens, token) => {
    const ticket: Ticket | undefined = lens.data;
    const document = ticket && documents.get(ticket.uri);
    if (ticket === undefined || document?.version !== ticket.version) throw contentModified();
    const casts = await runSearch(session, token, castsCreating(projectOf(session), document.path, ticket.offset));
    counted.add(document);
    const items = casts.flatMap((cast) => {
      const location = toLocation(session, cast);
      return location ? [{ ...location, kind: cast.kind, text: cast.text }] : [];
    });
    const command = { title: summarizeCasts(casts), command: SHOW_CASTS_COMMAND };
    return { ...lens, command: { ...command, arguments: [ticket.uri, lens.range.start, items] } };
  });
  return { codeLensProvider: { resolveProvider: true } };
};
