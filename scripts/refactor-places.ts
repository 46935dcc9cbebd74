/** Every selection in a file at which a refactor could be asked for. */
import type { CodeRefactorKind } from "../checker/features/refactors/code";
import type { SourceFile, Span } from "../checker/syntax/ast";
import { forEveryNode } from "../checker/syntax/nodes";

const LONGEST_RUN = 4;
const NOT_VALUES =
  /Type|Pack|Statement|Block|Identifier|Local|Clause|Entry|Parameter|Property|Indexer|^(?:Name|If|Do|While|Repeat|Return|Break|Continue|\w+For|\w*Assignment)$/;

export interface Place extends Span {
  readonly kind: CodeRefactorKind;
  readonly takes: "expression" | "statements" | "local";
}

export function placesIn({ body }: SourceFile): Place[] {
  const places: Place[] = [];
  forEveryNode(body, (node) => {
    const { start, end } = node;
    if (node.kind === "LocalStatement") {
      for (const local of node.locals)
        places.push({ kind: "inline-local", takes: "local", start: local.start, end: local.start });
    } else if (node.kind === "Block") {
      node.statements.forEach((first, index) => {
        for (const last of node.statements.slice(index, index + LONGEST_RUN))
          places.push({ kind: "extract-function", takes: "statements", start: first.start, end: last.end });
      });
    } else if (!NOT_VALUES.test(node.kind)) {
      places.push({ kind: "extract-local", takes: "expression", start, end });
      places.push({ kind: "extract-function", takes: "expression", start, end });
    }
  });
  return places;
}
