import { window } from "vscode";
import { withoutLinks } from "../../checker/server/notifications";
import { reasonOf } from "../../checker/workspace/problems";

/** Answers a command that had nothing to do, without a pop-up. */
export function reply(message: string): void {
  window.setStatusBarMessage(`Distinct Luau: ${message}`, 6000);
}

/** Says why a command failed. */
export function complain(error: unknown): void {
  void window.showErrorMessage(withoutLinks(reasonOf(error)));
}

/** Shows a message with a button for each action. Nothing waits for it, since it may never be answered. */
export function offer(message: string, actions: Readonly<Record<string, () => unknown>>): void {
  const shown = window.showInformationMessage(withoutLinks(message), ...Object.keys(actions));
  void Promise.resolve(shown)
    .then((button) => (button === undefined ? undefined : actions[button]?.()))
    .catch(complain);
}
