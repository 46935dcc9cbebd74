import assert from "node:assert/strict";
import { Workspace } from "../../../checker/workspace/workspace";
import { memoryFiles } from "../../support/memory-files";

export type Files = Record<string, string>;

const MAIN = "/game/src/main.luau";

export const ROBLOX = {
  "/game/default.project.json": JSON.stringify({
    name: "game",
    tree: { $className: "DataModel", ReplicatedStorage: { Shared: { $path: "src" } } },
  }),
};

/** Opens a snippet, in strict mode, with the cursor at its `‸`. */
export function open(marked: string, others: Files = {}) {
  const text = marked.replace("‸", "");
  const files = { "/game/.luaurc": '{ "languageMode": "strict" }', ...others, [MAIN]: text };
  const workspace = new Workspace(memoryFiles(files), ["/game"]);
  workspace.setOverlay(MAIN, text);
  const analysis = workspace.analyze(MAIN)!;
  assert.deepEqual(
    analysis.diagnostics.filter(({ code }) => code === "internal-error"),
    [],
  );
  return { workspace, analysis, text, offset: marked.indexOf("‸") };
}
