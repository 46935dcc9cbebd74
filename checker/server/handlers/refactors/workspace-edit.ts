/** Edits to many files, open or not, as one edit. */
import type { ChangeAnnotation, WorkspaceEdit } from "vscode-languageserver";
import type { TextEdit } from "../../../features/results";
import { LineMap } from "../../../syntax/lines";
import { toRange } from "../../convert";
import type { Session } from "../../session";

export interface FileEdits {
  readonly path: string;
  /** The text that the edits are for. */
  readonly text: string;
  readonly edits: readonly TextEdit[];
}

const ANNOTATION_ID = "distinctLuau";

/** The files that an edit to the whole workspace may touch. */
export function filesOf(session: Session): string[] {
  return session.workspace.sourceFiles().filter((path) => session.isLuauFile(path));
}

export function toEditOfFiles(
  { client, documents }: Session,
  files: readonly FileEdits[],
  annotation?: ChangeAnnotation,
): WorkspaceEdit {
  const support = client.workspace?.workspaceEdit;
  const usable = support?.documentChanges && support.changeAnnotationSupport ? annotation : undefined;
  const documentChanges = files
    .filter(({ edits }) => edits.length > 0)
    .map(({ path, text, edits }) => {
      const lines = new LineMap(text);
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
