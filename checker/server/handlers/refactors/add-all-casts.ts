/** Every preferred cast in the workspace, to a fixed point. */
import type { TextEdit } from "../../../features/results";
import type { FileEdits } from "../../fix-rounds";
import { toWorkspaceEdit } from "../../workspace-edit";
import type { Handler } from "../handler";
import { safeCastsIn } from "../safe-casts";
import { ADD_ALL_CASTS } from "./protocol";

/** Joins each `(` to its `)` in one edit, since a preview lets the user take any edit without the others. */
function wholeCasts({ path, text, edits }: FileEdits): FileEdits {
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

export const addAllCasts: Handler = (session) => {
  session.connection.onRequest(ADD_ALL_CASTS, () => {
    const files = safeCastsIn(session, session.sourceFiles()).map(wholeCasts);
    return toWorkspaceEdit(session, files, { label: "Add casts", needsConfirmation: true });
  });
  return {};
};
