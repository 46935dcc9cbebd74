/** The plain data that features give to the server and the command. Positions are offsets. */
import type { Span } from "../syntax/ast";
import type { CastKind } from "../types/crossings";

export interface TextEdit extends Span {
  readonly text: string;
}

export interface FileEdits {
  readonly path: string;
  /** The text that the edits are for. */
  readonly text: string;
  readonly edits: readonly TextEdit[];
}

export interface Fix {
  readonly title: string;
  /** Whether "fix all" applies it. */
  readonly preferred: boolean;
  /** In source order; insertions at one offset apply in the order given. */
  readonly edits: readonly TextEdit[];
  /** Its edits to other files. Only an editor is offered a fix that has any. */
  readonly elsewhere?: readonly FileEdits[];
}

export interface Decoration extends Span {
  readonly kind: "nominal" | "reduction" | CastKind;
  /** One plain-text sentence that says what it marks. */
  readonly description: string;
  /** The result of a reduction, as plain text on one line. */
  readonly label?: string;
}
