import { DidChangeWorkspaceFoldersNotification } from "vscode-languageserver";
import type { Handler } from "./handler";

export const workspaceFolders: Handler = ({ client, connection, luaFiles, roots, scheduler, workspace }) => {
  if (!client.workspace?.workspaceFolders) return {};
  // The library's own event would register with the client before `initialize` has been answered.
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    roots.change(event);
    workspace.setRoots(roots.paths);
    luaFiles.forget();
    scheduler.restart();
  });
  return { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } };
};
