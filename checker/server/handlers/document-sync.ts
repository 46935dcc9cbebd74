import { TextDocuments, TextDocumentSyncKind } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { diskPathOf } from "../uris";
import type { Handler } from "./handler";

export const documentSync: Handler = ({ connection, documents, scheduler, watchers }) => {
  const texts = new TextDocuments(TextDocument);
  texts.onDidOpen(({ document }) => {
    const path = diskPathOf(document.uri);
    if (path !== undefined) watchers.watchAround(path);
  });
  texts.onDidChangeContent(({ document }) => {
    documents.update(document);
    scheduler.restart();
  });
  texts.onDidClose(({ document }) => {
    documents.close(document.uri);
    scheduler.restart();
  });
  texts.listen(connection);
  return { textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental } };
};
