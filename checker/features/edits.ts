import type { TextEdit } from "./results";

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
