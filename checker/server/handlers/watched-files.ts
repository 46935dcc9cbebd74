import { FileChangeType } from "vscode-languageserver";
import { isScript } from "../../workspace/file-names";
import { diskPathOf } from "../uris";
import type { Handler } from "./handler";
import { refreshLenses } from "./navigation/cast-lenses";

export const watchedFiles: Handler = (session) => {
  const { connection, documents, luaFiles, scheduler, workspace } = session;
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const path of new Set(changes.flatMap(({ uri }) => diskPathOf(uri) ?? []))) {
      workspace.fileChanged(path);
      documents.diskChanged(path);
    }
    if (changes.some(({ type }) => type !== FileChangeType.Changed)) luaFiles.forget();
    scheduler.restart();
    if (changes.some(({ uri }) => isScript(uri))) refreshLenses(session);
  });
  return {};
};
