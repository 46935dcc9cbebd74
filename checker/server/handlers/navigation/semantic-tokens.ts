import { type Range, type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver";
import { semanticTokensOf, TOKEN_MODIFIERS, TOKEN_TYPES } from "../../../features/outline/semantic-tokens";
import type { Session } from "../../session";
import type { Handler } from "../handler";

function tokensIn(session: Session, uri: string, range?: Range): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  session.about(uri, (analysis) => {
    const { lines } = analysis;
    const span = range && { start: lines.offsetAt(range.start), end: lines.offsetAt(range.end) };
    for (const { start, end, type, modifiers } of semanticTokensOf(analysis, span)) {
      const { line, character } = lines.positionAt(start);
      const bits = modifiers.reduce((sum, modifier) => sum | (1 << TOKEN_MODIFIERS.indexOf(modifier)), 0);
      builder.push(line, character, end - start, TOKEN_TYPES.indexOf(type), bits);
    }
  });
  return { data: builder.build().data };
}

export const semanticTokens: Handler = (session) => {
  const requests = session.connection.languages.semanticTokens;
  requests.on(({ textDocument }) => tokensIn(session, textDocument.uri));
  requests.onRange(({ textDocument, range }) => tokensIn(session, textDocument.uri, range));
  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { semanticTokensProvider: { legend, full: true, range: true } };
};
