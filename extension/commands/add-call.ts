/**
 * Adds the parentheses after an accepted function. Were they part of the item, it would change the text even when the
 * name is typed in full, and Enter would accept it and not end the line.
 */
import { commands, window, workspace } from "vscode";
import type { CallParams } from "../../checker/server/handlers/insight/protocol";

async function insertCall({ name, text, hasArguments, takesFunction }: CallParams): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || workspace.getConfiguration("distinctLuau", editor.document).get("completion.parentheses") !== true)
    return;
  const { line, character } = editor.selection.active;
  const hasTypedOn = !editor.document.lineAt(line).text.slice(0, character).endsWith(name);
  if (hasTypedOn) return;
  // Unlike `editor.insertSnippet`, the command keeps the tab stops of a call that this one is an argument of.
  await commands.executeCommand("editor.action.insertSnippet", { snippet: text });
  if (hasArguments) await commands.executeCommand("editor.action.triggerParameterHints");
  if (takesFunction) await commands.executeCommand("editor.action.triggerSuggest", { auto: true });
}

/** Returns at once. When it ends, VS Code releases the completion list that is open then, with its items' commands. */
export function addCall(params: CallParams): void {
  void insertCall(params);
}
