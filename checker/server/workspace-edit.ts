/** Edits to any number of files, open or not, as one edit. */
import type { ChangeAnnotation, WorkspaceEdit } from "vscode-languageserver";
import { LineMap } from "../syntax/lines";
import { toRange } from "./convert";
import type { FileEdits } from "./fix-rounds";
import type { Session } from "./session";

const ANNOTATION_ID = "distinctLuau";

/** Names the version of each open document, and has the annotation, where the client can take those. */
export function toWorkspaceEdit(
  { client, documents, workspace }: Session,
  files: readonly FileEdits[],
  annotation?: ChangeAnnotation,
): WorkspaceEdit {
  const support = client.workspace?.workspaceEdit;
  const usable = support?.documentChanges && support.changeAnnotationSupport ? annotation : undefined;
  const documentChanges = files
    .filter(({ edits }) => edits.length > 0)
    .map(({ path, text, edits }) => {
      const lines = (workspace.textOf(path) === text ? workspace.linesOf(path) : undefined) ?? new LineMap(text);
      return {
        textDocument: { uri: documents.uriOf(path), version: documents.at(path)?.version ?? null },
        edits: edits.map((edit) => ({
          range: toRange(lines, edit),
          newText: edit.text,
          ...(usable && { annotationId: ANNOTATION_ID }),
        })),
      };
    });
  if (support?.documentChanges)
    return { documentChanges, ...(usable && { changeAnnotations: { [ANNOTATION_ID]: usable } }) };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
