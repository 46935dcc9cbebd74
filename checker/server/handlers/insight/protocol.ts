/** The link in a hover that expands a nominal type. */
import { type Position, RequestType } from "vscode-languageserver-protocol";

/** The client runs it with one `ExpandTypeParams`. It is linked only if the client starts with `commandLinks: true`. */
export const EXPAND_TYPE_COMMAND = "distinctLuau.expandType";

export interface ExpandTypeParams {
  readonly uri: string;
  readonly position: Position;
}

/** Gives Luau text that declares the nominal types of the hover at a position. */
export const EXPAND_TYPE = new RequestType<ExpandTypeParams, { readonly text: string } | null, void>(
  "distinctLuau/expandType",
);
