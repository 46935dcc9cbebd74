/** Reads the editor's settings, ours and luau-lsp's, into what the server needs. */
import { Disposable, extensions, workspace, type WorkspaceFolder } from "vscode";
import type { ClientSettings, FolderDefaults } from "../checker/server/protocol";

const LUAU_LSP = "JohnnyMorganz.luau-lsp";

/** VS Code lists only the extensions that are enabled. */
export function hasLuauLsp(): boolean {
  return extensions.getExtension(LUAU_LSP) !== undefined;
}

/** luau-lsp has taken its definition files as a list, and as a table by package name. */
function stringsIn(value: unknown): string[] {
  const items: unknown[] = typeof value === "object" && value !== null ? Object.values(value) : [value];
  return items.filter((item): item is string => typeof item === "string" && item !== "");
}

function defaultsOf({ uri }: WorkspaceFolder): FolderDefaults {
  const theirs = workspace.getConfiguration("luau-lsp", uri);
  return {
    uri: uri.toString(),
    definitions: stringsIn(theirs.get("types.definitionFiles")),
    sourcemaps: stringsIn([
      theirs.get("sourcemap.sourcemapFile", "sourcemap.json"),
      theirs.get("sourcemap.rojoProjectFile"),
    ]),
    ignore: stringsIn(theirs.get("ignoreGlobs")),
  };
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
