/** The entry point that VS Code calls, in the server and on the desktop alike. Cases run in order. */
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mock } from "node:test";
import { commandCases } from "./commands";
import { diagnosticCases } from "./diagnostics";
import { reset, workspaceFolder } from "./editor";
import { fixCases } from "./fixes";
import { insightCases } from "./insight";
import { navigationCases } from "./navigation";
import { refactorCases } from "./refactors";
import { restartCases } from "./restarts";

export interface Report {
  readonly names: string[];
  /** Of the cases that have ended. */
  readonly outcomes: { readonly failure?: string }[];
}

const CASES = {
  ...diagnosticCases,
  ...fixCases,
  ...insightCases,
  ...navigationCases,
  ...refactorCases,
  ...commandCases,
  ...restartCases,
};

function write(report: Report) {
  const path = join(workspaceFolder(), "..", "results.json");
  writeFileSync(`${path}.partial`, JSON.stringify(report));
  renameSync(`${path}.partial`, path);
}

export async function run(): Promise<void> {
  const report: Report = { names: Object.keys(CASES), outcomes: [] };
  write(report);
  for (const [name, body] of Object.entries(CASES)) {
    const failure = await reset()
      .then(body)
      .then(
        () => undefined,
        (error) => String(error?.stack ?? error),
      );
    mock.restoreAll();
    console.log(failure ? `FAILED ${name}\n${failure}` : `ok ${name}`);
    report.outcomes.push({ failure });
    write(report);
  }
  if (report.outcomes.some(({ failure }) => failure)) throw new Error("Some cases failed.");
}
