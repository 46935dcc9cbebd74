/** The code actions that start an adoption. They need the extension's commands, which show the preview. */
import { type CodeAction, CodeActionKind, type Command } from "vscode-languageserver";
import { unboundRole } from "../../../features/adopt/binding";
import type { Session } from "../../session";
import { ADOPT_COMMAND, type Adoptable, type AdoptParams, OFFER_ADOPTION_COMMAND } from "./protocol";

function describe({ workspace, documents }: Session, path: string, name: string): Adoptable {
  return { uri: documents.uriOf(path), name, canBind: unboundRole(workspace, path, name) !== undefined };
}

/** What to run once a type has been made nominal. */
export function adoptionOffer(session: Session, path: string, name: string | undefined): { command?: Command } {
  if (name === undefined || !session.options.commandLinks) return {};
  return {
    command: {
      title: "Offer to adopt it",
      command: OFFER_ADOPTION_COMMAND,
      arguments: [describe(session, path, name)],
    },
  };
}

export function adoptionActions(session: Session, path: string, name: string | undefined): CodeAction[] {
  if (name === undefined || !session.options.commandLinks) return [];
  const { uri, canBind } = describe(session, path, name);
  const action = (title: string, params: AdoptParams): CodeAction => ({
    title,
    kind: CodeActionKind.RefactorRewrite,
    command: { title, command: ADOPT_COMMAND, arguments: [params] },
  });
  return [
    ...(canBind ? [action(`Adopt ${name} as the engine's ${name}`, { uri, name, bindsRole: true })] : []),
    action(`Adopt ${name} in the workspace`, { uri, name }),
  ];
}
