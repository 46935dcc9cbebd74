/** What the extension changes in the server's answers on their way to the editor. */
import { type InlayHint, MarkdownString, type TextDocument, workspace } from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { InlayHint as Hint } from "../checker/features/inlay-hints";
import { EXPAND_TYPE_COMMAND } from "../checker/server/handlers/insight/protocol";
import { rememberVersions } from "./documents";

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

export const middleware: Middleware = {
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
