import assert from "node:assert/strict";
import { test } from "node:test";
import { reported } from "./reported";

function using(file: string, text: string, ...lines: string[]) {
  const code = ["--!strict", "local data = require(script.Parent.Data)", ...lines].join("\n");
  return reported({ "default.project.json": { tree: { $path: "src" } }, [`src/${file}`]: text, "src/a.luau": code });
}

test("a TOML module has the type of its data, with dates as strings", () => {
  const text = 'opens = 2020-01-02\nid = 9007199254740993\n[[wares]]\nname = "axe"\nprice = 3';
  const right = ["local _: string = data.opens", "local _: number = data.id + data.wares[1].price"];
  assert.deepEqual(using("Data.toml", text, ...right), []);
  assert.match(
    using("Data.toml", text, "local _: number = data.wares[1].name").join(),
    /:3 error: 'string' is not 'number'/,
  );
});

test("a YAML module has the type of its data, whose keys may be numbers", () => {
  const text = "open: yes\nsince: 2020-01-02\nlevels:\n  1: { hard: true }\n  5: { hard: false }";
  const right = ["local _: string = data.open .. data.since", "local _: boolean = data.levels[5].hard"];
  assert.deepEqual(using("Data.yml", text, ...right), []);
  assert.match(
    using("Data.yaml", text, "local _: string = data.levels[1].hard").join(),
    /:3 error: 'boolean' is not 'string'/,
  );
});

test("broken data is an error at the require, which gives the line", () => {
  assert.match(
    using("Data.toml", "a = 1\nb = ").join(),
    /:2 error: Cannot load 'Data.toml', at line 2. This is not valid TOML/,
  );
  assert.match(using("Data.yaml", "a: 1\na: 2").join(), /Cannot load 'Data.yaml', at line 2. This is not valid YAML/);
  assert.match(using("Data.yaml", "a: 1\n---\nb: 2").join(), /one document/);
  assert.match(using("Data.yaml", "a: &x\n  b: *x\n  c: *x").join(), /at line 2.*inside its own anchor/);
});
