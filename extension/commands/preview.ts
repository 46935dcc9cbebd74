/** VS Code's refactor preview, opened with the edits that need no confirmation already ticked. */
import { commands, workspace, type WorkspaceEdit } from "vscode";

/** No event says when the preview has its content, so its grouping is asked for this often, this far apart. */
const GROUPING_TRIES = 8;
const GROUPING_PAUSE_MS = 250;

/**
 * The preview opens only for an edit with a part that needs confirmation, and such a part starts unticked. Creating a
 * file that exists is a part that does nothing, and which the preview does not list.
 */
function demandPreview(edit: WorkspaceEdit): void {
  const [uri] = edit
    .entries()
    .map(([each]) => each)
    .filter(({ scheme, path }) => scheme !== "untitled" && /\.luau?$/.test(path));
  if (uri) edit.createFile(uri, { ignoreIfExists: true }, { label: "Preview", needsConfirmation: true });
}

/** Whether anything was applied. */
export async function applyAfterPreview(edit: WorkspaceEdit, hasGroups: boolean): Promise<boolean> {
  demandPreview(edit);
  let tries = hasGroups ? GROUPING_TRIES : 0;
  const timer = setInterval(() => {
    if (tries-- > 0) void commands.executeCommand("refactorPreview.groupByType");
    else clearInterval(timer);
  }, GROUPING_PAUSE_MS);
  try {
    return await workspace.applyEdit(edit, { isRefactoring: true });
  } finally {
    clearInterval(timer);
  }
}
