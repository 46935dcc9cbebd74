/** The language server's life cycle. */
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type MessageReader,
  type MessageWriter,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import type { FileSystem } from "../workspace/files";
import { HANDLERS } from "./handlers/all";
import { Session } from "./session";

export interface ServerOptions {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  readonly files: FileSystem;
  /** Called with a path when work on that file starts, and with nothing when it ends. */
  readonly onChecking: (path: string | undefined) => void;
}

function register(session: Session): ServerCapabilities {
  const capabilities: ServerCapabilities = {};
  for (const handler of HANDLERS) Object.assign(capabilities, handler(session));
  return capabilities;
}

export function serve({ reader, writer, files, onChecking }: ServerOptions): Connection {
  let session: Session | undefined;
  const connection = createConnection(reader, writer, {
    messageStrategy: {
      handleMessage(message, next) {
        session?.scheduler.noteMessage();
        next(message);
      },
    },
  });
  connection.onInitialize((params: InitializeParams) => {
    session = new Session(connection, params, files, onChecking);
    return { capabilities: register(session), serverInfo: { name: "Distinct Luau", version } };
  });
  connection.onInitialized(() => session?.start());
  connection.onShutdown(() => session?.scheduler.stop());
  connection.listen();
  return connection;
}
