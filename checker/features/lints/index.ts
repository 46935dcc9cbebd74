/** Hints about code that is legal but probably not meant. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { IgnoreDirective } from "../../syntax/ast";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { mend } from "../edits";
import { ignoresAt } from "../ignores";
import { remembered } from "../remembered";
import type { Fix } from "../results";
import { unbalancedAssignments } from "./assignments";
import { isLint, type Lint, LINTS, LUAU_NAMES } from "./catalogue";
import { comparisonPrecedence, duplicateConditions, misleadingAndOrs } from "./conditions";
import { deprecatedUses } from "./deprecated";
import { addDirective, badDirectives, redundantNatives } from "./directives";
import { duplicateKeys } from "./duplicate-keys";
import { badFormats } from "./formats";
import { globalUses } from "./globals";
import { implicitReturns } from "./implicit-return";
import { multiLineStatements, sameLineStatements } from "./layout";
import { duplicateFunctions, hiddenNames, placeholderReads, uninitializedLocals } from "./locals";
import { needlessCasts } from "./needless-casts";
import { forRanges, inexactIntegers } from "./numbers";
import { Survey } from "./survey";
import { tableOperations } from "./table-operations";
import { unknownTypeNames } from "./type-names";
import { unreachableCode } from "./unreachable";
import { unusedNames } from "./unused";

export { type LintTag, tagsOf } from "./catalogue";

const RULES: readonly ((survey: Survey) => Iterable<Lint>)[] = [
  unusedNames,
  unreachableCode,
  deprecatedUses,
  duplicateKeys,
  globalUses,
  placeholderReads,
  hiddenNames,
  duplicateFunctions,
  uninitializedLocals,
  unbalancedAssignments,
  implicitReturns,
  sameLineStatements,
  multiLineStatements,
  duplicateConditions,
  misleadingAndOrs,
  comparisonPrecedence,
  unknownTypeNames,
  forRanges,
  inexactIntegers,
  badFormats,
  tableOperations,
  badDirectives,
  redundantNatives,
  needlessCasts,
];

/** Whether a lint with these of Luau's names is on. As in Luau, all are until something turns them off. */
function switchesOf({ source, context }: Analysis): (luauNames: readonly string[]) => boolean {
  const { lint } = context.configuration;
  const silenced = source.hotComments.map((comment) => comment.split(/[\s,]+/)).filter(([word]) => word === "nolint");
  const isOff = (name: string): boolean =>
    lint.get(name) === false || silenced.some((words) => words.length === 1 || words.includes(name));
  const isOn = (name: string): boolean => lint.get(name) ?? lint.get("*") ?? true;
  return (luauNames) => luauNames.some(isOn) && !luauNames.some(isOff);
}

/** What the parser made of a line with a syntax error is a guess, and so is the nesting of all the statements. */
function withoutGuesses({ source, lines }: Analysis, found: Lint[]): Lint[] {
  if (source.problems.length === 0) return found;
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const broken = new Set(source.problems.map(({ start }) => lineOf(start)));
  return found.filter(
    ({ code, start, end }) =>
      !LINTS.get(code)?.needsWholeFile && !broken.has(lineOf(start)) && !broken.has(lineOf(end)),
  );
}

/** Before `--@ignore` is applied. */
const findingsOf = remembered((analysis: Analysis): readonly Lint[] => {
  const isEnabled = switchesOf(analysis);
  if (isDefinitionFile(analysis.path) || !LUAU_NAMES.some((name) => isEnabled([name]))) return [];
  const survey = new Survey(analysis);
  const found = RULES.flatMap((rule) => [...rule(survey)]).filter(({ luauNames }) => isEnabled(luauNames));
  return withoutGuesses(analysis, found).sort((left, right) => left.start - right.start);
});

function silencersOf(analysis: Analysis, { start, code }: Diagnostic): IgnoreDirective[] {
  return ignoresAt(analysis, start).filter(({ codes }) => codes.length === 0 || codes.includes(code));
}

/** In source order. The lints that depend on types are found only in an analysis that has facts. */
export function lintsOf(analysis: Analysis): Diagnostic[] {
  return findingsOf(analysis).filter((lint) => silencersOf(analysis, lint).length === 0);
}

/** The checker's diagnostics, less the `unused-ignore` of each comment that silences only a lint. */
export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { diagnostics } = analysis;
  const lints = diagnostics.some(({ code }) => code === "unused-ignore") ? findingsOf(analysis) : [];
  const used = new Set(lints.flatMap((lint) => silencersOf(analysis, lint).map(({ start }) => start)));
  return diagnostics.filter(({ code, start }) => code !== "unused-ignore" || !used.has(start));
}

/** The analysis with the file's lints among its diagnostics. They are errors where `lintErrors` is set. */
export function withLints(workspace: Workspace, found: Analysis): Analysis {
  const analysis = workspace.analyze(found.path, { keepFacts: true }) ?? found;
  const severity = analysis.context.configuration.lintErrors ? "error" : "hint";
  const present = new Set(found.diagnostics.map(({ code }) => code));
  const lints = lintsOf(analysis).flatMap((lint): Diagnostic[] =>
    present.has(lint.code) ? [] : [{ ...lint, severity }],
  );
  return { ...found, diagnostics: [...found.diagnostics, ...lints].sort((left, right) => left.start - right.start) };
}

/** The fix that turns a lint off in its file, under the name that Luau and Studio know too. */
export function nolintFixes(analysis: Analysis, diagnostic: Diagnostic): Fix[] {
  const [name] = isLint(diagnostic) ? diagnostic.luauNames : [];
  // Luau would complain of a name that is ours alone.
  return name && diagnostic.code !== "needless-cast"
    ? [mend(`Turn off ${name} in this file`, addDirective(analysis, `--!nolint ${name}`))]
    : [];
}
