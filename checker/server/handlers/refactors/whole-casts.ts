import type { FileEdits, TextEdit } from "../../../features/results";

/** Joins each `(` to its `)` in one edit, since a preview lets the user take any edit without the others. */
export function wholeCasts({ path, text, edits }: FileEdits): FileEdits {
  const joined: TextEdit[] = [];
  let depth = 0;
  for (const edit of edits) {
    const open = depth > 0 ? joined.pop() : undefined;
    joined.push(
      open
        ? { start: open.start, end: edit.end, text: open.text + text.slice(open.end, edit.start) + edit.text }
        : edit,
    );
    depth += edit.text.split("(").length - edit.text.split(")").length;
  }
  return { path, text, edits: joined };
}
