/** The command, as a new process. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { type Finished, runMeasured, scratchFolder, withNewCache } from "../process";
import { figure, median, printHeading, printRow, ratio } from "../table";
import { type Bench, type Contender, inTurn, printComparison, printContenders } from "./bench";

const COPIES = 10;

function check({ name, check: command }: Contender, folder: string): Finished {
  const run = runMeasured(command, folder);
  if (run.status === 0 || run.status === 1) return run;
  throw new Error(`The check by ${name} ended with status ${run.status}.\n${run.stderr.slice(-2000)}`);
}

function printedLines([run]: readonly Finished[]): number {
  return `${run?.stdout}${run?.stderr}`.split("\n").length - 1;
}

export async function coldCheck(bench: Bench): Promise<void> {
  const pairs = await inTurn(bench, (contender) =>
    withNewCache(() => ({ first: check(contender, bench.folder), second: check(contender, bench.folder) })),
  );
  const all = pairs.map((runs) => runs.map(({ first }) => first));
  const each = (key: "ms" | "mib"): (number | undefined)[][] => all.map((runs) => runs.map((run) => run[key]));
  if (pairs[0]?.some(({ first, second }) => first.stdout !== second.stdout))
    throw new Error("The second run printed something else than the first.");
  printContenders("Check", bench);
  printComparison("Empty cache", "ms", 0.4, each("ms"));
  printComparison("Its peak memory", "MiB", 1, each("mib"));
  printComparison(
    "Second run",
    "ms",
    0.15,
    pairs.map((runs) => runs.map(({ second }) => second.ms)),
  );
  printRow("Lines printed", all.map(printedLines));
}

export function copies(bench: Bench): void {
  const folder = scratchFolder();
  for (let copy = 0; copy < COPIES; copy++) cpSync(bench.folder, join(folder, `copy${copy}`), { recursive: true });
  const pairs = Array.from({ length: bench.runs }, () => [bench.folder, folder].map((each) => check(bench.us, each)));
  const sides = [0, 1].map((side) => pairs.flatMap((pair) => pair[side] ?? []));
  printHeading("Copies in one workspace", ["1", String(COPIES)]);
  for (const [label, key, unit] of [
    ["Time", "ms", "ms"],
    ["Peak memory", "mib", "MiB"],
  ] as const) {
    const [one, many] = sides.map((runs) => median(runs.map((run) => run[key])));
    printRow(label, [figure(one, unit), figure(many, unit)], ratio(many, one, COPIES + 1));
  }
  printRow("Lines printed", sides.map(printedLines));
}
