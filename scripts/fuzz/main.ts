/** Fuzzes the parser, the checker, the fixes and the sandbox, and saves a shrunk input for each kind of fault. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { wholeNumber } from "../options";
import { main, ROOT } from "../run";
import type { Fault } from "./examine";
import { bundleWorker, Examiner } from "./examiner";
import { type Input, inputAt, readSamples } from "./inputs";
import { shrink } from "./shrink";

const USAGE = `Usage: npm run fuzz -- [OPTION ...]
  --inputs N     How many inputs to try (10000).
  --seed S       Which inputs (1).
  --start N      The index of the first, to repeat part of a run (0).
  --from FOLDER  The programs to mutate (test/checker/programs).
  --out FOLDER   Where to save what fails (.cache/fuzz).
  --jobs N       How many threads check (2).
  --patience S   The seconds after which an input counts as a hang (10).
  --shrink S     The most seconds to spend on shrinking one input (60).`;

const OPTIONS = {
  inputs: { type: "string", default: "10000" },
  seed: { type: "string", default: "1" },
  start: { type: "string", default: "0" },
  from: { type: "string", default: join(ROOT, "test", "checker", "programs") },
  out: { type: "string", default: join(ROOT, ".cache", "fuzz") },
  jobs: { type: "string", default: "2" },
  patience: { type: "string", default: "10" },
  shrink: { type: "string", default: "60" },
  help: { type: "boolean" },
} as const;

const PROGRESS_STEP = 10_000;

async function saveShrunk(examiner: Examiner, input: Input, fault: Fault, folder: string, ms: number): Promise<void> {
  const deadline = performance.now() + ms;
  let { detail } = fault;
  const fails = async (candidate: Input): Promise<boolean> => {
    const found = await examiner.examine(candidate);
    if (found?.kind === fault.kind) detail = found.detail;
    return found?.kind === fault.kind;
  };
  const small = await shrink(input, fails, () => performance.now() > deadline);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...small, "fault.txt": `${fault.kind}\n${detail}\n` })) {
    writeFileSync(join(folder, name), text);
  }
}

main(async () => {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const [count, jobs] = [wholeNumber("inputs", values.inputs), wholeNumber("jobs", values.jobs)];
  const [seed, start] = [wholeNumber("seed", values.seed, 0), wholeNumber("start", values.start, 0)];
  const patienceMs = wholeNumber("patience", values.patience) * 1000;
  const shrinkMs = wholeNumber("shrink", values.shrink, 0) * 1000;
  const samples = readSamples(values.from);
  const code = bundleWorker();
  const counts = new Map<string, number>();
  const began = performance.now();
  const elapsed = (): string => `${((performance.now() - began) / 1000).toFixed(1)} s`;
  let taken = 0;

  async function work(): Promise<void> {
    const examiner = new Examiner(code, patienceMs);
    try {
      while (taken < count) {
        if (taken > 0 && taken % PROGRESS_STEP === 0) console.log(`${taken} inputs, ${elapsed()}`);
        const index = start + taken++;
        const input = inputAt(seed, index, samples);
        const fault = await examiner.examine(input);
        if (!fault) continue;
        const earlier = counts.get(fault.kind) ?? 0;
        counts.set(fault.kind, earlier + 1);
        if (earlier > 0) {
          console.log(`Input ${index}: ${fault.kind}`);
          continue;
        }
        const folder = join(values.out, `seed-${seed}-input-${index}`);
        await saveShrunk(examiner, input, fault, folder, shrinkMs);
        console.log(`Input ${index}: ${fault.kind}\n  Saved in ${folder}`);
      }
    } finally {
      await examiner.stop();
    }
  }

  await Promise.all(Array.from({ length: jobs }, work));
  for (const [kind, times] of counts) console.log(`${String(times).padStart(7)} × ${kind}`);
  const failed = [...counts.values()].reduce((sum, times) => sum + times, 0);
  console.log(`${failed} of ${count} inputs failed, with seed ${seed}, in ${elapsed()}.`);
  if (failed > 0) process.exitCode = 1;
});
