/** A hover as Markdown. */
import { codeBlock, paragraphs, sentence } from "../documentation/markdown";
import type { Branch, Hover } from "./hover";

const MOST_BRANCHES = 24;

function renderBranches(branches: readonly Branch[]): string {
  const shown = branches.slice(0, MOST_BRANCHES);
  const lines = shown.map(({ member, matches, result }) => `${member} --> ${matches} branch: ${result}`);
  if (branches.length > shown.length) lines.push(`-- and ${branches.length - shown.length} more`);
  return codeBlock(lines.join("\n"));
}

/** `documentation` must already be safe to render. */
export function renderHover({ code, reduction, reason }: Hover, documentation: string | undefined): string {
  const isNews = reduction !== undefined && !code.endsWith(`= ${reduction.result}`);
  return paragraphs([
    codeBlock(code),
    reason && `Why \`any\`: ${sentence(reason)}`,
    ...(isNews ? ["Reduces to", codeBlock(reduction.result)] : []),
    ...(reduction?.branches.length ? ["Branches taken", renderBranches(reduction.branches)] : []),
    documentation,
  ]);
}
