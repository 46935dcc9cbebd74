import assert from "node:assert/strict";
import { test } from "node:test";
import { codeBlock, safeMarkdown } from "../../../checker/features/documentation/markdown";

const CASES: [name: string, written: string, rendered: string][] = [
  ["a command link", "[run](command:quit)", "&#91;run&#93;(command:quit)"],
  ["a link by reference", "[run]\n\n[run]: command:quit", "&#91;run&#93;\n\n&#91;run&#93;: command:quit"],
  ["an autolink", "<command:quit>", "&#60;command:quit>"],
  ["an image", "![a](https://example.com/a.png)", "&#33;[a](https://example.com/a.png)"],
  ["HTML", "<img src=x>", "&#60;img src=x>"],
  ["HTML in a code span that a table could split", "`a | <b>`", "a &#124; &#60;b&#62;"],
  ["a link in a code span", "`[a](command:x)`", "&#91;a&#93;(command:x)"],
  ["a fence that is never closed", "```lua\nprint(1)", "```luau\nprint(1)\n```"],
  ["a fence inside another", "~~~\n```\n<b>\n~~~", "````luau\n```\n<b>\n````"],
  ["a fence inside a list", "- ```\n<b>", "- &#96;&#96;&#96;\n&#60;b>"],
  ["a fence after a lone carriage return", "```\ra\r```\r<b>", "```luau\na\n```\n\n&#60;b>"],
];

for (const [name, written, rendered] of CASES) {
  test(`${name} is made harmless`, () => assert.equal(safeMarkdown(written), rendered));
}

test("emphasis, code and links to the web are kept", () => {
  const text = "**Fast**: see `{ [string]: T }` and [the guide](https://example.com/guide#top).";
  assert.equal(safeMarkdown(text), text);
});

test("code cannot close its own fence", () => {
  assert.equal(codeBlock('x: "````"'), '`````luau\nx: "````"\n`````');
});
