import assert from "node:assert/strict";
import { test } from "node:test";
import { foldsOf } from "../../../checker/features/outline/folding";
import { semanticTokensOf } from "../../../checker/features/outline/semantic-tokens";
import { type OutlineSymbol, symbolsOf } from "../../../checker/features/outline/symbols";
import { SymbolIndex } from "../../../checker/features/outline/workspace-symbols";
import type { Span } from "../../../checker/syntax/ast";
import { LineMap } from "../../../checker/syntax/lines";
import { parse } from "../../../checker/syntax/parse";
import { marked, runToEnd } from "./support";

const list = (symbols: OutlineSymbol[], indent = ""): string[] =>
  symbols.flatMap(({ kind, name, detail, children }) => [
    `${indent}${kind} ${name} ${detail}`.trimEnd(),
    ...list(children, `${indent}  `),
  ]);

test("the outline nests fields and locals, and survives broken code", () => {
  const text = `local Lib = require("./lib")
    export distinct type P = { x: number, move: () -> () }
    const LIMIT = 1
    local M = { size = 1, rows = { { hidden = 1 } } }
    M.count = 0
    function M:add(n, ...) local sum = n; M.count = sum end
    local = 
    local function last(a`;
  assert.deepEqual(list(symbolsOf(parse(text))), [
    "module Lib",
    "type P distinct",
    "  field x",
    "  method move",
    "constant LIMIT",
    "table M",
    "  field size",
    "  table rows",
    "field M.count",
    "method M:add (n, ...)",
    "  variable sum",
    "function last (a)",
  ]);
});

test("workspace symbols are ranked, and follow edits", () => {
  const { project } = marked({
    "a.luau": "local function getUser() local user end\nlocal unsure, other",
    "b.luau": "local M = {}\nfunction M.user() end\nreturn { users = {} }",
  });
  const index = new SymbolIndex();
  const names = () => runToEnd(index.search(project, "User")).map(({ name }) => name);
  assert.deepEqual(names(), ["M.user", "users", "getUser"]);
  project.workspace.setOverlay("/p/b.luau", "type UnSolvEdR = number");
  assert.deepEqual(names(), ["getUser", "UnSolvEdR"]);
});

function folds(...lines: string[]) {
  const text = lines.join("\n");
  return foldsOf(parse(text), new LineMap(text)).map((fold) => `${fold.kind} ${fold.startLine}-${fold.endLine}`);
}

test("blocks and tables fold up to their closing line", () => {
  const code = ["if a then", "f({", "1,", "})", "elseif b then", "g()", "else", "h()", "end", "do end"];
  assert.deepEqual(folds(...code), ["code 0-3", "code 1-2", "code 4-5", "code 6-7"]);
  assert.deepEqual(folds("local function f()", "g(", "end", "print(1)"), ["code 0-1"]);
});

test("comments and regions fold", () => {
  const code = ["--#region A", "-- one", "-- two", "f() -- three", "--[[", "]]", "--#endregion", "-- endregion"];
  assert.deepEqual(folds(...code), ["region 0-6", "comment 1-2", "comment 4-5"]);
});

function tokens(text: string, range?: Span) {
  return semanticTokensOf(marked(text).analysis(), range).map(({ start, end, type, modifiers }) =>
    [text.slice(start, end), type, ...modifiers].join(" "),
  );
}

test("semantic tokens", () => {
  const text = `distinct type Id = number
    @deprecated local function old<T>(p: { read id: Id }): T? return p.id, nil end
    const n = math.abs(missing)
    old(("a"):upper(), n.`;
  assert.deepEqual(tokens(text), [
    "Id type declaration nominal",
    "number type defaultLibrary",
    "old function declaration deprecated",
    "T typeParameter declaration",
    "p parameter declaration",
    "id property declaration readonly",
    "Id type nominal",
    "T typeParameter",
    "p parameter",
    "id property readonly",
    "n variable declaration readonly",
    "math namespace defaultLibrary",
    "abs function defaultLibrary",
    "old function deprecated",
    "upper method defaultLibrary",
    "n variable readonly",
  ]);
  assert.deepEqual(tokens("local a, b, c", { start: 8, end: 11 }), ["b variable declaration"]);
});
