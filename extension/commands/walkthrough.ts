/** The walkthrough's scratch file, which has one mistake to fix, and the ticks of its steps. */
import { commands, Disposable, Range, type TextDocument, ViewColumn, window, workspace } from "vscode";

const SAMPLE = `--!strict

--@distinct
type UserId = number

local function ban(user: UserId)
\tprint("banned", user)
end

-- A plain number is no UserId.
-- Open the quick fixes on it.
ban(1042)
`;

/** Ticks a step. Its `completionEvents` in package.json name this context key. */
export function markDone(step: "sample" | "fix" | "adopt" | "lowered"): void {
  void commands.executeCommand("setContext", `distinctLuau.walkthrough.${step}`, true);
}

function markWhenCast(sample: TextDocument): void {
  const watching: Disposable = Disposable.from(
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document === sample && /^ban\(1042\s*::\s*UserId\)/m.test(document.getText())) markDone("fix");
    }),
    workspace.onDidCloseTextDocument((document) => document === sample && watching.dispose()),
  );
}

export async function openSample(): Promise<void> {
  const document = await workspace.openTextDocument({ language: "luau", content: SAMPLE });
  const mistake = document.positionAt(document.getText().indexOf("1042"));
  await window.showTextDocument(document, { viewColumn: ViewColumn.Beside, selection: new Range(mistake, mistake) });
  markDone("sample");
  markWhenCast(document);
}
