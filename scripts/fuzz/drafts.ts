/** Edits the inside of a file's functions, and asks for the draft of each edit. */
import type { Diagnostic } from "../../checker/inference/diagnostics/diagnostic";
import type { Node, SourceFile, Span } from "../../checker/syntax/ast";
import { forEachChild } from "../../checker/syntax/walk";
import type { Workspace } from "../../checker/workspace/workspace";

import type { Random } from "./random";

const VALUES: ReadonlySet<Node["kind"]> = new Set(["Name", "Number", "String", "Member", "Call"]);

/** Gives a function that makes an edited text, or undefined for a file with nothing in its functions. */
function editorOf({ text, body }: SourceFile, random: Random): (() => string) | undefined {
  const [statements, values]: [Span[], Span[]] = [[], []];
  const visit = (node: Node, isInside: boolean): void => {
    if (isInside && node.kind === "Block") statements.push(...node.statements);
    if (isInside && VALUES.has(node.kind)) values.push(node);
    forEachChild(node, (child) => visit(child, isInside || node.kind === "Function"));
  };
  visit(body, false);
  if (statements.length === 0 || values.length === 0) return undefined;
  return () => {
    const spans = random.chance(40) ? statements : values;
    const index = random.below(spans.length);
    const { start, end } = spans[index] ?? body;
    const near = random.pick(spans.slice(Math.max(0, index - 6), index + 7));
    const [own, other] = [text.slice(start, end), text.slice(near.start, near.end)];
    const choices =
      spans === statements ? ["", `${other}\n${own}`, `absent()\n${own}`] : [other, other, "nil", "1", "{}", `${own}x`];
    return text.slice(0, start) + random.pick(choices) + text.slice(end);
  };
}

export interface Drafted {
  readonly text: string;
  readonly draft: readonly Diagnostic[];
}

/** Leaves out the edits that have no draft. Throws if one has a diagnostic outside its text. */
export function draftsOf(workspace: Workspace, path: string, random: Random, edits: number): Drafted[] {
  const source = workspace.analyze(path)?.source;
  const edited = source?.problems.length === 0 ? editorOf(source, random) : undefined;
  if (edited === undefined) return [];
  const drafts = Array.from({ length: edits }, edited).flatMap((text) => {
    workspace.setOverlay(path, text);
    const draft = workspace.draftOf(path);
    if (draft?.some(({ start, end }) => start > end || end > text.length))
      throw new Error(`A draft's diagnostic is outside its file\n${text}`);
    return draft === undefined ? [] : [{ text, draft }];
  });
  workspace.setOverlay(path, undefined);
  return drafts;
}
