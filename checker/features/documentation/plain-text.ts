/** The Markdown that `markdown.ts` writes, as text for an editor that cannot render it. */

const CODE_BLOCK = /^(`{3,})[\w-]*\n([^]*?)\n\1$/gm;
/** A code span, a link, emphasis, or an entity. */
const INLINE =
  /`([^`]+)`|\[([^\]]+)\]\(([^)]+)\)|(?<![\w*])(\*\*?|__?)(?=[^\s*_])(.+?)(?<=\S)\4(?![\w*])|&#(\d{1,5});/g;

function plainProse(markdown: string): string {
  return markdown.replace(INLINE, (_, ...[code, label, address, , emphasised, entity]: (string | undefined)[]) => {
    if (label !== undefined) return `${label} (${address})`;
    return code ?? (emphasised === undefined ? String.fromCharCode(Number(entity)) : plainProse(emphasised));
  });
}

export function withoutMarkdown(markdown: string): string {
  let [text, reached] = ["", 0];
  for (const { 0: block, 2: code, index } of markdown.matchAll(CODE_BLOCK)) {
    text += plainProse(markdown.slice(reached, index)) + code;
    reached = index + block.length;
  }
  return text + plainProse(markdown.slice(reached));
}
