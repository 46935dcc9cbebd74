import { type TextDocument, workspace } from "vscode";

/** The documents whose text the checker is given. */
export const DOCUMENT_SELECTOR = [
  { language: "luau", scheme: "file" },
  { language: "luau", scheme: "untitled" },
  // Much Luau is kept in `.lua` files, and a project's diagnostics must follow unsaved edits to those too.
  { language: "lua", scheme: "file" },
];

export function openDocument(uri: string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

/** Whether the document has been edited or closed since the version that a result is for. */
export function isStale(uri: string, version: number): boolean {
  return openDocument(uri)?.version !== version;
}
