/** Tells the diagnostics that `@means` marks cause, by checking the same code as Luau reads it. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { tokenize } from "../syntax/lexer";
import type { Workspace } from "../workspace/workspace";
import { applyEdits } from "./edits";

const MENTION = /@means/i;

/** Every offset stays as it was. */
function withoutMeanings(text: string): string {
  const words = tokenize(text).meanings.map(({ mark: { start, end } }) => ({
    start,
    end,
    text: "_".repeat(end - start),
  }));
  return applyEdits(text, words);
}

function withAllRequired(workspace: Workspace, path: string): Set<string> {
  const paths = new Set([path]);
  for (const each of paths) for (const required of workspace.scriptsRequiredBy(each)) paths.add(required);
  return paths;
}

/** Those of the file's diagnostics that it would not have if it, and all that it requires, had no `@means`. */
export function causedByMeanings(workspace: Workspace, path: string, found: readonly Diagnostic[]): Diagnostic[] {
  const texts =
    found.length === 0
      ? []
      : [...withAllRequired(workspace, path)].map((each) => [each, workspace.textOf(each) ?? ""] as const);
  if (!texts.some(([, text]) => MENTION.test(text))) return [];
  const twin = workspace.twin();
  for (const [each, text] of texts)
    twin.setOverlay(each, MENTION.test(text) ? withoutMeanings(text) : workspace.overlayOf(each));
  const keyOf = ({ start, code }: Diagnostic): string => `${start} ${code}`;
  const plain = new Set(twin.analyze(path)?.diagnostics.map(keyOf));
  return found.filter((diagnostic) => !plain.has(keyOf(diagnostic)));
}
