import { diskPathOf } from "../uris";
import type { Handler } from "./handler";

export const watchedFiles: Handler = ({ connection, scheduler, workspace }) => {
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const path of new Set(changes.flatMap(({ uri }) => diskPathOf(uri) ?? []))) workspace.fileChanged(path);
    scheduler.restart();
  });
  return {};
};
