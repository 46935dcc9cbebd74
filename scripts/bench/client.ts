/** An editor, as far as a language server can tell. */
import { type ChildProcess, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { PATIENCE_MS, until } from "../until";
import type { Command } from "./process";

export class Client {
  readonly connection: lsp.ProtocolConnection;
  /** The URI of each `publishDiagnostics` so far. */
  readonly published: string[] = [];
  private readonly events = new EventEmitter();
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;

  constructor(
    [program, ...args]: Command,
    private readonly folder: string,
  ) {
    const child = spawn(program, args, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
    this.child = child;
    this.ended = once(child, "exit").catch(String);
    this.connection = lsp.createProtocolConnection(child.stdout, child.stdin);
    this.connection.onClose(() => this.connection.dispose());
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => {
      this.published.push(params.uri);
      this.events.emit("diagnostics", params);
    });
    this.connection.listen();
  }

  async initialize(): Promise<void> {
    const uri = pathToFileURL(this.folder).href;
    const workspaceFolders = [{ uri, name: basename(this.folder) }];
    const params = { processId: null, rootUri: uri, workspaceFolders, capabilities: {} };
    await this.connection.sendRequest(lsp.InitializeRequest.type, params);
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
  }

  /** Gives the time at which the file next has a diagnostic that mentions `word`. */
  diagnosed(uri: string, word: string): Promise<number> {
    return new Promise((resolve, reject) => {
      const finish = (outcome: number | Error): void => {
        clearTimeout(timer);
        closing.dispose();
        this.events.off("diagnostics", listener);
        if (typeof outcome === "number") resolve(outcome);
        else reject(outcome);
      };
      const listener = (params: lsp.PublishDiagnosticsParams): void => {
        if (params.uri !== uri || !params.diagnostics.some(({ message }) => message.includes(word))) return;
        finish(performance.now());
      };
      const silence = `No diagnostic mentioned the unknown name '${word}' in ${uri}. Is that line checked?`;
      const timer = setTimeout(() => finish(new Error(silence)), PATIENCE_MS);
      const closing = this.connection.onDispose(() => finish(new Error("The language server ended.")));
      this.events.on("diagnostics", listener);
    });
  }

  /** The most memory that the server has had resident so far, which only Linux tells. */
  peak(): { mib?: number } {
    const file = `/proc/${this.child.pid}/status`;
    const kib = existsSync(file) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(file, "utf8"))?.[1] : undefined;
    return kib === undefined ? {} : { mib: Number(kib) / 1024 };
  }

  /** Ends the session as an editor does, which lets the server save what it keeps for the next. */
  async shutDown(): Promise<void> {
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    await until(
      () => this.child.exitCode !== null || this.child.signalCode !== null,
      () => "the language server to end.",
    );
  }

  async stop(): Promise<void> {
    this.child.kill();
    await this.ended;
  }
}

export async function withClient<T>(command: Command, folder: string, use: (client: Client) => Promise<T>): Promise<T> {
  const client = new Client(command, folder);
  try {
    return await use(client);
  } finally {
    await client.stop();
  }
}
