import * as lsp from "vscode-languageserver";
import { completionsAt } from "../../../features/completion/completion";
import type { Completions, Suggestion } from "../../../features/completion/suggestion";
import { describe } from "../../../features/documentation/describe";
import { codeBlock, paragraphs } from "../../../features/documentation/markdown";
import type { Analysis } from "../../../workspace/analysis";
import { toMarkup } from "../../markup";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPositionExactly } from "../position";
import { toItem } from "./completion-items";

/** Each of these characters is also typed where no list is wanted, as in `a / b` or at the end of a string. */
const TRIGGERS: Readonly<Record<string, readonly Completions["context"][]>> = {
  ".": ["member"],
  ":": ["member"],
  '"': ["string"],
  "'": ["string"],
  "/": ["string"],
  "@": ["string", "directive"],
  "!": ["directive"],
};

/** The last list that was sent, which is the only one whose items a client asks about. */
interface Offer {
  readonly id: number;
  readonly analysis: Analysis;
  readonly suggestions: readonly Suggestion[];
}

async function resolve(
  session: Session,
  offer: Offer | undefined,
  item: lsp.CompletionItem,
): Promise<lsp.CompletionItem> {
  const suggestion = offer?.id === item.data?.id ? offer?.suggestions[item.data.index] : undefined;
  const explanation = offer && session.working(offer.analysis.path, () => suggestion?.explain?.());
  if (offer === undefined || explanation === undefined) return item;
  const documentation = await describe(session.workspace, offer.analysis, explanation.origins);
  const value = paragraphs([codeBlock(explanation.code), documentation?.markdown]);
  const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
  return { ...item, documentation: toMarkup(value, formats) };
}

export const completion: Handler = (session) => {
  const isSmart = session.options.smartCompletion === true;
  const takesSnippets = session.client.textDocument?.completion?.completionItem?.snippetSupport === true;
  let last: Offer | undefined;
  session.connection.onCompletion((params, token) => {
    if (token.isCancellationRequested) return null;
    return atPositionExactly(session, params, (analysis, offset) => {
      const found = completionsAt(session.workspace, analysis, offset);
      const wanted = TRIGGERS[params.context?.triggerCharacter ?? ""];
      if (found === undefined || wanted?.includes(found.context) === false) return null;
      // Other editors accept on Enter whatever is selected. They ask again at each key, and a whole word closes the list.
      const isTypingOn = params.context?.triggerKind === lsp.CompletionTriggerKind.TriggerForIncompleteCompletions;
      if (!isSmart && isTypingOn && found.written) return { isIncomplete: true, items: [] };
      const suggestions = found.suggestions.filter(({ snippet }) => takesSnippets || snippet === undefined);
      const { id } = (last = { id: (last?.id ?? 0) + 1, analysis, suggestions });
      const items = suggestions.map((suggestion, index) => ({
        ...toItem({ isSmart, takesSnippets }, analysis, found, suggestion),
        sortText: String(index).padStart(5, "0"),
        data: { id, index },
      }));
      return { isIncomplete: found.isIncomplete || !isSmart, items };
    });
  });
  session.connection.onCompletionResolve((item) => resolve(session, last, item));
  return { completionProvider: { triggerCharacters: Object.keys(TRIGGERS), resolveProvider: true } };
};
