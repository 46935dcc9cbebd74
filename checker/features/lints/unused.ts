/** Locals, functions and requires that nothing reads. */
import type { DiagnosticCode } from "../../inference/diagnostics/diagnostic";
import type { Local, Name } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { insertion, mend } from "../edits";
import { isRequire } from "../imports/header";
import { removeSpan } from "../quick-fixes/comment-places";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import { type Declaration, isRead, type Reference, type Survey } from "./survey";

const NOUNS: Partial<Record<DiagnosticCode, string>> = { "unused-function": "function", "unused-require": "module" };

/** The words in code that could not be parsed, any of which may be a use. */
function doubtfulWords(survey: Survey): Set<string> {
  const { source, lines } = survey.analysis;
  const faultyLines = new Set(source.problems.map(({ start }) => lines.positionAt(start).line));
  const faulty = [...faultyLines].map((line) => lines.lineSpan(line));
  const spans = [...survey.all("ErrorStatement"), ...survey.all("ErrorExpression"), ...faulty];
  return new Set(spans.flatMap((span) => survey.textOf(span).match(/\w+/g) ?? []));
}

function codeFor({ local, by }: Declaration): DiagnosticCode | undefined {
  if (by.kind === "LocalFunction") return by.isExported ? undefined : "unused-function";
  if (by.kind !== "LocalStatement" || by.isExported) return undefined;
  const value = by.values[local.index - (by.locals[0]?.index ?? 0)];
  return value?.kind === "Call" && isRequire(value) ? "unused-require" : "unused-local";
}

/** The assignments to it get the new name too. */
function underscore(survey: Survey, name: Local | Name, writes: readonly Reference[]): Fix[] {
  const renamed = `_${name.name}`;
  if (survey.isMentioned(renamed)) return [];
  const starts = new Set([name.start, ...writes.map((write) => write.name.start)]);
  return [mend(`Rename to '${renamed}'`, ...[...starts].map((start) => insertion(start, "_")))];
}

function removal({ analysis: { source, lines } }: Survey, { by, references }: Declaration): Fix[] {
  if (by.kind !== "LocalStatement" || by.locals.length > 1 || by.values.length > 1 || references.length > 0) return [];
  // What follows would join the statement before.
  if (/[(;]/.test(source.text.charAt(nextTokenAt(source, by.end)))) return [];
  return [mend("Remove the unused require", removeSpan(source.text, lines, by))];
}

export function* unusedNames(survey: Survey): Iterable<Lint> {
  const doubtful = doubtfulWords(survey);
  const isExempt = (name: string): boolean => name.startsWith("_") || doubtful.has(name);
  const unused = (name: Local | Name, code: DiagnosticCode, fixes: () => Fix[]): Lint =>
    hint(name, code, `The ${NOUNS[code] ?? "local"} '${name.name}' is never used.`, fixes);
  for (const declaration of survey.declarations) {
    const { local, references } = declaration;
    const code = references.some(isRead) || isExempt(local.name) ? undefined : codeFor(declaration);
    if (code === undefined) continue;
    yield unused(local, code, () => [
      ...(code === "unused-require" ? removal(survey, declaration) : []),
      ...underscore(survey, local, references),
    ]);
  }
  for (const [name, references] of survey.globals) {
    if (references.some(isRead) || isExempt(name)) continue;
    for (const reference of references) {
      // A global that the host declares is one that the host may call.
      if (survey.targets.get(reference.name)?.kind === "FunctionStatement" && !survey.isProvided(reference))
        yield unused(reference.name, "unused-function", () => underscore(survey, reference.name, references));
    }
  }
}
