import assert from "node:assert/strict";
import { test } from "node:test";
import { signatureHelpAt } from "../../../checker/features/signature-help/signature-help";
import { open } from "./marked";

const PRELUDE = `local function move(x: number, y: number, ...: string): boolean return true end
local Door = {}
function Door:open(speed: number) end
function Door:swing() end
`;

/** The active parameter is shown between `«` and `»`. */
const CASES: [marked: string, expected: string | undefined][] = [
  ["move(‸)", "move(«x: number», y: number, ...string): boolean"],
  ["move(1, ‸", "move(x: number, «y: number», ...string): boolean"],
  ["move(1 ‸\nlocal z = 1", "move(«x: number», y: number, ...string): boolean"],
  ["move(1‸, 2)", "move(«x: number», y: number, ...string): boolean"],
  ["move(math.abs(1)‸", "move(«x: number», y: number, ...string): boolean"],
  ['move(1 --[[ , ]], 2, "a,b", ‸)', "move(x: number, y: number, «...string»): boolean"],
  ["move(Door:open(‸), 2)", "open(«speed: number»): ()"],
  ["function Door:close() self:open(‸) end", "open(«speed: number»): ()"],
  ["table.insert({}, ‸)", "insert<V>(list: { V }, «value: V»): ()"],
  ["table.insert({}, 1, ‸)", "insert<V>(list: { V }, index: number, «value: V»): ()"],
  ["local f: ((n: number) -> ()) & ((s: string) -> ())\nf('a'‸)", "f(«s: string»): ()"],
  ["local t = setmetatable({}, { __call = function(_, n: number) end })\nt(‸)", "t(«n: number»): ()"],
  ["move(1, 2)‸", undefined],
  ["move(1, 2) ‸", undefined],
  ["mo‸ve(1, 2)", undefined],
  ["pcall(function() ‸ end)", undefined],
  ["missing(‸)", undefined],
];

for (const [marked, expected] of CASES) {
  test(JSON.stringify(marked), () => {
    const { analysis, offset } = open(PRELUDE + marked);
    const help = signatureHelpAt(analysis, offset);
    if (expected === undefined) return assert.equal(help, undefined);
    const { label, parameters, activeParameter } = help!.signatures[help!.activeSignature]!;
    const { start, end } = parameters[activeParameter]!;
    assert.equal(`${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`, expected);
  });
}
