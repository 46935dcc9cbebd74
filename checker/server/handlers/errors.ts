/** The ways in which a request is turned down. */
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { withoutLinks } from "../notifications";

/** An editor shows the reason in a notification. */
export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(reason));
}

export function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "A file changed while the request was being answered.");
}
