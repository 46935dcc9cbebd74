/** Control characters, line separators, marks that reorder text, and the stand-ins for stray bytes. */
const HARMFUL = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const CONTROL_PICTURES = 0x2400;

/** Users' text with a visible sign in place of each character that a terminal would act on. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : "\ufffd";
  });
}

/** JSON in which those characters are escapes. `JSON.stringify` leaves most of them as they are. */
export function harmlessJson(value: object): string {
  return JSON.stringify(value).replace(
    HARMFUL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The number of cells that harmless text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text)
    width += character < "\xa0" ? 1 : ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

const STYLES = { bold: "1", dim: "2", error: "1;31", warning: "1;33", hint: "1;36", fix: "32" };

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

/** Colour is for a terminal or when `FORCE_COLOR` asks for it, and never under `NO_COLOR`. */
export function wantsColor(isTerminal: boolean, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : isTerminal && TERM !== "dumb";
}

export function painter(hasColor: boolean): Paint {
  return hasColor ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
}
