/** The ways in which a request is turned down. */
import {
  type Connection,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from "vscode-languageserver";
import { withoutLinks } from "../notifications";

/** An editor shows the reason in a notification. */
export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(reason));
}

/** For a request that is answered, but not in full. */
export function warn({ connection }: { readonly connection: Connection }, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Warning,
    message: withoutLinks(message),
  });
}

export function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "A file changed while the request was being answered.");
}
