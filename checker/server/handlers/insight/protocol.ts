/** What hover and completion need of a client beyond the protocol. */
import { type Position, RequestType } from "vscode-languageserver-protocol";
import type { CallSnippet } from "../../../features/completion/suggestion";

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

/** A client with `smartCompletion` runs it with one `CallParams`, after a function's name has been accepted. */
export const ADD_CALL_COMMAND = "distinctLuau.addCall";

export interface CallParams extends CallSnippet {
  readonly name: string;
}

/** Gives the line, indentation and all, that would close the block whose head ends on `line`, if it lacks one. */
export const BLOCK_END = new RequestType<
  { readonly textDocument: { readonly uri: string }; readonly line: number },
  { readonly text: string } | null,
  void
>("distinctLuau/blockEnd");
