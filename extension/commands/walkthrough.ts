/** The walkthrough's scratch file, which has one mistake to fix. */
import { Range, ViewColumn, window, workspace } from "vscode";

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

export async function openSample(): Promise<void> {
  const document = await workspace.openTextDocument({ language: "luau", content: SAMPLE });
  const mistake = document.positionAt(document.getText().indexOf("1042"));
  await window.showTextDocument(document, { viewColumn: ViewColumn.Beside, selection: new Range(mistake, mistake) });
}
