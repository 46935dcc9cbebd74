/** Adopts a nominal type in the workspace, with a preview and one step to undo. */
import { Range, Uri, window, workspace } from "vscode";
import { counted } from "../../checker/features/counted";
import {
  ADOPT,
  type Adoptable,
  ADOPTABLE,
  type AdoptParams,
  type AdoptResult,
} from "../../checker/server/handlers/refactors/protocol";
import type { Client } from "../client";
import { applyUndoably } from "./applied-edit";
import { applyAfterPreview } from "./preview";
import { editFrom } from "./refactors";
import { offer, reply } from "./replies";
import { markDone } from "./walkthrough";

function waysToAdopt({ uri, name, canBind }: Adoptable): { label: string; params: AdoptParams }[] {
  const bound = { label: `Adopt as the Engine's ${name}`, params: { uri, name, bindsRole: true } };
  return [...(canBind ? [bound] : []), { label: `Adopt ${name}`, params: { uri, name } }];
}

async function pickType(client: Client): Promise<AdoptParams | undefined> {
  const items = (await client.sendRequest(ADOPTABLE, {})).flatMap((type) =>
    waysToAdopt(type).map((way) => ({ ...way, description: workspace.asRelativePath(Uri.parse(type.uri)) })),
  );
  if (items.length === 0)
    throw new Error("The workspace has no nominal type yet. Choose 'Make distinct' on an alias first.");
  return (await window.showQuickPick(items, { placeHolder: "The type to adopt" }))?.params;
}

async function showLeft(left: AdoptResult["left"]): Promise<void> {
  const items = left.map(({ uri, line, column, message, reason }) => ({
    label: `${workspace.asRelativePath(Uri.parse(uri))}:${line}`,
    description: message,
    detail: reason,
    uri: Uri.parse(uri),
    selection: new Range(line - 1, column - 1, line - 1, column - 1),
  }));
  const picked = await window.showQuickPick(items, { placeHolder: "What is left for you", matchOnDetail: true });
  if (picked) await window.showTextDocument(picked.uri, { selection: picked.selection });
}

/** Without a type, asks for one. */
export async function adoptType(client: Client, given: AdoptParams | undefined): Promise<void> {
  const params = given ?? (await pickType(client));
  if (params === undefined) return;
  const { name } = params;
  const { edit, answer } = await editFrom(
    client,
    `Adopting ${name}`,
    () => client.sendRequest(ADOPT, params),
    (result) => result.edit,
  );
  const applied = edit.size === 0 ? undefined : await applyUndoably(edit, () => applyAfterPreview(edit, false));
  if (edit.size > 0 && applied === undefined) return reply("nothing was changed.");
  const { left, advice } = answer;
  if (advice === undefined) markDone("adopt");
  const done = applied ? `Changed ${counted(applied.files.length, "file")}.` : "There is nothing to change.";
  const rest =
    left.length === 0 ? `No error about '${name}' is left.` : `${counted(left.length, "error")} left for you.`;
  offer(`${done} ${advice ?? rest}`, {
    ...(left.length > 0 && { "Show Why": () => showLeft(left) }),
    ...(applied && { Undo: applied.undo }),
  });
}

/** What follows "Make distinct". */
export function offerAdoption(client: () => Promise<Client>, type: Adoptable): void {
  const buttons = waysToAdopt(type).map(({ label, params }) => [label, async () => adoptType(await client(), params)]);
  offer(
    `'${type.name}' is now a nominal type. Spread it to the places that hold its values?`,
    Object.fromEntries(buttons),
  );
}
