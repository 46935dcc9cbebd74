/** The links from a file's requires to their modules. */
import type { Span } from "../../syntax/ast";
import type { Workspace } from "../../workspace/workspace";

/** The span is that of the argument. */
export interface RequireLink extends Span {
  readonly target: string;
}

export function requireLinksIn(workspace: Workspace, path: string): RequireLink[] {
  return [...(workspace.requiresOf(path)?.targets ?? [])].flatMap(([{ args }, target]) =>
    args.map(({ start, end }) => ({ start, end, target })),
  );
}
