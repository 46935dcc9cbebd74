/** Typing in a real VS Code, with its suggestions and indentation as a new user has them. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { tokenize } from "../../checker/syntax/lexer";
import { KEYWORDS } from "../../checker/syntax/tokens";
import { until } from "../../scripts/until";
import { folder, scratch, typist, useOrchard, window, workbench } from "./orchard";

// The window is drawn again at each key, and a small one is much quicker to draw.
useOrchard({ size: { width: 800, height: 400 } });

function tokensOf(text: string): string[] {
  const { starts, ends, count } = tokenize(text);
  return Array.from({ length: count }, (_, index) => text.slice(starts[index], ends[index]));
}

const LAST_LINE = "-- typed";

/** Types the lines without their indentation, waits for the list before each Enter, and gives the file's text. */
async function typeLines(path: string, script: string): Promise<string> {
  await workbench.openFile(path);
  await typist.clear();
  for (const line of script.trimEnd().split("\n")) {
    const word = tokensOf(line).length === 0 ? "" : (/\b[A-Za-z_]\w*$/.exec(line)?.[0] ?? "");
    await typist.type(line.slice(0, line.length - word.length).trimStart());
    if (KEYWORDS.has(word)) {
      await typist.typeListed(word);
      // Outdenting a line closes the list.
      if (!/^(end|else|elseif|until)$/.test(line.trim())) await typist.waitForSelected(word);
    } else if (word !== "") {
      await typist.type(word);
      await typist.pauseForList();
    }
    await typist.type("\n");
  }
  await typist.type(LAST_LINE);
  return (await typist.saved(path, (text) => text.includes(LAST_LINE))).split(LAST_LINE)[0]!;
}

/** VS Code does not type over a closing bracket on a later line, so such scripts are typed with none added. */
async function withoutClosingBrackets(body: () => Promise<void>) {
  const closes = async (expected: string) => {
    await workbench.openFile(scratch);
    await until(
      async () => {
        await typist.clear();
        await typist.type("(");
        return (await typist.saved(scratch, (text) => text.startsWith("("))) === expected;
      },
      () => "the setting to be taken up",
    );
  };
  window.configure({ "editor.autoClosingBrackets": "never" });
  try {
    await closes("(");
    await body();
  } finally {
    window.configure({});
    await closes("()");
  }
}

test("lines that end in a keyword or a name arrive as typed, and indented", async () => {
  const script = `local function sort(a, endTime, elsewhere)
\tif not a then return end
\tlocal fn
\tlocal ended = false
\tfor index = 1, 10 do
\t\tif a == "--" then
\t\t\tended = true
\t\t\tbreak
\t\telseif index > endTime then
\t\t\tendTime = index
\t\t\tcontinue
\t\telse
\t\t\telsewhere = nil
\t\tend
\tend
\trepeat
\t\tfn = math.floor
\tuntil ended
\treturn if ended then fn else print
end
`;
  assert.equal(await typeLines(scratch, script), script);
});

test("whole scripts of the example arrive with the same tokens", () =>
  withoutClosingBrackets(async () => {
    for (const file of ["src/server/Baskets.luau", "src/client/init.client.luau"]) {
      const script = readFileSync(join(folder, file), "utf8");
      assert.deepEqual(tokensOf(await typeLines(join(folder, file), script)), tokensOf(script));
    }
  }));

test("Enter before the bracket that closes a callback indents its body", async () => {
  await workbench.openFile(scratch);
  await typist.clear();
  await typist.type("workspace.ChildAdded:Connect(function(p)\nprint(p)\nif p then\nwarn(p)\nend\nend");
  const text = await typist.saved(scratch, (saved) => /end\s+end/.test(saved));
  assert.equal(text, "workspace.ChildAdded:Connect(function(p)\n\tprint(p)\n\tif p then\n\t\twarn(p)\n\tend\nend)");
});

test("an `end` that is accepted half typed is outdented", async () => {
  await workbench.openFile(scratch);
  await typist.clear();
  await typist.type("do\ndo\nprint(1)\n");
  await typist.typeListed("en");
  await typist.waitForSelected("end");
  await workbench.press("Tab");
  await typist.saved(scratch, (text) => text === "do\n\tdo\n\t\tprint(1)\n\tend");
});

test("Enter still accepts a name that is half typed, and an import ranks after what is in scope", async () => {
  await workbench.openFile(scratch);
  await typist.clear();
  await typist.type("local playerCount = 1\nlocal other = ");
  await typist.typeListed("Play");
  await typist.waitForSelected("playerCount");
  await typist.list.getByText("Players", { exact: true }).first().waitFor();
  await workbench.press("Enter");
  await workbench.waitForLine("local other = playerCount");
});
