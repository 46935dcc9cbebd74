/** What the extension changes in the server's answers on their way to the editor. */
import { type InlayHint, MarkdownString, type TextDocument, window, workspace, WorkspaceEdit } from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { InlayHint as Hint } from "../checker/features/inlay-hints";
import { EXPAND_TYPE_COMMAND } from "../checker/server/handlers/insight/protocol";
import { withoutLinks } from "../checker/server/notifications";
import { hasUnseenEdits, openDocument, rememberVersions } from "./documents";

const HINT_SETTINGS: Record<Hint["kind"], string> = {
  "variable-type": "inlayHints.variableTypes",
  "parameter-type": "inlayHints.parameterTypes",
  "return-type": "inlayHints.returnTypes",
  "parameter-name": "inlayHints.parameterNames",
};

function isOn(document: TextDocument, setting: string): boolean {
  return workspace.getConfiguration("distinctLuau", document).get(setting) === true;
}

function kindOf(hint: InlayHint): unknown {
  const data = "data" in hint ? hint.data : undefined;
  return typeof data === "object" && data !== null && "kind" in data ? data.kind : undefined;
}

/** Edits that were worked out from a configuration file on disk would land in the wrong places of its unsaved text. */
function sparingUnsaved(edit: WorkspaceEdit): WorkspaceEdit {
  const spared = new WorkspaceEdit();
  for (const [uri, edits] of edit.entries()) {
    const document = openDocument(uri.toString());
    if (document === undefined || !hasUnseenEdits(document)) spared.set(uri, edits);
    else {
      const message = `The paths in ${workspace.asRelativePath(uri)} were not updated, since it has unsaved changes.`;
      void window.showWarningMessage(withoutLinks(message));
    }
  }
  return spared;
}

export const middleware: Middleware = {
  workspace: {
    async willRenameFiles(event, next) {
      const edit = await next(event);
      return edit && sparingUnsaved(edit);
    },
  },

  // The server refuses to resolve a stale action. This covers an edit made while its answer is on the way.
  async resolveCodeAction(action, token, next) {
    const isOutdated = rememberVersions();
    const resolved = await next(action, token);
    return resolved?.edit && isOutdated(resolved.edit) ? action : resolved;
  },

  async provideHover(document, position, token, next) {
    const hover = await next(document, position, token);
    for (const content of hover?.contents ?? []) {
      if (content instanceof MarkdownString) content.isTrusted = { enabledCommands: [EXPAND_TYPE_COMMAND] };
    }
    return hover;
  },

  async provideInlayHints(document, range, token, next) {
    const kinds: unknown[] = Object.entries(HINT_SETTINGS).flatMap(([kind, name]) =>
      isOn(document, name) ? kind : [],
    );
    const hints = kinds.length > 0 ? await next(document, range, token) : [];
    return hints?.filter((hint) => kinds.includes(kindOf(hint)));
  },

  provideCodeLenses: (document, token, next) => (isOn(document, "codeLens.enabled") ? next(document, token) : []),
};
