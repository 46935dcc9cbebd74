/** The language server in a generated game of half a million lines, under a small heap. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { type Client, withClient } from "../client";
import { Document } from "../document";
import { fileOf, gameOf, SHARED_FIELD, SHARED_FILE, USES_IN_A_MODULE } from "../game";
import { scratchFolder, SMALL_HEAP, withNewCache, writeFiles } from "../process";
import { figure, median, printHeading, printRow, ratio, verdict } from "../table";
import { type Bench, inTurn } from "./bench";

const MOST_MIB = 700;

async function timeReferences({ connection }: Client, path: string, text: string, expected: number): Promise<number> {
  const textDocument = { uri: pathToFileURL(path).href, languageId: "luau", version: 0, text };
  await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  const params = { textDocument, position: SHARED_FIELD, context: { includeDeclaration: false } };
  const began = performance.now();
  const found = await connection.sendRequest(lsp.ReferencesRequest.type, params);
  if (found?.length !== expected) throw new Error(`${found?.length ?? 0} references were found, not ${expected}.`);
  return performance.now() - began;
}

export async function large(bench: Bench): Promise<void> {
  const { modules } = bench;
  const [folder, files] = [scratchFolder(), gameOf(modules)];
  writeFiles(folder, files);
  const [node, ...args] = bench.us.serve;
  const session = <T>(then: (client: Client) => Promise<T>): Promise<{ ms: number; result: T; mib?: number }> => {
    const began = performance.now();
    return withClient([node, SMALL_HEAP, ...args], folder, async (client) => {
      await client.initialize();
      await new Document(client, { path: join(folder, fileOf(modules - 1)), line: 0 }).open();
      const measured = { ms: performance.now() - began, result: await then(client), ...client.peak() };
      await client.shutDown();
      return measured;
    });
  };
  const search = (client: Client): Promise<number> =>
    timeReferences(client, join(folder, SHARED_FILE), files[SHARED_FILE] ?? "", modules * USES_IN_A_MODULE);
  const [runs = []] = await inTurn({ ...bench, peers: [] }, () =>
    withNewCache(async () => ({ first: await session(search), second: await session(() => Promise.resolve()) })),
  );
  const [first, second] = [median(runs.map((run) => run.first.ms)), median(runs.map((run) => run.second.ms))];
  const peak = median(runs.map((run) => run.first.mib));
  const lines = Object.values(files).reduce((count, text) => count + text.split("\n").length - 1, 0);
  printHeading(`A game of ${modules} modules and ${lines} lines`);
  printRow("First diagnostics, empty cache", [figure(first, "ms")]);
  printRow("References to a field that all use", [figure(median(runs.map((run) => run.first.result)), "ms")]);
  const limit = peak === undefined ? "" : `at most ${MOST_MIB} MiB: ${verdict(peak <= MOST_MIB)}`;
  printRow("Peak memory of both", [figure(peak, "MiB")], limit);
  printRow("First diagnostics, second start", [figure(second, "ms")], ratio(second, first, 0.2));
  printRow("Its peak memory", [figure(median(runs.map((run) => run.second.mib)), "MiB")]);
}
