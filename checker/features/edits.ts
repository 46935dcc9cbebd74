import type { Span } from "../syntax/ast";
import type { Fix, TextEdit } from "./results";

/** The edits must be in source order and must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, position] = ["", 0];
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Puts edits in source order, keeping the order of those at one offset. */
export function sortEdits(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((left, right) => left.start - right.start);
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** A fix that is not preferred: it may change what runs or what the types mean, so it is never applied in bulk. */
export function mend(title: string, ...edits: TextEdit[]): Fix {
  return { title, preferred: false, edits: sortEdits(edits) };
}

export function changeTo(span: Span, text: string): Fix {
  return mend(`Change to '${text}'`, replacement(span, text));
}
