import { languages, type TextDocument, workspace, type WorkspaceEdit } from "vscode";

/** The documents whose text the checker is given. */
export const DOCUMENT_SELECTOR = [
  { language: "luau", scheme: "file" },
  { language: "luau", scheme: "untitled" },
  // Much Luau is kept in `.lua` files, and a project's diagnostics must follow unsaved edits to those too.
  { language: "lua", scheme: "file" },
];

/** The checker knows any other document only as it is on disk. */
export function hasUnseenEdits(document: TextDocument): boolean {
  return document.isDirty && languages.match(DOCUMENT_SELECTOR, document) === 0;
}

export function openDocument(uri: string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

/** Whether the document has been edited or closed since the version that a result is for. */
export function isStale(uri: string, version: number): boolean {
  return openDocument(uri)?.version !== version;
}

/** Gives a test of whether an edit touches a document that has changed since this call. */
export function rememberVersions(): (edit: WorkspaceEdit) => boolean {
  const versions = new Map(workspace.textDocuments.map(({ uri, version }) => [uri.toString(), version]));
  return (edit) =>
    edit.entries().some(([uri]) => {
      const document = openDocument(uri.toString());
      const version = versions.get(uri.toString());
      return version === undefined ? document?.isDirty === true : document?.version !== version;
    });
}
