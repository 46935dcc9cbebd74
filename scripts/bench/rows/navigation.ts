/** Links, searches and refactors, each asked for once the diagnostics of an edit have arrived. */
import * as lsp from "vscode-languageserver-protocol/node";
import { type Client, withClient } from "../client";
import { Document } from "../document";
import { figure, median, percentile, printHeading, printRow } from "../table";
import type { Bench } from "./bench";

const REPEATS = 10;
const CODE = "local function probe(n) local twice = n * 2 print(twice + 1) end probe(1); ";

function requestsAbout({ connection }: Client, document: Document): Record<string, () => Promise<unknown>> {
  const { textDocument } = document.at(0);
  const at = (text: string, shift = 0): lsp.TextDocumentPositionParams => document.at(CODE.indexOf(text) + shift);
  const action = (kind: string, text: string) => (): Promise<unknown> => {
    const range = { start: at(text).position, end: at(text, text.length).position };
    const context = { diagnostics: [], only: [kind] };
    return connection.sendRequest(lsp.CodeActionRequest.type, { textDocument, range, context });
  };
  const files = [{ oldUri: textDocument.uri, newUri: textDocument.uri.replace(/[^/]*$/, "moved/$&") }];
  return {
    Links: () => connection.sendRequest(lsp.DocumentLinkRequest.type, { textDocument }),
    References: () =>
      connection.sendRequest(lsp.ReferencesRequest.type, { ...at("probe"), context: { includeDeclaration: true } }),
    async "Incoming and outgoing calls"() {
      const [item] = (await connection.sendRequest(lsp.CallHierarchyPrepareRequest.type, at("probe"))) ?? [];
      if (item === undefined) throw new Error("There is no call hierarchy at 'probe'.");
      await connection.sendRequest(lsp.CallHierarchyOutgoingCallsRequest.type, { item });
      return connection.sendRequest(lsp.CallHierarchyIncomingCallsRequest.type, { item });
    },
    "Extract to a local": action("refactor.extract.local", "twice + 1"),
    "Extract to a function": action("refactor.extract.function", "print(twice + 1)"),
    "Inline a local": action("refactor.inline", "twice"),
    "Organise and remove requires": action("source", ""),
    "Move the file": () => connection.sendRequest(lsp.WillRenameFilesRequest.type, { files }),
  };
}

export async function navigation(bench: Bench): Promise<void> {
  printHeading("Navigation and refactors", ["median", "90th"], "Results");
  await withClient(bench.us.serve, bench.folder, async (client) => {
    await client.initialize();
    const document = new Document(client, bench.site());
    await document.open();
    for (const [name, ask] of Object.entries(requestsAbout(client, document))) {
      const times: number[] = [];
      let answer: unknown;
      while (times.length < REPEATS) {
        await document.edit(CODE);
        const began = performance.now();
        answer = await ask();
        times.push(performance.now() - began);
      }
      const results = [answer ?? []].flat().length;
      printRow(name, [figure(median(times), "ms"), figure(percentile(times, 90), "ms")], String(results));
    }
  });
}
