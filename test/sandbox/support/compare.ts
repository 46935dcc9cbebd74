/**
 * Compares the sandbox with a real Luau, which the tests themselves never need. `luau-analyze` must be beside it.
 *
 *     npx tsx test/sandbox/support/compare.ts LUAU record       writes Luau's output into programs/
 *     npx tsx test/sandbox/support/compare.ts LUAU SEED COUNT   compares COUNT generated programs for each function
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { callOf, FUNCTIONS } from "./calls";
import { escapeLine, FOLDER, outputOf, PRELUDE, programFiles, readPrograms } from "./programs";

const CALLS_PER_PROGRAM = 10;

const DRIVER = `
local lines
local function record(...)
  local parts = table.pack(...)
  for index = 1, parts.n do parts[index] = tostring(parts[index]) end
  table.insert(lines, (table.concat(parts, "\\t"):gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)) .. ";")
end
for _, source in programs do
  lines = {}
  math.randomseed(0)
  assert(loadstring("local print = ... " .. source, "main"))(record)
  print(table.concat(lines))
end`;

/** Everything that a command writes when it is given this text as a file. */
function execute(command: string, text: string): string {
  const folder = mkdtempSync(join(tmpdir(), "compare-"));
  try {
    writeFileSync(join(folder, "main.luau"), text);
    const { error, stdout, stderr } = spawnSync(command, [join(folder, "main.luau")], {
      encoding: "latin1",
      maxBuffer: 2 ** 28,
    });
    if (error !== undefined) throw error;
    return stdout + stderr;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runInLuau(luau: string, codes: readonly string[]): string[][] {
  const sources = codes.map((code) => `[=====[${PRELUDE}${code}]=====]`);
  const output = execute(luau, `local programs = {${sources.join(",\n")}}${DRIVER}`);
  if (!/^[\da-f;\n]*$/.test(output)) throw new Error(`Luau failed: ${output.slice(-500)}`);
  const decode = (hex: string) => escapeLine(Buffer.from(hex, "hex").toString("latin1"));
  return output.split("\n", codes.length).map((line) => line.split(";").slice(0, -1).map(decode));
}

/** Only the analyser has the `types` library. It reports what a type function prints as errors at the use. */
function runInAnalyser(luau: string, code: string): string[] {
  const input = `--!strict\ntype function main() ${PRELUDE}do ${code} end return types.any end\n\nlocal _: main<>`;
  const useLine = input.split("\n").length;
  const reports = execute(`${luau}-analyze`, input).matchAll(new RegExp(`\\(${useLine},\\d+\\): TypeError: (.*)`, "g"));
  return [...reports].map(([, line]) => escapeLine(line!));
}

function generate(seed: number, count: number): string[] {
  return FUNCTIONS.flatMap((func, index) => {
    const calls = fc.array(callOf(func), { minLength: CALLS_PER_PROGRAM, maxLength: CALLS_PER_PROGRAM });
    return fc
      .sample(calls, { seed: seed * 1000 + index, numRuns: count, unbiased: true })
      .map((lines) => lines.join("\n"));
  });
}

function record(luau: string): void {
  writeFileSync(join(FOLDER, "generated-calls.txt"), generate(1, 1).join("\n\n"));
  for (const file of programFiles()) {
    const codes = readPrograms(file).map(({ code }) => code);
    const outputs = file === "types.txt" ? codes.map((code) => runInAnalyser(luau, code)) : runInLuau(luau, codes);
    const blocks = codes.map((code, index) => [code, ...outputs[index]!.map((line) => `--> ${line}`)].join("\n"));
    writeFileSync(join(FOLDER, file), `${blocks.join("\n\n")}\n`);
  }
}

function compare(luau: string, seed: number, count: number): void {
  const codes = generate(seed, count);
  let [differences, reworded] = [0, 0];
  runInLuau(luau, codes).forEach((expected, index) => {
    const [calls, actual] = [codes[index]!.split("\n"), outputOf(codes[index]!)];
    expected.forEach((line, place) => {
      if (line === actual[place]) return;
      // Which of two bad arguments Luau names first is up to its C++ compiler.
      if ([line, actual[place]].every((text) => /^false \| \w+ argument #/.test(text ?? ""))) reworded++;
      else differences++;
      console.log(`${calls[place]}\n  Luau:    ${line}\n  sandbox: ${actual[place]}`);
    });
  });
  console.log(`${codes.length} programs, ${codes.length * CALLS_PER_PROGRAM} calls, ${differences} differences`);
  console.log(`${reworded} more calls are rejected by both, with different messages about their arguments`);
  process.exitCode = differences === 0 ? 0 : 1;
}

const [luau, mode, count = "10"] = process.argv.slice(2);
if (luau === undefined || mode === undefined) throw new Error("Usage: compare.ts LUAU (record | SEED [COUNT])");
if (mode === "record") record(luau);
else compare(luau, Number(mode), Number(count));
