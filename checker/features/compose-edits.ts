import { applyEdits } from "./edits";
import type { TextEdit } from "./results";

/**
 * Gives one list of edits that does to a text what `first` and then `second` do. Both are in source order, and the
 * offsets of `second` are in the text that `first` leaves. No two edits of the result touch.
 */
export function composeEdits(first: readonly TextEdit[], second: readonly TextEdit[]): TextEdit[] {
  const composed: TextEdit[] = [];
  const placed = place(first);
  /** How much longer the text has been made by the edits of `first` that have been passed. */
  let growth = 0;
  for (const group of touchingGroups(placed, second)) {
    const start = group.start - growth;
    for (const edit of group.first) growth += edit.text.length - edit.removed;
    composed.push({ start, end: group.end - growth, text: textOf(group) });
  }
  return composed;
}

/** An edit that has been made: its span is where its text now lies. */
interface PlacedEdit extends TextEdit {
  readonly removed: number;
}

/** A stretch of the middle text, all of which `first` wrote or `second` removes. */
interface Group {
  readonly start: number;
  end: number;
  readonly first: PlacedEdit[];
  readonly second: TextEdit[];
}

function place(edits: readonly TextEdit[]): PlacedEdit[] {
  let growth = 0;
  return edits.map(({ start, end, text }) => {
    const placed = { start: start + growth, end: start + growth + text.length, text, removed: end - start };
    growth += text.length - placed.removed;
    return placed;
  });
}

function touchingGroups(first: readonly PlacedEdit[], second: readonly TextEdit[]): Group[] {
  const groups: Group[] = [];
  const all = [...first.map((made) => ({ span: made, made })), ...second.map((span) => ({ span, made: undefined }))];
  for (const { span, made } of all.sort((left, right) => left.span.start - right.span.start)) {
    let group = groups.at(-1);
    if (!group || span.start > group.end) {
      group = { start: span.start, end: span.end, first: [], second: [] };
      groups.push(group);
    }
    group.end = Math.max(group.end, span.end);
    if (made) group.first.push(made);
    else group.second.push(span);
  }
  return groups;
}

function textOf({ start, end, first, second }: Group): string {
  // The padding stands for original text, which within a group is all removed by `second`.
  const middle = first.reduce((text, edit) => text.padEnd(edit.start - start) + edit.text, "").padEnd(end - start);
  return applyEdits(
    middle,
    second.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text })),
  );
}
