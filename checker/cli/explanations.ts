/** What the manual says of each diagnostic code. Every package carries that page, so it is not written twice. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

const PAGE = "docs/diagnostics.md";

export interface Explanation {
  /** The first sentence, as plain text. */
  readonly summary: string;
  /** The first paragraph, as plain text. */
  readonly description: string;
  /** The whole section, with its examples. */
  readonly markdown: string;
  readonly address: string;
}

/** The bundle and the source lie at different depths in the package. */
function packageAround(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder
    ? folder
    : packageAround(dirname(folder));
}

/** A release records its repository. Any other build has only its own copy of the page. */
export function addressOfPage(file: string, about: { version: string; repository?: { url: string } }): string {
  const home = about.repository?.url.replace(/^git\+|\.git$/g, "");
  return home === undefined ? pathToFileURL(file).href : `${home}/blob/v${about.version}/${PAGE}`;
}

function explanationOf(section: string, address: string): Explanation {
  // A link to another page of the manual would lead nowhere from a report.
  const markdown = section.replace(/\[([^\]]+)\]\([\w./-]*(?:\.md|#)[^):]*\)/g, "$1").trim();
  const description = (markdown.split("\n\n")[0] ?? "").replaceAll("\n", " ").replaceAll("`", "'");
  return { summary: /^.+?\.(?= [A-Z']|$)/.exec(description)?.[0] ?? description, description, markdown, address };
}

/** By code. Empty for a copy of the command that has been parted from its manual. */
export function loadExplanations(): ReadonlyMap<string, Explanation> {
  const root = packageAround(__dirname);
  const [file, manifest] = [join(root, PAGE), join(root, "package.json")];
  if (![file, manifest].every(existsSync)) return new Map();
  const page = addressOfPage(file, JSON.parse(readFileSync(manifest, "utf8")));
  const sections = readFileSync(file, "utf8")
    .replaceAll("\r\n", "\n")
    .matchAll(/^## ([\w-]+)\n([^]*?)(?=^## |(?![^]))/gm);
  return new Map([...sections].map(([, code = "", text = ""]) => [code, explanationOf(text, `${page}#${code}`)]));
}
