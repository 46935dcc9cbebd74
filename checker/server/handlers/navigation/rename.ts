import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { describePlace } from "../../../features/navigation/rename/refusals";
import { prepareRename, rename, type Renaming } from "../../../features/navigation/rename/rename";
import { toLocation, toRange } from "../../convert";
import type { Session } from "../../session";
import { refusal } from "../errors";
import type { Handler } from "../handler";
import { atPosition } from "../position";
import { projectOf, runSearch } from "./searching";

const DOUBTFUL = "doubtful";
const ANNOTATIONS = {
  [DOUBTFUL]: {
    label: "Uses on values of unknown type",
    description: "Tick those that are the same field.",
    needsConfirmation: true,
  },
};

/** The user confirms doubtful places. A client that cannot ask is refused, since either guess can break code. */
function toEdit(session: Session, { places, doubtful }: Renaming, newText: string): WorkspaceEdit {
  const support = session.client.workspace?.workspaceEdit;
  const [first] = doubtful;
  if (first && !(support?.documentChanges && support.changeAnnotationSupport)) {
    const place = describePlace(session.workspace, first);
    throw refusal(`The name is also used at ${place}, on a value of unknown type. Annotate that value first.`);
  }
  const changes: Record<string, TextEdit[]> = {};
  [...places, ...doubtful].forEach((place, index) => {
    const location = toLocation(session, place);
    const annotation = index >= places.length && { annotationId: DOUBTFUL };
    if (location) (changes[location.uri] ??= []).push({ range: location.range, newText, ...annotation });
  });
  if (!support?.documentChanges) return { changes };
  const documentChanges = Object.entries(changes).map(([uri, edits]) => ({
    textDocument: { uri, version: session.documents.get(uri)?.version ?? null },
    edits,
  }));
  return { documentChanges, ...(first && { changeAnnotations: ANNOTATIONS }) };
}

export const renaming: Handler = (session) => {
  const { connection, client } = session;
  connection.onPrepareRename((params) =>
    atPosition(session, params, ({ path, lines }, offset) => {
      const result = prepareRename(projectOf(session), path, offset);
      if (result.kind === "refused") throw refusal(result.reason);
      return toRange(lines, result);
    }),
  );
  connection.onRenameRequest(async (params, token) => {
    const { newName } = params;
    const search = atPosition(session, params, ({ path }, offset) => rename(projectOf(session), path, offset, newName));
    const result = search && (await runSearch(session, token, search, "Renaming"));
    if (result?.kind === "refused") throw refusal(result.reason);
    return result && toEdit(session, result, newName);
  });
  return { renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
};
