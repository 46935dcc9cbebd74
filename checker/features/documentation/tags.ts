/** Moonwave's `@tags`, which LDoc and EmmyLua comments share in part. */
import { paragraphs, safeMarkdown } from "./markdown";

export interface Documentation {
  /** Safe to render. */
  readonly markdown: string;
  /** Safe Markdown on each parameter, by name. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** These only place an item on a documentation site. */
const LAYOUT_TAGS = new Set("within class function method prop type interface tag ignore external __index".split(" "));
const TAG = /^\s*@(\w+)\s*(.*)$/;

function splitRemark(text: string): [subject: string, remark: string] {
  const [, subject = text, remark = ""] = /^(.*?)(?:^|\s)--+\s*(.*)$/.exec(text) ?? [];
  return [subject.trim(), remark];
}

function item(title: string, ...parts: string[]): string {
  return `- ${[title, parts.filter(Boolean).join(" — ")].filter(Boolean).join(" ")}`;
}

export function readDocumentation(comment: string): Documentation {
  const [prose, tags]: [string[], string[]] = [[], []];
  const parameters = new Map<string, string>();
  let isCode = false;
  for (const line of comment.split("\n")) {
    if (/^\s*(```|~~~)/.test(line)) isCode = !isCode;
    const [, tag, rest = ""] = (isCode ? undefined : TAG.exec(line)) ?? [];
    const [subject, remark] = splitRemark(rest);
    if (tag === undefined) prose.push(isCode ? line : line.replace(/^\s*:::(\w*)\s*(.*)$/, admonition));
    else if (tag === "param") {
      const [, name = "", after = ""] = /^([\w.]*)[?:]*\s*(.*)$/.exec(subject) ?? [];
      parameters.set(name, safeMarkdown(remark || after));
      tags.push(item("*@param*", name && `\`${name}\``, remark || after));
    } else if (!LAYOUT_TAGS.has(tag)) tags.push(item(`*@${tag}*`, subject, remark));
  }
  const blocks = [prose, tags].map((lines) => safeMarkdown(lines.join("\n")));
  return { markdown: paragraphs(blocks), parameters };
}

/** `:::caution Title` opens a box, and `:::` closes it. */
function admonition(_line: string, sort: string, title: string): string {
  return sort === "" ? "" : `**${title || sort.charAt(0).toUpperCase() + sort.slice(1)}**\n`;
}
