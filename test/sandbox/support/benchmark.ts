/** Times the runaway programs and whole modules of uses: `npx tsx test/sandbox/support/benchmark.ts`. */
import { Budget } from "../../../checker/reduction/sandbox/budget";
import { declare, evaluate, run } from "./run";
import { RUNAWAYS } from "./runaways";
import { PARTIAL, recordOfNumbers } from "./samples";

function time(title: string, work: () => string): void {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = work();
  const { user, system } = process.cpuUsage(cpu);
  const column = (milliseconds: number) => milliseconds.toFixed(0).padStart(6);
  console.log(`${column(performance.now() - wall)} ms ${column((user + system) / 1000)} ms CPU  ${title}: ${outcome}`);
}

const record = recordOfNumbers(20);

function module(bodies: readonly string[], uses: number): string {
  const budget = new Budget();
  const functions = bodies.map((body) => declare(`type function main(a) ${body} end`));
  const kinds = Array.from(
    { length: uses },
    (_, use) => evaluate(functions[use % functions.length]!, [record], budget).kind,
  );
  return [...new Set(kinds)].join(", ");
}

time("the first evaluation", () => run("return types.any").kind);
time("1000 uses of an identity function", () => module(["return a"], 1000));
time("1000 uses of Partial on 20 fields", () => module([PARTIAL], 1000));
for (const [title, body] of Object.entries(RUNAWAYS)) time(title, () => run(body).kind);
time("1000 uses of one endless loop", () => module(["while true do end"], 1000));
time("1000 different endless loops", () => module(Array(1000).fill("while true do end"), 1000));
time("1000 uses of all the runaways in turn", () => module(Object.values(RUNAWAYS), 1000));
console.log(`peak memory ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
