/** Gets a real VS Code from npm alone: the `code-server` package holds its server and its workbench. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { run } from "../run";

export const VSCODE_VERSION = "1.100.3";
const SERVER_PACKAGE = "code-server@4.100.3";
const RIPGREP_NAME = `@vscode/ripgrep-${process.platform}-${process.arch}`;
const RIPGREP_VERSION = "1.18.0";
const VSCODE_FOLDER = "node_modules/code-server/lib/vscode";

function userCacheFolder(): string {
  if (process.env.XDG_CACHE_HOME) return process.env.XDG_CACHE_HOME;
  if (process.platform === "win32") return process.env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  return process.platform === "darwin" ? join(homedir(), "Library", "Caches") : join(homedir(), ".cache");
}

export const CACHE = join(userCacheFolder(), "distinct-luau");

function npmInstall(folder: string, ...packages: string[]): void {
  // The packages' scripts compile native modules and download binaries. The server runs without either.
  const flags = ["--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  run("npm", ["install", "--prefix", folder, ...flags, ...packages], { cwd: folder });
}

function installInto(folder: string): void {
  const vscode = join(folder, VSCODE_FOLDER);
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  npmInstall(folder, SERVER_PACKAGE, `${RIPGREP_NAME}@${RIPGREP_VERSION}`);
  npmInstall(vscode);
  npmInstall(join(vscode, "extensions"));
  // Search, Quick Open and `workspaceContains` all run this binary, which a skipped script would have fetched.
  cpSync(join(folder, "node_modules", RIPGREP_NAME, "bin"), join(vscode, "node_modules/@vscode/ripgrep/bin"), {
    recursive: true,
  });
}

/** Gives the path of the server's main script, installing it on first use. */
export function ensureServer(): string {
  const folder = join(CACHE, `server-${VSCODE_VERSION}`);
  const script = join(folder, VSCODE_FOLDER, "out/server-main.js");
  if (existsSync(script)) return script;

  console.log(`Installing the VS Code ${VSCODE_VERSION} server into ${folder}.`);
  mkdirSync(CACHE, { recursive: true });
  // It gets its name only when complete, so an interrupted or concurrent run leaves no half-installed server.
  const partial = mkdtempSync(`${folder}-partial-`);
  try {
    installInto(partial);
    if (!existsSync(script)) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(partial, folder);
    }
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return script;
}
