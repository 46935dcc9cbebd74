import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isScript } from "../../checker/workspace/file-names";
import { generateModules } from "./grammar/modules";
import { mutate } from "./mutate";
import { Random } from "./random";

/** The texts of a small workspace, by file name. */
export type Input = Readonly<Record<string, string>>;

/** A longer sample is cut to a stretch of about this many characters, most of the time. */
const USUAL_LENGTH = 4000;

export function readSamples(folder: string): string[] {
  const samples = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => isScript(path) && statSync(path).isFile())
    .map((path) => readFileSync(path, "utf8"));
  if (samples.length === 0) throw new Error(`There is no .luau or .lua file in '${folder}'.`);
  return samples;
}

/** A test program that runs into a limit costs as much as hundreds of others, so it is seldom taken. */
function pickSample(random: Random, samples: readonly string[]): string {
  const sample = random.pick(samples);
  return sample.includes("[limit-exceeded]") && random.chance(95) ? pickSample(random, samples) : sample;
}

function excerpt(random: Random, text: string): string {
  if (text.length <= USUAL_LENGTH || random.chance(5)) return text;
  const start = text.lastIndexOf("\n\nlocal ", random.below(text.length)) + 1;
  const end = text.indexOf("\nend\n", start + USUAL_LENGTH);
  return end < 0 ? text.slice(start) : text.slice(start, end + "\nend\n".length);
}

function damaged(random: Random, text: string, donor: string): string {
  return random.list(1, 4, () => donor).reduce((result, each) => mutate(random, result, each), text);
}

/** The same input for the same seed, index and samples. */
export function inputAt(seed: number, index: number, samples: readonly string[]): Input {
  const random = new Random(seed, index);
  const sample = (): string => excerpt(random, pickSample(random, samples));
  const settings = {
    ".luaurc": '{ "languageMode": "strict" }',
    ...(random.chance(10) && { "distinct-luau.json": '{ "platform": "roblox" }' }),
  };
  if (random.chance(35)) {
    return { ...settings, [random.chance(3) ? "main.d.luau" : "main.luau"]: damaged(random, sample(), sample()) };
  }
  const modules = generateModules(random, random.pick([1, 1, 1, 1, 1, 2, 3])).map(({ name, text }) => [
    `${name}.luau`,
    random.chance(25) ? damaged(random, text, sample()) : text,
  ]);
  return { ...settings, ...Object.fromEntries(modules) };
}
