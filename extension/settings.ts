/** Reads the editor's settings, ours and luau-lsp's, into what the server needs. */
import { Disposable, extensions, workspace, type WorkspaceFolder } from "vscode";
import type { ClientSettings, FolderDefaults } from "../checker/server/protocol";
import { defaultsFromLuauLsp } from "../checker/workspace/configuration/luau-lsp";

const LUAU_LSP = "JohnnyMorganz.luau-lsp";

/** VS Code lists only the extensions that are enabled. */
export function hasLuauLsp(): boolean {
  return extensions.getExtension(LUAU_LSP) !== undefined;
}

/** luau-lsp's own defaults are left out, since they exist only while it is installed and the command never sees them. */
function defaultsOf({ uri }: WorkspaceFolder): FolderDefaults {
  const theirs = workspace.getConfiguration("luau-lsp", uri);
  const setting = (name: string): unknown => {
    const { workspaceFolderValue, workspaceValue, globalValue } = theirs.inspect(name) ?? {};
    return (workspaceFolderValue ?? workspaceValue ?? globalValue) === undefined ? undefined : theirs.get(name);
  };
  return { uri: uri.toString(), ...defaultsFromLuauLsp(setting) };
}

function companionMode(): ClientSettings["companion"] {
  const mode = workspace.getConfiguration("distinctLuau").get("mode");
  if (mode === "companion") return "always";
  return mode !== "full" && hasLuauLsp() ? "where-possible" : "never";
}

export function currentSettings(): ClientSettings {
  return { companion: companionMode(), defaults: (workspace.workspaceFolders ?? []).map(defaultsOf) };
}

export function onSettingsChanged(listener: () => void): Disposable {
  return Disposable.from(
    extensions.onDidChange(listener),
    workspace.onDidChangeWorkspaceFolders(listener),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("distinctLuau") || event.affectsConfiguration("luau-lsp")) listener();
    }),
  );
}
