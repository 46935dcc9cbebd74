/**
 * The README as an installed extension's page can show it when the project has no address on the web. That page loads no
 * file and follows no link, except to the web or to a place in itself. So the manual is appended, and pictures embedded.
 */
import { posix } from "node:path";

/** Gives a file of the project by its path from the root. */
export type ReadFile = (path: string) => Buffer;

const README = "README.md";
/** Code comes first, so that nothing in it is taken for a heading or a link. */
const MARKUP = /^ *(`{3,})[^]*?^ *\1$|`[^`\n]+`|^(#+) (.+)$|(!?)\[((?:`[^`]+`|[^\]`])*)\]\(([^)\s]+)\)/gm;

/** As GitHub makes it of a heading. */
export function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, "")
    .replace(/\s/g, "-");
}

function anchorOf(page: string, slug = ""): string {
  return [page.replace(/\W/g, "-").toLowerCase(), slug].filter(Boolean).join("--");
}

/** `pages` gains each page that this one links to. */
function rewrite(page: string, read: ReadFile, pages: Set<string>): string {
  const link = (isPicture: boolean, label: string, target: string): string => {
    const [file = "", slug] = target.split("#");
    const path = file === "" ? page : posix.join(posix.dirname(page), file);
    if (isPicture) return `![${label}](data:image/png;base64,${read(path).toString("base64")})`;
    if (!path.endsWith(".md")) return label;
    pages.add(path);
    return `[${label}](#${anchorOf(path, slug)})`;
  };
  const text = read(page).toString().replaceAll("\r\n", "\n");
  const body = text.replace(MARKUP, (found, ...[, hashes, heading, bang, label, target]: (string | undefined)[]) => {
    if (heading !== undefined) return `${hashes} <a id="${anchorOf(page, slugOf(heading))}"></a>${heading}`;
    return target === undefined || /^\w+:/.test(target) ? found : link(bang === "!", label ?? "", target);
  });
  return `<a id="${anchorOf(page)}"></a>\n\n${body}`;
}

export function selfContainedReadme(read: ReadFile): string {
  const pages = new Set([README]);
  const parts: string[] = [];
  for (const page of pages) parts.push(rewrite(page, read, pages));
  return parts.join("\n\n---\n\n");
}
