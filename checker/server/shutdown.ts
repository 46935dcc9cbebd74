/** After `shutdown`, the protocol allows only `exit`. */
import {
  type Connection,
  ErrorCodes,
  ExitNotification,
  Message,
  type RequestMessage,
  ResponseError,
  ShutdownRequest,
} from "vscode-languageserver";

/** A request that is turned into this one fails, under its own id. */
const TOO_LATE = "distinctLuau/tooLate";

export class Shutdown {
  private isOver = false;

  listen(connection: Connection, stop: () => void): void {
    connection.onShutdown(stop);
    connection.onRequest(TOO_LATE, () => new ResponseError(ErrorCodes.InvalidRequest, "The server has shut down."));
  }

  /** The message to handle in place of this one. Undefined if it is to be dropped. */
  screen(message: Message): Message | undefined {
    if (Message.isRequest(message)) {
      const refused: RequestMessage = { ...message, method: TOO_LATE, params: {} };
      if (this.isOver) return refused;
      this.isOver = message.method === ShutdownRequest.method;
    }
    const isDropped = this.isOver && Message.isNotification(message) && message.method !== ExitNotification.method;
    return isDropped ? undefined : message;
  }
}
