/** Edits to any number of files, open or not, as one edit. */
import type { ChangeAnnotation, WorkspaceEdit } from "vscode-languageserver";
import type { FileEdits, TextEdit } from "../features/results";
import { LineMap } from "../syntax/lines";
import { toRange } from "./convert";
import type { Session } from "./session";

/** Gives the group under which a preview lists an edit. */
export type Grouping = (path: string, edit: TextEdit) => ChangeAnnotation;

/** Names the version of each open document, and the group of each edit, where the client can take those. */
export function toWorkspaceEdit(
  { client, documents, workspace }: Session,
  files: readonly FileEdits[],
  grouping?: Grouping,
): WorkspaceEdit {
  const support = client.workspace?.workspaceEdit;
  const usable = support?.documentChanges && support.changeAnnotationSupport ? grouping : undefined;
  const changeAnnotations: Record<string, ChangeAnnotation> = {};
  const idOf = (annotation: ChangeAnnotation): string => (changeAnnotations[annotation.label] = annotation).label;
  const documentChanges = files
    .filter(({ edits }) => edits.length > 0)
    .map(({ path, text, edits }) => {
      const lines = (workspace.textOf(path) === text ? workspace.linesOf(path) : undefined) ?? new LineMap(text);
      return {
        textDocument: { uri: documents.uriOf(path), version: documents.at(path)?.version ?? null },
        edits: edits.map((edit) => ({
          range: toRange(lines, edit),
          newText: edit.text,
          ...(usable && { annotationId: idOf(usable(path, edit)) }),
        })),
      };
    });
  if (support?.documentChanges) return { documentChanges, ...(usable && { changeAnnotations }) };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
