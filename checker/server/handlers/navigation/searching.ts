/** Runs a search of the workspace in slices, so that edits and cancellations get through. */
import { setImmediate } from "node:timers/promises";
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Project, Search } from "../../../features/navigation/project";
import { Progress } from "../../progress";
import type { Session } from "../../session";
import { contentModified } from "../errors";

const SLICE_MS = 10;

export function projectOf(session: Session): Project {
  return {
    workspace: session.workspace,
    // Documents open and close while a search runs.
    get openPaths() {
      return session.documents.latestFirst().map(({ path }) => path);
    },
  };
}

/**
 * Fails if a file that it read has changed by the end, since its offsets would then be wrong. With a title, a long
 * search shows its progress, where the user can cancel it.
 */
export async function runSearch<Result>(
  session: Session,
  token: CancellationToken,
  search: Search<Result>,
  title?: string,
): Promise<Result> {
  const { workspace } = session;
  const texts = new Map(projectOf(session).openPaths.map((path) => [path, workspace.textOf(path)]));
  const progress = title === undefined ? undefined : new Progress(session, { kind: "search", title });
  let { state } = workspace;
  let deadline = performance.now() + SLICE_MS;
  let step = search.next();
  try {
    while (step.done !== true) {
      if (performance.now() > deadline) {
        await setImmediate();
        if (workspace.state !== state && [...texts].some(([path, text]) => workspace.textOf(path) !== text))
          throw contentModified();
        state = workspace.state;
        deadline = performance.now() + SLICE_MS;
      }
      if (token.isCancellationRequested || progress?.isCancelled)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
      texts.set(step.value, workspace.textOf(step.value));
      step = session.working(step.value, () => search.next());
      progress?.reach(texts.size);
    }
  } finally {
    progress?.end();
  }
  return step.value;
}
