/** The requests for edits that may span the workspace. The client applies what they return. */
import { RequestType, type WorkspaceEdit } from "vscode-languageserver-protocol";

export interface ConvertFormParams {
  readonly form: "keyword" | "comment";
  /** The file to convert. Without one, every file of the workspace is converted. */
  readonly uri?: string;
}

export const CONVERT_FORM = new RequestType<ConvertFormParams, WorkspaceEdit, void>("distinctLuau/convertForm");

export interface AddAllCastsParams {
  /** Adds the casts that need a `require` or an `export` as a second group, which alone then needs confirmation. */
  readonly inGroups?: boolean;
}

/** Every preferred cast in the workspace, as edits that need confirmation. */
export const ADD_ALL_CASTS = new RequestType<AddAllCastsParams | undefined, WorkspaceEdit, void>(
  "distinctLuau/addAllCasts",
);

/** How many errors about nominal types the workspace has, and in a sentence, why they have no safe cast. */
export const ERRORS_LEFT = new RequestType<object, { readonly count: number; readonly summary: string }, void>(
  "distinctLuau/errorsLeft",
);
