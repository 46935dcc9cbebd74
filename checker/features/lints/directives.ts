/** Comments that start with `--!` and have no effect, and attributes that one makes needless. */
import type { Span } from "../../syntax/ast";
import { lineEndOf } from "../../syntax/between-tokens";
import type { Analysis } from "../../workspace/analysis";
import { changeTo, insertion, mend, replacement } from "../edits";
import { removeSpan } from "../quick-fixes/comment-places";
import { similarNames } from "../quick-fixes/similar";
import type { Fix, TextEdit } from "../results";
import { hint, type Lint, LUAU_NAMES } from "./catalogue";
import type { Survey } from "./survey";

const MODES = ["strict", "nonstrict", "nocheck"];
export const DIRECTIVES = [...MODES, "nolint", "native", "optimize"];

interface Word extends Span {
  readonly text: string;
}

type Fault = [message: string, ...fixes: Fix[]];

/** Adds a directive under those that the file has, or else as its first line after any `#!`. */
export function addDirective({ source, lines }: Analysis, comment: string): TextEdit {
  const { text, comments, hotComments } = source;
  const last = comments.filter(({ start }) => text.startsWith("--!", start))[hotComments.length - 1];
  const lineEnd = lineEndOf(text, lines);
  if (last !== undefined) return insertion(last.end, lineEnd + comment);
  return insertion(/^\uFEFF?(?:#!.*\r?\n)?/.exec(text)?.[0].length ?? 0, comment + lineEnd);
}

function unknownWord(word: Word, message: string, known: readonly string[]): Fault {
  return [message, ...similarNames(word.text, known).map((name) => changeTo(word, name))];
}

function faultOf(name: Word, rest: readonly Word[], comment: Span): Fault | undefined {
  if (!DIRECTIVES.includes(name.text)) return unknownWord(name, `'--!${name.text}' is no directive.`, DIRECTIVES);
  if (name.text === "nolint") {
    const unknown = rest.find(({ text }) => !LUAU_NAMES.includes(text));
    return unknown && unknownWord(unknown, `There is no lint '${unknown.text}'.`, LUAU_NAMES);
  }
  if (name.text === "optimize") {
    return /^[012]$/.test(rest.map(({ text }) => text).join(" ")) ? undefined : ["'--!optimize' takes 0, 1 or 2."];
  }
  const trim = mend("Remove the extra text", replacement({ start: name.end, end: comment.end }, ""));
  return rest.length === 0 ? undefined : [`'--!${name.text}' takes nothing after it.`, trim];
}

function wordsOf(survey: Survey, comment: Span): Word[] {
  const start = comment.start + "--!".length;
  return [...survey.textOf({ start, end: comment.end }).matchAll(/[^\s,]+/g)].map(({ 0: text, index }) => ({
    start: start + index,
    end: start + index + text.length,
    text,
  }));
}

export function* badDirectives(survey: Survey): Iterable<Lint> {
  const { analysis } = survey;
  const { text, comments, hotComments } = analysis.source;
  let hasMode = false;
  for (const [index, comment] of comments.filter(({ start }) => text.startsWith("--!", start)).entries()) {
    const [name, ...rest] = wordsOf(survey, comment);
    // After `--!` and a space comes prose.
    if (name?.start !== comment.start + "--!".length) continue;
    const remove = (): TextEdit => removeSpan(text, analysis.lines, comment);
    const [message, ...fixes] = faultOf(name, rest, comment) ?? [];
    if (index >= hotComments.length) {
      yield hint(comment, "comment-directive", "A directive has no effect after the file's first code.", () =>
        message ? [] : [mend("Move it to the top", addDirective(analysis, survey.textOf(comment)), remove())],
      );
    } else if (message) yield hint(comment, "comment-directive", message, () => fixes);
    else if (MODES.includes(name.text)) {
      if (hasMode)
        yield hint(comment, "comment-directive", "The mode is already set.", () => [mend("Remove it", remove())]);
      hasMode = true;
    }
  }
}

export function* redundantNatives(survey: Survey): Iterable<Lint> {
  const { source, lines } = survey.analysis;
  if (!source.hotComments.some((comment) => /^native(?!\S)/.test(comment))) return;
  for (const attribute of survey.all("Attribute")) {
    if (attribute.name !== "native") continue;
    // One of a list, as in `@[native, deprecated]`, has no `@` of its own.
    const isAlone = survey.textOf(attribute) === "@native";
    yield hint(attribute, "redundant-native-attribute", "'--!native' already makes this function native.", () =>
      isAlone ? [mend("Remove @native", removeSpan(source.text, lines, attribute))] : [],
    );
  }
}
