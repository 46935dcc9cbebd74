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

export interface AdoptParams {
  /** The file that declares the type. */
  readonly uri: string;
  readonly name: string;
  /** Also binds the type to the engine's id of that name, in `distinct-luau.json`, which the edit may create. */
  readonly bindsRole?: boolean;
}

export interface AdoptResult {
  readonly edit: WorkspaceEdit;
  /** Such as "12 annotations, 2 casts and 1 require in 5 files". */
  readonly changes: string;
  /** The errors that the edit leaves. Lines and columns are those of the edited text, from 1. */
  readonly left: readonly { uri: string; line: number; column: number; message: string; reason: string }[];
  /** Set where nothing has the type yet. */
  readonly advice?: string;
}

export const ADOPT = new RequestType<AdoptParams, AdoptResult, void>("distinctLuau/adopt");

export interface Adoptable {
  readonly uri: string;
  readonly name: string;
  /** Whether it is named as one of the engine's ids that is not bound yet. */
  readonly canBind: boolean;
}

/** The workspace's nominal types that can be adopted. */
export const ADOPTABLE = new RequestType<object, readonly Adoptable[], void>("distinctLuau/adoptable");

/** The client's commands that code actions name. They take `AdoptParams` and an `Adoptable`. */
export const ADOPT_COMMAND = "distinctLuau.adopt";
export const OFFER_ADOPTION_COMMAND = "distinctLuau.offerAdoption";
