/** Document symbols, workspace symbols and folding. */
import * as lsp from "vscode-languageserver";
import { foldsOf } from "../../../features/outline/folding";
import { type OutlineSymbol, type SymbolKind, symbolsOf } from "../../../features/outline/symbols";
import { SymbolIndex } from "../../../features/outline/workspace-symbols";
import type { LineMap } from "../../../syntax/lines";
import { isCompanionAt } from "../../companion";
import { toLocation, toRange } from "../../convert";
import type { Handler } from "../handler";
import { projectOf, runSearch } from "./searching";

const KINDS: Readonly<Record<SymbolKind, lsp.SymbolKind>> = {
  module: lsp.SymbolKind.Module,
  class: lsp.SymbolKind.Class,
  type: lsp.SymbolKind.Interface,
  function: lsp.SymbolKind.Function,
  method: lsp.SymbolKind.Method,
  field: lsp.SymbolKind.Field,
  variable: lsp.SymbolKind.Variable,
  constant: lsp.SymbolKind.Constant,
  table: lsp.SymbolKind.Object,
};

function toTree(lines: LineMap, symbol: OutlineSymbol): lsp.DocumentSymbol {
  return {
    name: symbol.name,
    detail: symbol.detail,
    kind: KINDS[symbol.kind],
    range: toRange(lines, symbol),
    selectionRange: toRange(lines, symbol.nameSpan),
    children: symbol.children.map((child) => toTree(lines, child)),
  };
}

function toList(uri: string, symbols: readonly lsp.DocumentSymbol[], containerName = ""): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...toList(uri, children, name),
  ]);
}

export const outline: Handler = (session) => {
  const { connection, client } = session;
  const index = new SymbolIndex();
  connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    session.about(uri, ({ source, lines }) => {
      const tree = symbolsOf(source).map((symbol) => toTree(lines, symbol));
      return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ? tree : toList(uri, tree);
    }),
  );
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const found = await runSearch(session, token, index.search(projectOf(session), query), "Finding symbols");
    return found.flatMap((symbol): lsp.SymbolInformation[] => {
      const location = isCompanionAt(session, symbol.path) ? undefined : toLocation(session, symbol);
      const { name, kind, container } = symbol;
      return location ? [{ name, kind: KINDS[kind], location, ...(container && { containerName: container }) }] : [];
    });
  });
  connection.onFoldingRanges(({ textDocument }) =>
    session.about(textDocument.uri, ({ source, lines }) =>
      foldsOf(source, lines).map(({ kind, ...range }) => (kind === "code" ? range : { ...range, kind })),
    ),
  );
  return { documentSymbolProvider: true, workspaceSymbolProvider: true, foldingRangeProvider: true };
};
