/** The plain data that features give to the server and the command. Positions are offsets. */
import type { Span } from "../syntax/ast";
import type { CastKind } from "../types/crossings";

export interface TextEdit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** Whether "fix all" applies it. */
  readonly preferred: boolean;
  /** In source order; insertions at one offset apply in the order given. */
  readonly edits: readonly TextEdit[];
}

export interface Decoration extends Span {
  readonly kind: "nominal" | "reduction" | CastKind;
  /** One plain-text sentence that says what it marks. */
  readonly description: string;
  /** The result of a reduction, as plain text on one line. */
  readonly label?: string;
}
