/** Says, once ever, why luau-lsp underlines our syntax. */
import { commands, type Memento, Uri, window } from "vscode";
import type { StatusParams } from "../checker/server/protocol";
import { hasLuauLsp } from "./settings";

const WAS_SAID = "keywordsNoticeWasShown";
const THIS_FILE = "Convert This File";
const ALL_FILES = "Convert All Files";

const CAUSE = "luau-lsp cannot read Distinct Luau's syntax, so it reports syntax errors in this file.";
const REMEDY = "That syntax also has a comment form, which both can read.";

export async function explainKeywords(memory: Memento, { uri, ownSyntax, isReported }: StatusParams): Promise<void> {
  if (ownSyntax === "none" || !isReported || !hasLuauLsp() || memory.get(WAS_SAID) === true) return;
  // Not awaited: `get` sees it at once, and another status may arrive meanwhile.
  void memory.update(WAS_SAID, true);
  const choice = await window.showInformationMessage(`${CAUSE} ${REMEDY}`, THIS_FILE, ALL_FILES);
  if (choice === THIS_FILE) await commands.executeCommand("distinctLuau.fileToCommentForm", Uri.parse(uri));
  if (choice === ALL_FILES) await commands.executeCommand("distinctLuau.workspaceToCommentForm");
}
