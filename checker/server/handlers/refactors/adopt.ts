/** Adopts a nominal type in the workspace. */
import { CreateFile, type WorkspaceEdit } from "vscode-languageserver";
import { adopt, type Adoption } from "../../../features/adopt/adopt";
import { AdoptionError, canBeAdopted } from "../../../features/adopt/adopted-type";
import { bindingEdit, unboundRole } from "../../../features/adopt/binding";
import { describeChanges, unusedAdvice } from "../../../features/adopt/leftovers";
import type { FileEdits } from "../../../features/results";
import { SETTINGS_FILE } from "../../../workspace/file-names";
import { childOf, folderOf, foldersFrom, isWithin } from "../../../workspace/paths";
import type { Session } from "../../session";
import { documentPathOf } from "../../uris";
import { toWorkspaceEdit } from "../../workspace-edit";
import { refusal } from "../errors";
import type { Handler } from "../handler";
import { ADOPT, ADOPTABLE } from "./protocol";
import { wholeCasts } from "./whole-casts";

/** The folder whose settings apply to the file, or else the workspace folder that holds it. */
function settingsFolderOf({ workspace, roots }: Session, path: string): string {
  const hasSettings = (folder: string): boolean => workspace.textOf(childOf(folder, SETTINGS_FILE)) !== undefined;
  const root = roots.paths.findLast((each) => isWithin(path, each)) ?? folderOf(path);
  return foldersFrom(folderOf(path)).find(hasSettings) ?? root;
}

function adoptIn(session: Session, path: string, name: string, bindsRole: boolean): Adoption {
  const { workspace } = session;
  try {
    const role = bindsRole ? unboundRole(workspace, path, name) : undefined;
    const preparation = role ? [bindingEdit(workspace, settingsFolderOf(session, path), path, role)] : [];
    const paths = [...new Set([...session.sourceFiles(), path])];
    return adopt(workspace, { path, name, paths, preparation, onFile: (file, work) => session.working(file, work) });
  } catch (error) {
    throw error instanceof AdoptionError ? refusal(`Cannot adopt '${name}': ${error.sentence}`) : error;
  }
}

function adoptionEdit(session: Session, files: readonly FileEdits[], name: string): WorkspaceEdit {
  const label = `Adopt ${name}`;
  const edit = toWorkspaceEdit(session, files.map(wholeCasts), () => ({ label, needsConfirmation: false }));
  const created = files.filter(({ path }) => session.workspace.textOf(path) === undefined);
  const annotation = edit.changeAnnotations && label;
  edit.documentChanges?.unshift(
    ...created.map(({ path }) => CreateFile.create(session.documents.uriOf(path), undefined, annotation)),
  );
  return edit;
}

export const adoptTypes: Handler = (session) => {
  const { connection, workspace, documents } = session;
  connection.onRequest(ADOPT, ({ uri, name, bindsRole = false }) => {
    const adoption = adoptIn(session, documentPathOf(uri), name, bindsRole);
    return {
      edit: adoptionEdit(session, adoption.files, name),
      changes: describeChanges(adoption),
      left: adoption.left.map(({ path, ...leftover }) => ({ uri: documents.uriOf(path), ...leftover })),
      ...(!adoption.isUsed && { advice: unusedAdvice(name) }),
    };
  });
  connection.onRequest(ADOPTABLE, () =>
    session.sourceFiles().flatMap((path) => {
      const mayDeclare = /distinct|unique|\btype\s+\w+\s*:/i.test(workspace.textOf(path) ?? "");
      const source = mayDeclare ? session.working(path, () => workspace.analyze(path))?.source : undefined;
      if (source === undefined) return [];
      return source.body.statements
        .filter((node) => node.kind === "TypeAlias")
        .filter((node) => node.nominal && canBeAdopted(source, node))
        .map(({ name: { text: name } }) => ({
          uri: documents.uriOf(path),
          name,
          canBind: unboundRole(workspace, path, name) !== undefined,
        }));
    }),
  );
  return {};
};
