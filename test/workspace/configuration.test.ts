import assert from "node:assert/strict";
import { test } from "node:test";
import { problemsAround } from "../../checker/workspace/configuration-problems";
import { PLATFORMS, SETTING_NAMES } from "../../checker/workspace/configuration/settings";
import { FileView } from "../../checker/workspace/file-view";
import { createLayoutStores, Layout } from "../../checker/workspace/layout";
import { Workspace } from "../../checker/workspace/workspace";
import schema from "../../schemas/distinct-luau.schema.json";
import { memoryFiles } from "../support/memory-files";
import { diskOf, graphOver, layoutOf, type Project } from "./project";

/** Each problem as its file, the text that it marks, and its message. */
function problemsOf(project: Record<string, string>) {
  return problemsAround(layoutOf({ "src/a.luau": "", ...project }), ["/p"]).map(({ path, diagnostic }) => {
    const name = path.slice("/p/".length);
    return `${name} [${project[name]!.slice(diagnostic.start, diagnostic.end)}] ${diagnostic.message}`;
  });
}

test("inner configuration builds on outer", () => {
  const layout = layoutOf({
    ".luaurc": '\ufeff{ // comment\n "languageMode": "strict", "globals": ["A",], "lint": { "*": false }, }',
    "x/.luaurc": { globals: ["B"], typeErrors: false },
    "x/y/.config.luau": `local base = "./é"
      return { other = compute(), luau = { languagemode = "nocheck", globals = { "C" }, aliases = { ["Lib"] = base .. "/lib" } } }`,
  });
  const summary = (folder: string) => {
    const { mode, globals, typeErrors } = layout.configurationIn(folder);
    return [mode, globals, typeErrors];
  };
  assert.deepEqual(summary("/"), ["nonstrict", [], true]);
  assert.deepEqual(summary("/p/x"), ["strict", ["A", "B"], false]);
  assert.deepEqual(summary("/p/x/y"), ["nocheck", ["C"], false]);
  assert.deepEqual(layout.configurationIn("/p/x/y").aliases.get("lib"), { value: "./é/lib", folder: "/p/x/y" });
  assert.equal(layout.log.problems.size, 0);
});

test("a .config.luau is run, and may hold what no setting takes", () => {
  const layout = layoutOf({
    ".config.luau": `local config = { luau = { aliases = {}, globals = string.split("A B", " ") }, hook = print }
      for _, name in { "core", "ui" } do config.luau.aliases[name] = \`./lib/{name:upper()}\` end
      config.itself = config
      return config`,
  });
  const { aliases, globals } = layout.configurationIn("/p");
  assert.deepEqual([aliases.get("ui")?.value, globals], ["./lib/UI", ["A", "B"]]);
  assert.equal(layout.log.problems.size, 0);
});

test("a broken file gives one problem, at its first fault", () => {
  const cases: [string, string, RegExp][] = [
    [".luaurc", '{ "languageMode": "strict" "globals": 1', /\["globals"\] This is not valid JSON: comma expected/],
    ["src/.luaurc", '{ "languageMode": "hard" }', /\["hard"\] 'languageMode' must be one of/],
    [".luaurc", '{ "mode": "strict" }', /\["mode"\] 'mode' is not a setting/],
    [".luaurc", '{ "aliases": { "a/b": "./" } }', /cannot name an alias/],
    [".luaurc", "[".repeat(100_000), /cannot be understood/],
    [
      ".config.luau",
      "return { luau = { globals = list() } }",
      /\[list\(\)\] 'globals' cannot be computed: attempt to call/,
    ],
    [".config.luau", 'return { luau = { languagemode = `h{"ard"}` } }', /\[`h{"ard"}`\] 'languagemode' must be one/],
    [".config.luau", 'error("no")\nreturn {}', /\[error\("no"\)\] This file cannot be run: no\./],
    [".config.luau", "while true do end\nreturn {}", /This file cannot be run: it /],
    [".config.luau", 'local s = "x"\nwhile true do s ..= s end', /This file cannot be run: it /],
    [".config.luau", "local c = {}", /must return a table/],
    ["distinct-luau.json", '{ "definitions": ["gone.d.luau"] }', /\["gone.d.luau"\] There is no file/],
    ["distinct-luau.json", '{ "sourcemap": "gone.json" }', /There is no file/],
    ["distinct-luau.json", '{ "ignore": ["!a"] }', /cannot be empty or start with '!'/],
    ["sourcemap.json", '{ "name": "Game", "children": [', /not valid JSON/],
    ["sourcemap.json", "{}", /lacks a 'name'/],
    ["default.project.json", '{ "name": "Game" }', /needs a 'tree'/],
  ];
  for (const [file, text, expected] of cases) {
    const problems = problemsOf({ [file]: text });
    assert.equal(problems.length, 1, text.slice(0, 50));
    assert.ok(problems[0]!.startsWith(`${file} `));
    assert.match(problems[0]!, expected);
  }
  assert.match(problemsOf({ ".luaurc": "{}", ".config.luau": "return {}" }).join(), /only one of the two/);
});

test("the last good configuration stands while its file is broken", () => {
  const view = new FileView(diskOf({ ".luaurc": { languageMode: "strict" } }));
  const stores = createLayoutStores(view);
  const modeWith = (text: string | undefined) => {
    view.setOverlay("/p/.luaurc", text);
    return new Layout(view, ["/p"], stores).configurationIn("/p").mode;
  };
  const texts = [undefined, '{ "langu', "", '{ "languageMode": "nocheck" }'];
  assert.deepEqual(texts.map(modeWith), ["strict", "strict", "strict", "nocheck"]);
});

test("installed, ignored and hidden files are not sought, and other Packages are", () => {
  const names = [
    "Packages/A.lua",
    "Packages/_Index/a/a.lua",
    "node_modules/b.luau",
    ".git/c.luau",
    "out/d.luau",
    "e.spec.luau",
    "f.luau",
    "g.txt",
  ];
  const layout = layoutOf({
    ...Object.fromEntries(names.map((name) => [name, ""])),
    "distinct-luau.json": { ignore: ["./out/", "**/*.spec.luau"] },
    ".config.luau": "return {}",
  });
  assert.deepEqual(layout.scriptsUnder("/p").scripts, ["/p/Packages/A.lua", "/p/f.luau"]);
  assert.equal(
    layoutOf({ "node_modules/b/b.luau": "" }, ["/p/node_modules/b"]).isExcluded("/p/node_modules/b/b.luau"),
    false,
  );
});

test("each project has its own definition files, the listed ones first", () => {
  const layout = layoutOf(
    {
      "distinct-luau.json": { definitions: ["../shared.luau"] },
      "/shared.luau": "",
      "types/a.d.luau": "",
      "inner/distinct-luau.json": {},
      "inner/b.d.luau": "",
      "/q/c.d.luau": "",
    },
    ["/p", "/q"],
  );
  assert.deepEqual(["/p", "/p/inner", "/q"].map(layout.definitionsOf), [
    ["/shared.luau", "/p/types/a.d.luau"],
    ["/p/inner/b.d.luau"],
    ["/q/c.d.luau"],
  ]);
});

test("the platform comes from the setting, the project's files or the file's code", () => {
  const platform = (code: string, project: Project, roots?: string[]) =>
    graphOver(layoutOf({ ...project, "src/a.luau": code }, roots)).link("/p/src/a.luau")!.context.platform;
  const roblox = 'game:GetService("Players")';
  assert.equal(platform("", { "wally.toml": "" }), "roblox");
  assert.equal(platform("", { "place.project.json": { tree: {} } }), "roblox");
  assert.equal(platform("", { "wally.toml": "", "distinct-luau.json": { platform: "luau" } }), "luau");
  assert.equal(platform(roblox, {}), "roblox");
  assert.equal(platform("return Vector3.new()", {}), "roblox");
  assert.equal(platform("return 1", {}), "luau");
  assert.equal(platform(roblox, { ".luaurc": { globals: ["game"] } }), "luau");
  assert.equal(platform(roblox, { "engine.d.luau": "declare game: any" }), "luau");
  assert.equal(platform(roblox, {}, []), "roblox");
  assert.equal(platform(`-- ${roblox}`, {}, []), "luau");
  assert.equal(platform(`local game = {}\n${roblox}`, {}, []), "luau");
});

test("the schema has exactly the settings that are read", () => {
  assert.deepEqual(Object.keys(schema.properties), SETTING_NAMES);
  assert.deepEqual(schema.properties.platform.enum, PLATFORMS);
});

test("an accent in an ignored path matches in either Unicode form, and one in a legacy encoding is named", () => {
  const text = '{ "ignore": ["caf\u00e9"] }';
  const withSettings = (bytes: Uint8Array) =>
    new Workspace(
      memoryFiles({ "/p/distinct-luau.json": bytes, "/p/caf\u00e9/a.luau": "", "/p/cafe\u0301/b.luau": "" }),
      ["/p"],
    );
  for (const form of ["NFC", "NFD"])
    assert.deepEqual(withSettings(Buffer.from(text.normalize(form))).sourceFiles(), []);
  const [problem] = withSettings(Buffer.from(text, "latin1")).configurationProblems();
  assert.match(problem!.diagnostic.message, /Save this file as UTF-8/);
});
