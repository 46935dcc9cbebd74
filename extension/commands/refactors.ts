/** The commands that edit a file or the workspace with what the server works out. */
import { commands, ProgressLocation, type Uri, window, workspace, type WorkspaceEdit } from "vscode";
import type { WorkspaceEdit as Answer } from "vscode-languageclient/node";
import { counted } from "../../checker/features/counted";
import {
  ADD_ALL_CASTS,
  CONVERT_FORM,
  type ConvertFormParams,
  ERRORS_LEFT,
} from "../../checker/server/handlers/refactors/protocol";
import type { Client } from "../client";
import { rememberVersions } from "../documents";
import { type AppliedEdit, applyUndoably } from "./applied-edit";
import { applyAfterPreview } from "./preview";
import { offer, reply } from "./replies";

/** Asks the server for an edit, and refuses one for a text that has changed meanwhile. */
export async function editFrom<Result>(
  client: Client,
  title: string,
  ask: () => Promise<Result>,
  editIn: (answer: Result) => Answer,
): Promise<{ edit: WorkspaceEdit; answer: Result }> {
  const isOutdated = rememberVersions();
  const answer = await window.withProgress({ location: ProgressLocation.Window, title }, ask);
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(editIn(answer));
  if (isOutdated(edit)) throw new Error("Nothing was changed, because a file was edited meanwhile.");
  return { edit, answer };
}

/** Says what was done and which errors are left. */
async function reportOutcome(client: Client, outcome: string, applied: AppliedEdit | undefined): Promise<void> {
  const { count, summary } = await client.sendRequest(ERRORS_LEFT, {});
  offer(`${outcome} ${summary}`, {
    ...(count > 0 && { "Show Errors": () => commands.executeCommand("workbench.action.problems.focus") }),
    ...(applied && { Undo: applied.undo }),
  });
}

export async function addAllCasts(client: Client): Promise<void> {
  const ask = (): Promise<Answer> => client.sendRequest(ADD_ALL_CASTS, { inGroups: true });
  const { edit, answer } = await editFrom(client, "Finding casts to add", ask, (whole) => whole);
  const groups = Object.values(answer.changeAnnotations ?? {});
  if (edit.size === 0) return reportOutcome(client, "No cast is safe to add.", undefined);
  if (groups.every(({ needsConfirmation }) => needsConfirmation))
    void window.showInformationMessage("Each of these casts needs a require or an export, so they start unticked.");
  const applied = await applyUndoably(edit, () => applyAfterPreview(edit, groups.length > 1));
  if (applied === undefined) return reply("nothing was changed.");
  await reportOutcome(client, `Changed ${counted(applied.files.length, "file")}.`, applied);
}

/** Without a file, converts the workspace. */
export async function convertForm(client: Client, form: ConvertFormParams["form"], file?: Uri): Promise<void> {
  const ask = (): Promise<Answer> => client.sendRequest(CONVERT_FORM, { form, uri: file?.toString() });
  const { edit } = await editFrom(client, `Converting to the ${form} form`, ask, (whole) => whole);
  if (edit.size === 0) return reply(`there is nothing to convert to the ${form} form.`);
  if (!(await applyUndoably(edit, () => workspace.applyEdit(edit, { isRefactoring: true }))))
    reply("nothing was changed.");
}
