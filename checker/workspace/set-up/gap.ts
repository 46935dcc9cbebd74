import type { Span } from "../../syntax/ast";

/** A step of a project's set-up that has not been done. However many requires it holds up, it is reported once. */
export interface Gap {
  /** The same for all that one step would mend. */
  readonly key: string;
  /** A sentence that says what is missing. */
  readonly cause: string;
  /** A sentence, without its full stop, that says what to do. */
  readonly remedy: string;
  /** Where the project asks for what is missing. With none, the first require stands for it. */
  readonly place: ConfigurationPlace | undefined;
}

export interface ConfigurationPlace extends Span {
  readonly path: string;
}

/** A message names at most this many things of a kind. */
const MOST_NAMES = 3;

export function listOfNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => `'${name}'`);
  const last = names.length > MOST_NAMES ? `${names.length - MOST_NAMES} more` : shown.pop();
  return shown.length === 0 ? `${last}` : `${shown.join(", ")} and ${last}`;
}

/** A hover is Markdown, so it has as code what a message quotes. */
export function hoverTextOf({ cause, remedy }: Gap): string {
  return `${cause} ${remedy}.`.replace(/(?<= )'([^']+)'/g, "`$1`");
}
