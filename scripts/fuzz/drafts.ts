/** Edits the inside of a file's functions, and requires each draft to be what a whole check then finds. */
import type { Diagnostic } from "../../checker/inference/diagnostics/diagnostic";
import type { Node, SourceFile, Span } from "../../checker/syntax/ast";
import { forEachChild } from "../../checker/syntax/walk";
import type { Workspace } from "../../checker/workspace/workspace";
import { requireSame } from "./projects";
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

function summaryOf(diagnostics: readonly Diagnostic[]): string {
  const rows = diagnostics.map(({ start, end, severity, message, related }) => [
    `${start}-${end} ${severity}: ${message}`,
    ...related.map(({ location }) => `${location.start}-${location.end}`),
  ]);
  return rows.join("\n");
}

/** Gives how many of the edits had a draft. */
export function checkDrafts(workspace: Workspace, path: string, random: Random, edits: number): number {
  const source = workspace.analyze(path)?.source;
  const edited = source?.problems.length === 0 ? editorOf(source, random) : undefined;
  if (source === undefined || edited === undefined) return 0;
  const drafts = Array.from({ length: edits }, edited).flatMap((text) => {
    workspace.setOverlay(path, text);
    const draft = workspace.draftOf(path);
    return draft === undefined ? [] : [{ text, draft }];
  });
  for (const { text, draft } of drafts) {
    workspace.setOverlay(path, text);
    const whole = workspace.analyze(path)?.diagnostics ?? [];
    requireSame("A draft", `${summaryOf(whole)}\n${text}`, `${summaryOf(draft)}\n${text}`);
  }
  workspace.setOverlay(path, undefined);
  return drafts.length;
}
