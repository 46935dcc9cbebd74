/** Every preferred cast in the workspace, to a fixed point. */
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { applyEdits } from "../../../features/edits";
import { fixAll, MOST_ROUNDS } from "../../../features/fixes";
import type { TextEdit } from "../../../features/results";
import type { Analysis } from "../../../workspace/analysis";
import { composeEdits } from "../../compose-edits";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { ADD_ALL_CASTS } from "./protocol";
import { type FileEdits, filesOf, toEditOfFiles } from "./workspace-edit";

/** Tries the casts out as unsaved text, which is taken away again. */
function allCasts(session: Session): FileEdits[] {
  const { workspace, documents } = session;
  const paths = filesOf(session);
  const changed = new Map<string, FileEdits>();
  const settled = new WeakSet<Analysis>();
  const fixOnce = (path: string): boolean => {
    const analysis = workspace.analyze(path);
    if (analysis === undefined || settled.has(analysis)) return false;
    settled.add(analysis);
    const next = fixAll(analysis);
    if (next.length === 0) return false;
    const { text = analysis.source.text, edits: earlier = [] } = changed.get(path) ?? {};
    const edits = composeEdits(earlier, next);
    changed.set(path, { path, text, edits });
    workspace.setOverlay(path, applyEdits(text, edits));
    return true;
  };
  try {
    for (let round = 1; ; round++) {
      const [changing] = paths.filter((path) => session.working(path, () => fixOnce(path)));
      if (changing === undefined) return [...changed.values()];
      if (round < MOST_ROUNDS) continue;
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        `The fixes for '${changing}' do not come to an end, so no cast was added.`,
      );
    }
  } finally {
    for (const { path, text } of changed.values()) workspace.setOverlay(path, documents.at(path) ? text : undefined);
  }
}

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
  session.connection.onRequest(ADD_ALL_CASTS, () =>
    toEditOfFiles(session, allCasts(session).map(wholeCasts), { label: "Add casts", needsConfirmation: true }),
  );
  return {};
};
