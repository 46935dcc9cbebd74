import { type CodeAction, commands, Range, window, workspace } from "vscode";
import { FIX_ALL_KIND } from "../../checker/server/protocol";
import { reply } from "./replies";

/** Applies every preferred fix in the active editor, as one step to undo. */
export async function fixAll(): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return;
  const { uri, version } = document;
  const actionsToResolve = 1;
  const [action] = await commands.executeCommand<CodeAction[]>(
    "vscode.executeCodeActionProvider",
    uri,
    new Range(0, 0, 0, 0),
    FIX_ALL_KIND,
    actionsToResolve,
  );
  if (!action) return reply("there is nothing to fix automatically in this file.");
  const isApplied = action.edit && document.version === version && (await workspace.applyEdit(action.edit));
  if (!isApplied) reply("no fix was applied: the file has just changed, or is read-only.");
}
