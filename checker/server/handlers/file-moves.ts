/** Updates requires when the editor is about to rename or move files. The editor asks the user before it applies them. */
import type { FileOperationRegistrationOptions } from "vscode-languageserver";
import { counted } from "../../features/counted";
import { describePlace } from "../../features/navigation/rename/refusals";
import type { Move } from "../../features/refactors/moves/move";
import { updateRequires } from "../../features/refactors/moves/update-requires";
import type { Location } from "../../types/model";
import type { Session } from "../session";
import { diskPathOf } from "../uris";
import { toWorkspaceEdit } from "../workspace-edit";
import { warn } from "./errors";
import type { Handler } from "./handler";
import { projectOf, runSearch } from "./navigation/searching";

const FILTERS: FileOperationRegistrationOptions["filters"] = [
  { scheme: "file", pattern: { glob: "**/*.{luau,lua,json,jsonc,toml,yaml,yml}", matches: "file" } },
  { scheme: "file", pattern: { glob: "**", matches: "folder" } },
];

function warnOfStranded(session: Session, stranded: readonly Location[]): void {
  const [first] = stranded;
  if (first === undefined) return;
  warn(
    session,
    `${counted(stranded.length, "require")} cannot be updated, since no path to the module was found for after this move. ` +
      `The first is at ${describePlace(session.workspace, first)}.`,
  );
}

export const fileMoves: Handler = (session) => {
  session.connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const moves = files.flatMap(({ oldUri, newUri }): Move[] => {
      const [from, to] = [diskPathOf(oldUri), diskPathOf(newUri)];
      return from === undefined || to === undefined ? [] : [{ from, to }];
    });
    const updates = await runSearch(session, token, updateRequires(projectOf(session), moves), "Updating requires");
    const isOurs = (path: string): boolean => !path.endsWith(".lua") || session.luaFiles.isLuau(path);
    warnOfStranded(
      session,
      updates.stranded.filter(({ path }) => isOurs(path)),
    );
    const edited = updates.files.filter(({ path }) => isOurs(path));
    return edited.length > 0 ? toWorkspaceEdit(session, edited) : null;
  });
  return { workspace: { fileOperations: { willRename: { filters: FILTERS } } } };
};
