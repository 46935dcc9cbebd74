/** The TextMate format, and the few shapes of rule that these grammars are made of. */

export interface Rule {
  readonly name?: string;
  readonly contentName?: string;
  readonly include?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly while?: string;
  readonly applyEndPatternLast?: boolean;
  readonly captures?: Captures;
  readonly beginCaptures?: Captures;
  readonly endCaptures?: Captures;
  readonly patterns?: readonly Rule[];
}

export type Captures = Readonly<Record<number, Rule>>;
export type Repository = Readonly<Record<string, Rule>>;

export interface Grammar {
  readonly scopeName: string;
  readonly injectionSelector?: string;
  readonly patterns: readonly Rule[];
  readonly repository?: Repository;
}

export const re = String.raw;

export function use(...names: string[]): Rule[] {
  return names.map((name) => ({ include: `#${name}` }));
}

/** Scopes for groups 1, 2 and so on. */
export function groups(...scopes: string[]): Captures {
  return Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.luau` }]));
}

export function token(match: string, scope: string): Rule {
  return { match, name: `${scope}.luau` };
}

export function tokens(match: string, ...scopes: string[]): Rule {
  return { match, captures: groups(...scopes) };
}

/**
 * A form with no closing token. It lasts, over line breaks and comments, until a token that none of its patterns takes.
 * It has no scope of its own, because it is still open in the blank space after its last token.
 */
export function run(begin: string, scopes: readonly string[], patterns: readonly Rule[]): Rule {
  return {
    begin,
    ...(scopes.length > 0 && { beginCaptures: groups(...scopes) }),
    end: re`(?=\S)`,
    applyEndPatternLast: true,
    patterns: [...use("comment"), ...patterns],
  };
}
