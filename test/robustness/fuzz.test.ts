import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { applyEdits } from "../../checker/features/edits";
import { fixAll } from "../../checker/features/fixes";
import { checkModule } from "../../checker/inference/module";
import { parse } from "../../checker/syntax/parse";
import { examine } from "../../scripts/fuzz/examine";
import { bundleWorker, Examiner } from "../../scripts/fuzz/examiner";
import { generateModules } from "../../scripts/fuzz/grammar/modules";
import { inputAt, readSamples } from "../../scripts/fuzz/inputs";
import { Random } from "../../scripts/fuzz/random";
import { shrink } from "../../scripts/fuzz/shrink";
import { ROOT } from "../../scripts/run";
import { PATIENCE_MS } from "../../scripts/until";
import { open } from "./project";

const SEED = 1;
const samples = readSamples(join(ROOT, "test", "checker", "programs"));
const examiner = new Examiner(bundleWorker(), PATIENCE_MS);
after(() => examiner.stop());

test("generated, mutated and truncated programs cause no fault", async () => {
  for (let index = 0; index < 500; index++) {
    const fault = await examiner.examine(inputAt(SEED, index, samples));
    assert.ok(!fault, `npm run fuzz -- --seed ${SEED} --start ${index} --inputs 1\n${fault?.detail}`);
  }
});

test("generated programs parse, use names in scope, and reach the checker's rules", () => {
  const codes: string[] = [];
  for (let index = 0; index < 100; index++) {
    const modules = generateModules(new Random(SEED, index), 2);
    for (const { text } of modules) {
      const mistakes = parse(text).problems.filter(({ message }) => !/const/.test(message));
      assert.deepEqual(mistakes, [], text);
    }
    const workspace = open(Object.fromEntries(modules.map(({ name, text }) => [`${name}.luau`, text])));
    codes.push(...workspace.analyze("/p/m1.luau")!.diagnostics.map(({ code }) => code));
  }
  assert.ok(codes.filter((code) => /^unknown-(global|type|module)/.test(code)).length < codes.length / 20);
  for (const code of ["type-mismatch", "nominal-mismatch", "invalid-cast", "type-function-error", "possibly-nil"]) {
    assert.ok(codes.includes(code), code);
  }
});

test("a fault in the checker is found, and its input is shrunk", async () => {
  const faulty: typeof checkModule = (input) => {
    if (/while.*poison/s.test(input.source.text)) throw new Error("planted");
    return checkModule(input);
  };
  const input = { "a.luau": "return 1", "b.luau": "local a = 1\nwhile a do\n\tprint(poison)\nend\n" };
  assert.match(examine(input, faulty)!.kind, /^planted/);
  const small = await shrink(input, async (candidate) => examine(candidate, faulty) !== undefined);
  assert.deepEqual(small, { "b.luau": "whilepoison" });
});

test("a thread that hangs or dies is a fault, and is replaced", async (t) => {
  const code = `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", (input) => { while (input.hang); throw new Error("planted"); });
    parentPort.postMessage("ready");`;
  const [hasty, patient] = [new Examiner(code, 50), new Examiner(code, PATIENCE_MS)];
  t.after(() => Promise.all([hasty.stop(), patient.stop()]));
  assert.equal((await hasty.examine({ hang: "yes" }))?.kind, "Hang");
  for (const attempt of [1, 2]) {
    assert.deepEqual(await patient.examine({}), { kind: "Crash", detail: "Error: planted" }, `attempt ${attempt}`);
  }
});

test("a representation that leads back to its own type only after a provisional answer is refused", () => {
  const text = "local m0 = require distinct type T0 = (typeof(m0))?\nlocal v13: T0 = m0";
  assert.equal(examine({ ".luaurc": '{ "languageMode": "strict" }', "main.luau": text }), undefined);
});

test("a cast that is added before a stray mark is not taken by it", () => {
  const workspace = open({ "main.luau": "distinct type Id = number\nlocal _id: Id = 1 --@means" });
  const analysis = workspace.analyze("/p/main.luau")!;
  assert.match(applyEdits(analysis.source.text, fixAll(analysis)), /= \(1 :: Id\) --@means$/);
});

test("inferring the generics of a method that returns its own table comes to an end", () => {
  const text = `type T0<G1> =string is(G1)?(T0): string
local function f12()
local C13 =({})
function C13.next<G15>(): ((T0<G15>)| (typeof(C13)))
f12= C13
end
end`;
  assert.equal(examine({ ".luaurc": '{ "languageMode": "strict" }', "main.luau": text }), undefined);
});

test("the bound of a conditional that tests its own nominal type is found", async () => {
  const ids = `export type Row = { next: "b" }\nreturn { run = 1 }`;
  const main = `local ids = require("./ids")
export type Loop<G>: Loop<G> is (typeof(ids) | string | boolean)? ? ids.Row : nil
local function _use<G>(value: Loop<G>): string? return value end`;
  assert.equal(
    await examiner.examine({ ".luaurc": '{ "languageMode": "strict" }', "ids.luau": ids, "main.luau": main }),
    undefined,
  );
});
