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
