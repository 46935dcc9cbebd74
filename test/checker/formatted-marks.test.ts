import assert from "node:assert/strict";
import { test } from "node:test";
import { Config, formatCode, LuaVersion, OutputVerification } from "@johnnymorganz/stylua";
import { applyEdits } from "../../checker/features/edits";
import { convertForm } from "../../checker/features/refactors/convert-form";
import { open } from "../features/actions/project";
import { lower } from "../lowering/support";

const WIDTHS = [20, 40, 80, 120, 400];

/** A representation, and a plain value of it. */
const SHAPES = [
  ["number", "1"],
  ["{ seat: number, row: number, section: string, holder: string? }", '{ seat = 1, row = 1, section = "" }'],
  ['"bronze" | "silver" | "gold" | "platinum" | "diamond" | "champion"', '"gold"'],
  ["(seat: number, row: number, section: string) -> (boolean, string?)", "function() return true, nil end"],
  ["{ seat: number, row: number } & { section: string }", '{ seat = 1, row = 1, section = "" }'],
  ["{\n\tseat: number,\n}", "{ seat = 1 }"],
] as const;

const PLACES: Record<string, (name: string, shape: string) => string> = {
  above: (name, shape) => `--@distinct\nexport type ${name} = ${shape}`,
  "above a doc comment": (name, shape) => `-- @unique\n--- Doc.\ntype ${name} = ${shape}`,
  "on the first line": (name, shape) => `type ${name} = ${shape.replace(/$/m, " --@distinct")}`,
  "on the last line": (name, shape) => `export type ${name} = ${shape} ---@unique the seat`,
  "in brackets at the end": (name, shape) => `type ${name} = ${shape} --[[@distinct]]`,
  "before the keyword": (name, shape) => `export --[[@distinct]] type ${name} = ${shape}`,
};

function program(declare: (name: string, shape: string) => string) {
  const declarations = SHAPES.map(([shape], index) => `${declare(`T${index}`, shape)}\ntype Plain${index} = number`);
  const uses = SHAPES.map(([, value], index) => `local _a: T${index} = ${value}\nlocal _b: Plain${index} = 1`);
  return ["--!strict", ...declarations, ...uses].join("\n");
}

function formatted(text: string, width: number) {
  const config = Config.new();
  config.syntax = LuaVersion.Luau;
  config.column_width = width;
  return formatCode(text, config, undefined, OutputVerification.None);
}

const reported = (text: string) => open(text).analysis.diagnostics.map(({ code, message }) => `${code}: ${message}`);

function survivesStyLua(text: string) {
  const before = reported(text);
  assert.deepEqual(
    before.map((line) => line.split(":")[0]),
    SHAPES.map(() => "nominal-mismatch"),
  );
  for (const width of WIDTHS) assert.deepEqual(reported(formatted(text, width)), before, formatted(text, width));
}

for (const [place, declare] of Object.entries(PLACES)) {
  test(`StyLua changes no diagnostic with the mark ${place}`, () => survivesStyLua(program(declare)));
}

test("StyLua changes no diagnostic in what conversion and lowering write", () => {
  const text = program((name, shape) => `export distinct type ${name} = ${shape}`);
  survivesStyLua(applyEdits(text, convertForm("/p/main.luau", open(text).analysis, "comment")!));
  survivesStyLua(lower(text));
});

test("lowering leaves a mark on a last line with its own declaration", () => {
  const text = "type A = nil is nil\n\t? number -- @unique\n\t: never --@distinct\ntype B = number\n";
  assert.deepEqual(reported(lower(`${text}local _a: A, _b: B = 1, 1`)), [
    ...reported("distinct type A = number local _a: A = 1"),
  ]);
});
