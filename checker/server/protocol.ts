/** What the extension and the server say to each other beyond the Language Server Protocol. */
import {
  NotificationType,
  type PublishDiagnosticsParams,
  type Range,
  RequestType,
} from "vscode-languageserver-protocol";
import type { Decoration } from "../features/results";
import type { Mode } from "../syntax/ast";
import type { EditorDefaults } from "../workspace/configuration/editor-defaults";
import type { Platform } from "../workspace/configuration/settings";

export const DIAGNOSTIC_SOURCE = "Distinct Luau";
/** The title of the progress that a check of the workspace shows. */
export const CHECKING_TITLE = "Checking Luau";
export const FIX_ALL_KIND = "source.fixAll.distinctLuau";

/** What a workspace folder's `distinct-luau.json` would say, for the keys that it leaves out. */
export interface FolderDefaults extends Partial<Omit<EditorDefaults, "folder">> {
  readonly uri: string;
}

export interface ClientSettings {
  /** Which files are left to another Luau server: none, those that it can read, or all. */
  readonly companion?: "never" | "where-possible" | "always";
  readonly defaults?: readonly FolderDefaults[];
}

/** Replaces the settings that `initialize` gave. */
export const SETTINGS = new NotificationType<ClientSettings>("distinctLuau/settings");

export interface InitializationOptions {
  /** Whether to push `DECORATIONS`. */
  readonly decorations?: boolean;
  /** Whether to push `STATUS`. */
  readonly status?: boolean;
  /** Whether the client has the commands that hovers link to. */
  readonly commandLinks?: boolean;
  /**
   * Whether the client treats a list of completions as VS Code does: it filters the list itself as the word grows, ranks
   * by how well the letters match, and lets Enter end the line where the selected item would change nothing. It must
   * have `ADD_CALL_COMMAND`.
   */
  readonly smartCompletion?: boolean;
  readonly settings?: ClientSettings;
}

export interface DiagnosticsParams extends PublishDiagnosticsParams {
  /** The lints are left out and follow shortly, so a client may keep those that it shows. */
  readonly lintsFollow?: true;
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
    readonly label?: string;
  }[];
}

/** All of the decorations of one version of an open document. */
export const DECORATIONS = new NotificationType<DecorationsParams>("distinctLuau/decorations");

export interface StatusParams {
  readonly uri: string;
  readonly mode: Mode;
  readonly platform: Platform;
  readonly isCompanion: boolean;
  /** False for a file that is ignored, installed or built. */
  readonly isReported: boolean;
  /** What standard Luau cannot parse in it: nothing, nominal keywords, or only conditional types and guards. */
  readonly ownSyntax: "none" | "keywords" | "other";
}

/** How an open document is checked. It is sent when that changes, and only for documents that are taken for Luau. */
export const STATUS = new NotificationType<StatusParams>("distinctLuau/status");

/** The text that `build` would write for an open document. */
export const LOWERED = new RequestType<
  { readonly uri: string },
  { readonly text: string } | { readonly error: string },
  void
>("distinctLuau/lowered");
