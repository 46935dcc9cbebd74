import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { describePlace } from "../../../features/navigation/rename/refusals";
import { prepareRename, rename, type Renaming } from "../../../features/navigation/rename/rename";
import { toLocation, toRange } from "../../convert";
import type { Session } from "../../session";
import { refusal, warn } from "../errors";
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

/** For a client that cannot ask. A likely use refuses the rename, since either guess can break code, and others stay. */
function withoutDoubts(session: Session, { places, doubtful, likely }: Renaming): Renaming {
  const [first] = [...likely, ...doubtful];
  if (first) {
    const found = `The name is also used at ${describePlace(session.workspace, first)}, on a value of unknown type.`;
    if (likely.length > 0) throw refusal(`${found} Annotate that value first.`);
    warn(session, `${found} Such uses were left as they are.`);
  }
  return { kind: "renaming", places, doubtful: [], likely: [] };
}

/** The user confirms doubtful places. */
function toEdit(session: Session, renaming: Renaming, newText: string): WorkspaceEdit {
  const support = session.client.workspace?.workspaceEdit;
  const canAsk = support?.documentChanges && support.changeAnnotationSupport;
  const { places, doubtful } = canAsk ? renaming : withoutDoubts(session, renaming);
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
  return { documentChanges, ...(doubtful.length > 0 && { changeAnnotations: ANNOTATIONS }) };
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
