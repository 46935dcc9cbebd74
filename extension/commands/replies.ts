import { window } from "vscode";

/** Answers a command that had nothing to do, without a pop-up. */
export function reply(message: string): void {
  window.setStatusBarMessage(`Distinct Luau: ${message}`, 6000);
}

/** Says why a command failed. The message may quote the user's text, which a notification would read for links. */
export function complain(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  void window.showErrorMessage(message.replaceAll("](", "] ("));
}
