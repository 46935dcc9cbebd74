import { re } from "./rule";

/** Pieces of regular expression that tell names from keywords. */

export const WORD = re`[A-Za-z_]\w*`;

const KEYWORDS = "and|break|do|else|elseif|end|for|function|if|in|local|not|or|repeat|return|then|until|while";

/** A name, or one of `nil`, `true` and `false`. */
export const NAME = re`\b(?!(?:${KEYWORDS})\b)${WORD}`;

/** A word that no type or parameter list can hold, so that a bracket left open does not take the rest of the file. */
export const RECOVERY = re`(?=\b(?:do|end|for|function|if|local|repeat|return|while)\b)`;

/** Rules out the places where a contextual keyword can only be a name: after an operator, a comma or an opener. */
export const STATEMENT_START = re`(?<![=,.:({+*/%^#<]|[=,.:({+*/%^#<-] |\b(?:or|if|in) |\b(?:and|not) |\b(?:while|until|local) |\b(?:return|elseif) )\b`;

/**
 * Directly after the token that opened the enclosing rule. In Markdown `\G` alone also holds at the start of every
 * line.
 */
export const AFTER_OPENER = re`\G(?<=[\w:=])`;

export const TYPE_START = re`(?:${NAME}|[\d"'({<@]|-\d|\.\.\.)`;
