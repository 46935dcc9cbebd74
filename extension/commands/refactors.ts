/** The commands that edit a file or the workspace with what the server works out. */
import { ProgressLocation, type Uri, window, workspace } from "vscode";
import type { WorkspaceEdit } from "vscode-languageclient/node";
import { ADD_ALL_CASTS, CONVERT_FORM, type ConvertFormParams } from "../../checker/server/handlers/refactors/protocol";
import type { Client } from "../client";
import { rememberVersions } from "../documents";
import { reply } from "./replies";

/** One edit is one step to undo, and VS Code previews one that needs confirmation. */
async function apply(client: Client, title: string, ask: () => Promise<WorkspaceEdit>, ifEmpty: string): Promise<void> {
  const isOutdated = rememberVersions();
  const answer = await window.withProgress({ location: ProgressLocation.Window, title }, ask);
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(answer);
  if (edit.size === 0) return reply(ifEmpty);
  if (isOutdated(edit)) throw new Error("Nothing was changed, because a file was edited meanwhile.");
  if (!(await workspace.applyEdit(edit, { isRefactoring: true }))) reply("nothing was changed.");
}

export function addAllCasts(client: Client): Promise<void> {
  return apply(client, "Finding casts to add", () => client.sendRequest(ADD_ALL_CASTS, {}), "there is no cast to add.");
}

/** Without a file, converts the workspace. */
export function convertForm(client: Client, form: ConvertFormParams["form"], file?: Uri): Promise<void> {
  const ask = (): Promise<WorkspaceEdit> => client.sendRequest(CONVERT_FORM, { form, uri: file?.toString() });
  return apply(client, `Converting to the ${form} form`, ask, `there is nothing to convert to the ${form} form.`);
}
