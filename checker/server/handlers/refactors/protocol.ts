/** The requests for edits that may span the workspace. The client applies what they return. */
import { RequestType, type WorkspaceEdit } from "vscode-languageserver-protocol";

export interface ConvertFormParams {
  readonly form: "keyword" | "comment";
  /** The file to convert. Without one, every file of the workspace is converted. */
  readonly uri?: string;
}

export const CONVERT_FORM = new RequestType<ConvertFormParams, WorkspaceEdit, void>("distinctLuau/convertForm");

/** Every preferred cast in the workspace, as edits that need confirmation. */
export const ADD_ALL_CASTS = new RequestType<object, WorkspaceEdit, void>("distinctLuau/addAllCasts");
