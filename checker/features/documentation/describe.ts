/** Reads what is written about a declaration, wherever it is. */
import { builtInText } from "../../library/environment";
import { tokenize } from "../../syntax/lexer";
import type { Analysis } from "../../workspace/analysis";
import { memoize } from "../../workspace/memo";
import type { Workspace } from "../../workspace/workspace";
import { type CommentedText, docCommentAt } from "./comments";
import { type Documentation, readDocumentation } from "./tags";

/** A place that may have a description. */
export interface Origin {
  readonly path: string;
  readonly start: number;
  /** Its name, if it is a member of a table or a class. */
  readonly member?: string;
  /** Set when only what the description says of this parameter is wanted. */
  readonly parameter?: string;
}

const ROBLOX_PIECE = /^@roblox\/(?:types\/)?(.+)$/;

function sourceOf(workspace: Workspace, analysis: Analysis, path: string): CommentedText | undefined {
  if (path === analysis.path) return analysis.source;
  const text = path.startsWith("@") ? builtInText(path) : workspace.textOf(path);
  return text === undefined ? undefined : { text, comments: tokenize(text).comments };
}

async function robloxDescription({ path, member }: Origin): Promise<string | undefined> {
  const owner = ROBLOX_PIECE.exec(path)?.[1];
  if (owner === undefined) return undefined;
  const { describeRoblox } = await import("../../library/roblox/descriptions");
  return describeRoblox(owner, member);
}

/** That of the first origin that has any. The origins must come from an analysis with exact places. */
export async function describe(
  workspace: Workspace,
  analysis: Analysis,
  origins: readonly Origin[],
): Promise<Documentation | undefined> {
  // Files are read before anything is awaited, since an edit may arrive meanwhile.
  const sourceAt = memoize((path) => sourceOf(workspace, analysis, path));
  const comments = origins.map(({ path, start }) => {
    const source = sourceAt(path);
    return source && docCommentAt(source, start);
  });
  for (const [index, origin] of origins.entries()) {
    const text = comments[index] ?? (await robloxDescription(origin));
    if (text === undefined) continue;
    const whole = readDocumentation(text);
    const markdown = origin.parameter === undefined ? whole.markdown : whole.parameters.get(origin.parameter);
    if (markdown) return { ...whole, markdown };
  }
  return undefined;
}
