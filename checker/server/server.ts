/** The language server's life cycle. */
import {
  createConnection,
  type InitializeParams,
  type MessageReader,
  type MessageWriter,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import { DECLINED, screen } from "./companion";
import { HANDLERS } from "./handlers/all";
import { Session } from "./session";
import { Shutdown } from "./shutdown";
import type { Host } from "./state";

export interface ServerOptions extends Host {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
}

function register(session: Session): ServerCapabilities {
  const capabilities: ServerCapabilities = {};
  for (const { workspace, ...others } of HANDLERS.map((handler) => handler(session))) {
    Object.assign(capabilities, others, workspace && { workspace: { ...capabilities.workspace, ...workspace } });
  }
  return capabilities;
}

export function serve({ reader, writer, ...host }: ServerOptions): void {
  let session: Session | undefined;
  const shutdown = new Shutdown();
  const connection = createConnection(reader, writer, {
    messageStrategy: {
      handleMessage(received, next) {
        const message = shutdown.screen(received);
        if (!message) return;
        session?.scheduler.noteMessage();
        next(session ? screen(session, session.views, message) : message);
      },
    },
  });
  connection.onInitialize((params: InitializeParams) => {
    session = new Session(connection, params, host);
    return { capabilities: register(session), serverInfo: { name: "Distinct Luau", version } };
  });
  connection.onInitialized(() => session?.start());
  connection.onRequest(DECLINED, () => null);
  shutdown.listen(connection, () => session?.scheduler.stop());
  connection.listen();
}
