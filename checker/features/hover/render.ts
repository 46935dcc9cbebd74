/** A hover as Markdown. */
import { codeBlock, paragraphs } from "../documentation/markdown";
import type { Branch, Hover } from "./hover";

const MOST_BRANCHES = 24;

function renderBranches(branches: readonly Branch[]): string {
  const shown = branches.slice(0, MOST_BRANCHES);
  const lines = shown.map(({ member, matches, result }) => `${member} --> ${matches} branch: ${result}`);
  if (branches.length > shown.length) lines.push(`-- and ${branches.length - shown.length} more`);
  return codeBlock(lines.join("\n"));
}

/** A reason can quote a path, which must not be read as a link, a picture or HTML. */
function asInertText(reason: string): string {
  return reason.replace(/[\\*_[\]<>&!#|~]/g, "\\$&").replace(/\s+/g, " ");
}

/** `documentation` must already be safe to render. */
export function renderHover({ code, reduction, reason }: Hover, documentation: string | undefined): string {
  const isNews = reduction !== undefined && !code.endsWith(`= ${reduction.result}`);
  return paragraphs([
    codeBlock(code),
    reason && `Why \`any\`: ${asInertText(reason)}`,
    ...(isNews ? ["Reduces to", codeBlock(reduction.result)] : []),
    ...(reduction?.branches.length ? ["Branches taken", renderBranches(reduction.branches)] : []),
    documentation,
  ]);
}
