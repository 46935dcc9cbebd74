/** The language server, as a typist feels it. */
import { setTimeout as pause } from "node:timers/promises";
import * as lsp from "vscode-languageserver-protocol/node";
import { type Client, withClient } from "../client";
import { Document } from "../document";
import { type Command, withNewCache } from "../process";
import { figure, median, percentile, printHeading, printRow, ratio } from "../table";
import { type Bench, inTurn, printComparison, printContenders } from "./bench";

const EDITS = 30;
const KEYSTROKE_MS = 120;

/** What the requests are about. They are made at the start of the member's name. */
const STATEMENT = "math.floor(1); ";
const MEMBER = STATEMENT.indexOf("floor");

async function typing(keystroke: () => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < EDITS) {
    await pause(KEYSTROKE_MS);
    times.push(await keystroke());
  }
  return times;
}

export async function editing(bench: Bench): Promise<void> {
  const site = bench.site();
  const session = (serve: Command, types: boolean): Promise<{ start: number; edits: number[] }> => {
    const began = performance.now();
    return withClient(serve, bench.folder, async (client) => {
      await client.initialize();
      const document = new Document(client, site);
      await document.open();
      const times = { start: performance.now() - began, edits: types ? await typing(() => document.edit()) : [] };
      await client.shutDown();
      return times;
    });
  };
  const all = await inTurn(bench, ({ serve }) =>
    withNewCache(async () => ({ ...(await session(serve, true)), restart: (await session(serve, false)).start })),
  );
  const restarts = all.map((runs) => runs.map(({ restart }) => restart));
  const starts = all.map((runs) => runs.map(({ start }) => start));
  const edits = all.map((runs) => runs.flatMap((run) => run.edits));
  const slow = edits.map((times) => figure(percentile(times, 90), "ms"));
  printContenders("Editing", bench);
  printComparison("First diagnostics, empty cache", "ms", 0.25, starts);
  printComparison("First diagnostics, second start", "ms", 0.12, restarts);
  printComparison("Edit to diagnostic, median", "ms", 0.4, edits);
  printRow("Edit to diagnostic, 90th percentile", slow);
}

/** The time from an edit to the answer of a request that is sent straight after it. */
async function answerAfterEdit(document: Document, name: string, ask: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  const answered = async (): Promise<number> => {
    const answer = await ask();
    const ms = performance.now() - began;
    if (!/floor/.test(JSON.stringify(answer))) throw new Error(`${name} did not find 'math.floor'.`);
    return ms;
  };
  const [, ms] = await Promise.all([document.edit(STATEMENT), answered()]);
  return ms;
}

async function timeRequests(client: Client, document: Document): Promise<Map<string, number[]>> {
  await client.initialize();
  await document.open();
  const { connection } = client;
  const requests = {
    Completion: () => connection.sendRequest(lsp.CompletionRequest.type, document.at(MEMBER)),
    Hover: () => connection.sendRequest(lsp.HoverRequest.type, document.at(MEMBER + 1)),
  };
  const times = new Map([["Diagnostic", await typing(() => document.edit(STATEMENT))]]);
  for (const [name, ask] of Object.entries(requests)) {
    times.set(name, await typing(() => answerAfterEdit(document, name, ask)));
  }
  return times;
}

export async function requests(bench: Bench): Promise<void> {
  const site = bench.site();
  const [runs = []] = await inTurn({ ...bench, peers: [] }, ({ serve }) =>
    withClient(serve, bench.folder, (client) => timeRequests(client, new Document(client, site))),
  );
  const timesOf = (name: string): number[] => runs.flatMap((run) => run.get(name) ?? []);
  printHeading("From an edit to the answer", ["median", "90th"], "Against the diagnostic's median");
  for (const name of ["Diagnostic", "Completion", "Hover"]) {
    const [usual, slow] = [median(timesOf(name)), percentile(timesOf(name), 90)];
    const note = name === "Diagnostic" ? "" : ratio(slow, median(timesOf("Diagnostic")), 2);
    printRow(name, [figure(usual, "ms"), figure(slow, "ms")], note);
  }
}
