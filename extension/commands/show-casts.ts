/** The list behind a nominal declaration's lens. A peek would sort it by file, and reinterpretations must come first. */
import { type QuickPickItem, Range, Uri, window, workspace } from "vscode";
import type { Location } from "vscode-languageclient/node";
import { reply } from "./replies";

export interface ListedCast extends Location {
  readonly kind: "wrap" | "reinterpret" | "guard" | "unchecked";
  readonly text: string;
}

function itemOf(cast: ListedCast): QuickPickItem & { readonly cast: ListedCast } {
  const place = `${workspace.asRelativePath(Uri.parse(cast.uri))}:${cast.range.start.line + 1}`;
  const icon = cast.kind === "reinterpret" || cast.kind === "unchecked" ? "warning" : "package";
  return { cast, label: `$(${icon}) ${cast.text.replaceAll("$(", "\\$(")}`, description: `${cast.kind}, ${place}` };
}

export async function showCasts(casts: readonly ListedCast[]): Promise<void> {
  if (casts.length === 0) return reply("no cast creates this type.");
  const options = { placeHolder: "The casts that create this type", matchOnDescription: true };
  const picked = await window.showQuickPick(casts.map(itemOf), options);
  if (!picked) return;
  const { start, end } = picked.cast.range;
  const selection = new Range(start.line, start.character, end.line, end.character);
  await window.showTextDocument(Uri.parse(picked.cast.uri), { selection });
}
