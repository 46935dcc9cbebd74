import type { Workspace } from "../workspace/workspace";

/** Does some work on the workspace as it would be with these texts, by path, and then puts back what was there. */
export function withTexts<Result>(
  workspace: Workspace,
  texts: ReadonlyMap<string, string>,
  work: () => Result,
): Result {
  const overlays = [...texts.keys()].map((path) => ({ path, text: workspace.overlayOf(path) }));
  try {
    for (const [path, text] of texts) workspace.setOverlay(path, text);
    return work();
  } finally {
    for (const { path, text } of overlays) workspace.setOverlay(path, text);
  }
}
