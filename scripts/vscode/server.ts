/** Runs the VS Code server on loopback. */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { URI } from "vscode-uri";
import { run } from "../run";
import { ensureServer } from "./download";

/** With an empty gallery the server asks no marketplace. */
function environment(): NodeJS.ProcessEnv {
  return { ...process.env, EXTENSIONS_GALLERY: "{}" };
}

/** What the workbench does on loading. Each is a path on this machine. */
export interface Payload {
  readonly openFile?: string;
  readonly extensionDevelopmentPath?: string;
  readonly extensionTestsPath?: string;
}

export interface Server {
  /** The address, connection token included, that opens `folder`. */
  address(folder: string, payload: Payload): string;
  log(): string;
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

export function installExtension(dataFolder: string, vsix: string): void {
  const args = [ensureServer(), "--server-data-dir", dataFolder, "--install-extension", vsix, "--force"];
  run(process.execPath, args, { env: environment(), stdio: "pipe" });
}

/** A running workbench takes these up too. */
export function writeSettings(dataFolder: string, settings: Readonly<Record<string, unknown>>): void {
  const folder = join(dataFolder, "data", "Machine");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "settings.json"), JSON.stringify(settings));
}

/** Ends the server together with the extension hosts and file watchers that it started. */
function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch (error) {
    if (!(error instanceof Error && "code" in error && error.code === "ESRCH")) throw error;
  }
}

/** The server has its own process group, which a Ctrl+C in the terminal does not reach. */
function endWithThisProcess(child: ChildProcess): void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const kill = (): void => killTree(child);
  const exit = (signal: NodeJS.Signals): void => process.exit(128 + constants.signals[signal]);
  process.on("exit", kill);
  for (const signal of signals) process.on(signal, exit);
  child.on("exit", () => {
    kill();
    process.off("exit", kill);
    for (const signal of signals) process.off(signal, exit);
  });
}

function addressOf(port: string, token: string, folder: string, payload: Payload): string {
  const authority = `127.0.0.1:${port}`;
  const remote = (path: string): string => URI.file(path).with({ scheme: "vscode-remote", authority }).toString();
  const pairs = Object.entries(payload).map(([key, path]: [string, string]) => [key, remote(path)]);
  const query = new URLSearchParams({ tkn: token, folder: URI.file(folder).path, payload: JSON.stringify(pairs) });
  return `http://${authority}/?${query}`;
}

export async function startServer(dataFolder: string, isTrusted = true): Promise<Server> {
  const token = randomUUID();
  // In a file, since other users of the machine can read a command line.
  const tokenFile = join(dataFolder, "connection-token");
  mkdirSync(dataFolder, { recursive: true });
  writeFileSync(tokenFile, token, { mode: 0o600 });

  const args = [
    ...[ensureServer(), "--server-data-dir", dataFolder, "--connection-token-file", tokenFile],
    ..."--host 127.0.0.1 --port 0 --telemetry-level off".split(" "),
    "--accept-server-license-terms",
    ...(isTrusted ? ["--disable-workspace-trust"] : []),
  ];
  const detached = process.platform !== "win32";
  const child = spawn(process.execPath, args, { env: environment(), detached, stdio: ["ignore", "pipe", "pipe"] });
  endWithThisProcess(child);

  let log = "";
  const ended = new Promise<void>((resolve) => child.on("exit", () => resolve()));
  const port = await new Promise<string>((resolve, reject) => {
    const append = (chunk: Buffer): void => {
      log += chunk.toString();
      const found = /listening on (\d+)\s/.exec(log)?.[1];
      if (found !== undefined) resolve(found);
    };
    child.stdout.on("data", append);
    child.stderr.on("data", append);
    child.on("error", reject).on("close", () => reject(new Error(`The VS Code server did not start.\n${log}`)));
  });
  return {
    address: (folder, payload) => addressOf(port, token, folder, payload),
    log: () => log,
    ended,
    stop() {
      killTree(child);
      return ended;
    },
  };
}
