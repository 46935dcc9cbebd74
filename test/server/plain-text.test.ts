import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol";
import { codeBlock, paragraphs, safeMarkdown } from "../../checker/features/documentation/markdown";
import { withoutMarkdown } from "../../checker/features/documentation/plain-text";
import { connect, uriOf } from "./client";

const FILE = "/game/a.luau";
const TEXT = "--- Adds **one** to `n` if n < 9.\nlocal function bump(n: number) end\nbump(1)";

/** The documentation in a hover, a signature and a completion. */
async function answersFor(t: TestContext, formats: lsp.MarkupKind[] | undefined) {
  const documented = { documentationFormat: formats };
  const textDocument = {
    hover: { contentFormat: formats },
    completion: { completionItem: documented },
    signatureHelp: { signatureInformation: documented },
  };
  const { connection, open } = await connect(t, { [FILE]: TEXT }, { capabilities: { textDocument } });
  open(FILE);
  const at = (character: number) => ({ textDocument: { uri: uriOf(FILE) }, position: { line: 2, character } });
  const hover = await connection.sendRequest(lsp.HoverRequest.type, at(1));
  const help = await connection.sendRequest(lsp.SignatureHelpRequest.type, at(5));
  const { items } = (await connection.sendRequest(lsp.CompletionRequest.type, at(2))) as lsp.CompletionList;
  const item = items.find(({ label }) => label === "bump")!;
  const resolved = await connection.sendRequest(lsp.CompletionResolveRequest.type, item);
  return [hover!.contents, help!.signatures[0]!.documentation, resolved.documentation] as lsp.MarkupContent[];
}

test("a client that prefers plain text is sent no Markdown", async (t) => {
  for (const formats of [["plaintext"], ["plaintext", "markdown"]] as lsp.MarkupKind[][]) {
    for (const { kind, value } of await answersFor(t, formats)) {
      assert.equal(kind, "plaintext");
      assert.match(value, /^[^`]*Adds one to n if n < 9\.$/);
    }
  }
});

test("any other client is sent Markdown", async (t) => {
  for (const formats of [["markdown", "plaintext"], undefined] as lsp.MarkupKind[][]) {
    for (const { kind, value } of await answersFor(t, formats)) {
      assert.equal(kind, "markdown");
      assert.match(value, /\*\*one\*\*/);
    }
  }
});

test("plain text keeps code, names and arithmetic exactly", () => {
  const code = "local s = `**{a}**` -- &#60;\n```";
  const prose = "Sets __index and my_own_name to a * b * c, `*x*` or t[1] <b>.";
  assert.equal(
    withoutMarkdown(paragraphs([codeBlock(code), safeMarkdown(`${prose} See [it](https://example.test), *now*.`)])),
    `${code}\n\n${prose.replaceAll("`", "")} See it (https://example.test), now.`,
  );
});
