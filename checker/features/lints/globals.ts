/** Globals that nothing declares, that replace a built-in one, or that would do as locals. */
import { pathTo } from "../../syntax/walk";
import { changeTo, insertion, mend } from "../edits";
import { visibleLocals } from "../locals";
import { similarNames } from "../quick-fixes/similar";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Reference, Survey, SurveyedFunction } from "./survey";

function isWrite({ role }: Reference): boolean {
  return role === "write";
}

/** Whether one function holds all the references, in its own body or in the functions inside it. */
function shareFunction(references: readonly Reference[]): boolean {
  const outermost = (within: SurveyedFunction | undefined): SurveyedFunction | undefined =>
    within?.parent ? outermost(within.parent) : within;
  const first = outermost(references[0]?.within);
  return first !== undefined && references.every(({ within }) => outermost(within) === first);
}

/** Whether each function that reads it has certainly assigned it first, so that no value passes between them. */
function carriesNothing(references: readonly Reference[]): boolean {
  const assignedIn = new Set<SurveyedFunction>();
  return references.every(({ role, within, isConditional }) => {
    if (within === undefined) return false;
    if (role === "write" && !isConditional) assignedIn.add(within);
    return role === "write" || assignedIn.has(within);
  });
}

/** Only where the first assignment's block holds every other use after it. */
function declareLocal(survey: Survey, [first, ...others]: readonly Reference[]): Fix[] {
  const statement = first && survey.targets.get(first.name);
  if (!first || !statement || (statement.kind === "Assignment" && statement.targets.length > 1)) return [];
  const block = pathTo(survey.analysis.source.body, statement.start + 1).findLast(({ kind }) => kind === "Block");
  const from = statement.kind === "Assignment" ? statement.end : statement.start;
  const reachesAll = others.every(({ name }) => from <= name.start && name.end <= (block?.end ?? 0));
  const isPlain = statement.kind === "Assignment" || statement.func.attributes.length === 0;
  return reachesAll && isPlain
    ? [mend(`Declare '${first.name.name}' as a local`, insertion(statement.start, "local "))]
    : [];
}

function* usedAsLocal(survey: Survey, references: readonly Reference[]): Iterable<Lint> {
  const { name } = references.reduce((left, right) => (right.name.start < left.name.start ? right : left));
  const report = (reason: string): Lint =>
    hint(name, "global-used-as-local", `The global '${name.name}' ${reason}, so it could be a local.`, () =>
      declareLocal(survey, references),
    );
  if (shareFunction(references)) yield report("is used in only one function");
  else if (carriesNothing(references)) yield report("is always assigned before a function reads it");
}

function corrections({ analysis }: Survey, { name }: Reference): Fix[] {
  const known = [...visibleLocals(analysis, name.start).keys(), ...analysis.environment.globalNames()];
  return similarNames(name.name, known).map((text) => changeTo(name, text));
}

export function* globalUses(survey: Survey): Iterable<Lint> {
  for (const [name, all] of survey.globals) {
    const running = all.filter(({ role }) => role !== "type");
    // In the other modes the checker reports a global that nothing declares.
    if (name === "_" || (survey.analysis.mode !== "nocheck" && !running.some(isWrite))) continue;
    const own: Reference[] = [];
    for (const reference of running) {
      if (!survey.isProvided(reference)) own.push(reference);
      else if (isWrite(reference))
        yield hint(reference.name, "builtin-global-write", `This replaces the built-in global '${name}'.`);
    }
    if (own.some(isWrite)) yield* usedAsLocal(survey, own);
    else if (survey.analysis.mode === "nocheck") {
      for (const each of own)
        yield hint(each.name, "undeclared-global", `Nothing declares or assigns the global '${name}'.`, () =>
          corrections(survey, each),
        );
    }
  }
}
