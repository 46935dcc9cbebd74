/** What the extension and the server say to each other beyond the Language Server Protocol. */
import { NotificationType, type Range } from "vscode-languageserver-protocol";
import type { Decoration } from "../features/results";

export const DIAGNOSTIC_SOURCE = "Distinct Luau";
export const FIX_ALL_KIND = "source.fixAll.distinctLuau";

export interface InitializationOptions {
  /** Whether to push `DECORATIONS`. */
  readonly decorations?: boolean;
}

export type DecorationKind = Decoration["kind"];

export interface DecorationsParams {
  readonly uri: string;
  readonly version: number;
  readonly decorations: readonly {
    readonly kind: DecorationKind;
    readonly range: Range;
    /** Plain text, with the user's own names in it. */
    readonly description: string;
  }[];
}

/** All of the decorations of one version of an open document. */
export const DECORATIONS = new NotificationType<DecorationsParams>("distinctLuau/decorations");
