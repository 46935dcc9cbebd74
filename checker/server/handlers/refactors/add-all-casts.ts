/** Every preferred cast in the workspace, to a fixed point, and what is left after them. */
import { proposalsFor } from "../../../features/fixes";
import { describeErrorsLeft, errorsLeftIn } from "../../../features/casts/errors-left";
import { exportEdit } from "../../../features/casts/export-type";
import { withoutTolerated } from "../../../features/policy";
import type { FileEdits, TextEdit } from "../../../features/results";
import { Draft } from "../../../features/draft";
import type { Session } from "../../session";
import { type Grouping, toWorkspaceEdit } from "../../workspace-edit";
import type { Handler } from "../handler";
import { safeCastsIn } from "../safe-casts";
import { ADD_ALL_CASTS, ERRORS_LEFT } from "./protocol";
import { wholeCasts } from "./whole-casts";

const SAFE = { label: "Safe casts", needsConfirmation: false };
const REQUIRING = {
  label: "Casts that need a require or an export",
  description: "Tick whole files, since the casts rest on the new lines",
  needsConfirmation: true,
};

/** The `export` of each type that a cast lacks nothing else for. */
function exportsWanted(session: Session, paths: readonly string[]): FileEdits[] {
  const { workspace } = session;
  const declarations = paths.flatMap((path) =>
    session.working(path, () => {
      const analysis = workspace.analyze(path);
      if (analysis === undefined) return [];
      return withoutTolerated(workspace, analysis).diagnostics.flatMap((found) => {
        const [best] = proposalsFor(analysis, found, workspace);
        return best?.doubt === "export" ? best.unexported : [];
      });
    }),
  );
  return [...new Map(declarations.map((each) => [each.key, each])).values()].flatMap(
    (declaration) => exportEdit(workspace, declaration) ?? [],
  );
}

/** The safe casts, and on top of them those that need an `export` or a `require`. */
function inGroups(session: Session, paths: readonly string[]): { files: FileEdits[]; grouping: Grouping } {
  const safe = safeCastsIn(session, paths);
  const files = Draft.of(session.workspace, (draft) => {
    draft.apply(safe);
    draft.apply(exportsWanted(session, paths));
    draft.apply(safeCastsIn(session, paths, { addsRequires: true }));
  });
  const keyOf = (path: string, { start, end, text }: TextEdit): string => [path, start, end, text].join("\0");
  const safeKeys = new Set(safe.map(wholeCasts).flatMap(({ path, edits }) => edits.map((edit) => keyOf(path, edit))));
  return {
    files: files.map(wholeCasts),
    grouping: (path, edit) => (safeKeys.has(keyOf(path, edit)) ? SAFE : REQUIRING),
  };
}

export const addAllCasts: Handler = (session) => {
  session.connection.onRequest(ADD_ALL_CASTS, (params) => {
    const paths = session.sourceFiles();
    if (params?.inGroups === true) {
      const { files, grouping } = inGroups(session, paths);
      return toWorkspaceEdit(session, files, grouping);
    }
    return toWorkspaceEdit(session, safeCastsIn(session, paths).map(wholeCasts), () => ({
      ...SAFE,
      needsConfirmation: true,
    }));
  });
  session.connection.onRequest(ERRORS_LEFT, () => {
    const left = session
      .sourceFiles()
      .flatMap((path) => session.working(path, () => errorsLeftIn(session.workspace, path)));
    return { count: left.length, summary: describeErrorsLeft(left) };
  });
  return {};
};
