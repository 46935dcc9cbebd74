/**
 * Markdown that holds users' text. Dangerous characters become entities rather than backslash escapes, because a bare
 * web address can swallow a backslash and leave what it escaped active.
 */

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const FENCE = /^\s*(`{3,}(?!`)|~{3,}(?!~))(?!.*`)\s*([\w-]*)/;
const INLINE = /`([^`]+)`|\[([\w .,:'-]+)\]\((https?:\/\/[\w./#?=&%+:@-]+)\)|[<[\]`~]|!(?=\[)/g;
/** Renderers disagree on where a code span ends, so one is kept only if it would be harmless as prose too. */
const ACTIVE_AS_PROSE = /<\S|\][([]/;

function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** Shows the text exactly, on one line. */
function plainText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").replace(/[\\`*_[\]<>~&|#!$]/g, entity);
}

function codeSpan(text: string): string {
  return /[`\p{Cc}\u2028\u2029]/u.test(text) || ACTIVE_AS_PROSE.test(text) ? plainText(text) : `\`${text}\``;
}

/** Shows a sentence exactly, but for its code spans. */
export function sentence(text: string): string {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 0 ? plainText(part) : codeSpan(part)))
    .join("");
}

/** It must be set apart from what comes before by a blank line. */
export function codeBlock(code: string, language = "luau"): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

function proseLine(line: string): string {
  // Deeper indentation would make a code block, in which entities show as they are written.
  return line
    .replace(/^(\s{4,}|\s*\t\s*)/, "   ")
    .replace(INLINE, (found, code?: string, label?: string) =>
      code !== undefined ? codeSpan(code) : label !== undefined ? found : entity(found),
    );
}

/** Keeps emphasis, lists, code and links to the web. Any other link, any image and any HTML becomes text. */
export function safeMarkdown(text: string): string {
  const blocks: string[] = [];
  let lines: string[] = [];
  let open: { fence: string; language: string } | undefined;
  const flush = (): void => {
    blocks.push(open ? codeBlock(lines.join("\n"), open.language) : lines.map(proseLine).join("\n").trim());
    lines = [];
  };
  for (const line of text.split(LINE_BREAK)) {
    const [, fence, language = ""] = FENCE.exec(line) ?? [];
    if (fence === undefined || (open && (language !== "" || !fence.startsWith(open.fence)))) lines.push(line);
    else {
      flush();
      open = open ? undefined : { fence, language: language === "" || language === "lua" ? "luau" : language };
    }
  }
  flush();
  return paragraphs(blocks);
}

export function paragraphs(blocks: readonly (string | undefined)[]): string {
  return blocks.filter(Boolean).join("\n\n");
}
