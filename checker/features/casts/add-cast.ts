/** The "add cast" fix: the casts that remove a diagnostic, and which of them is safe to add unseen. */
import type { Offender } from "../../inference/diagnostics/diagnostic";
import { nextTokenAt } from "../../syntax/between-tokens";
import type { Analysis } from "../../workspace/analysis";
import { sortEdits } from "../edits";
import type { Fix, TextEdit } from "../results";
import { castEdits } from "./cast-edits";
import { type Doubt, gravestOf, suggestsMixUp } from "./doubts";
import { exportEdit } from "./export-type";
import { nameTargets, type Site } from "./name-targets";
import { nominalsHeld, type Plan, plansFor } from "./plans";
import { type Proposal, titleWithRequires } from "./proposal";

/** A new `require` just above a statement that now starts with `(` would be called by it. */
export function partedFrom(requires: readonly TextEdit[], { source }: Analysis, edit: TextEdit): TextEdit {
  const isNewOpening = edit.text.startsWith("(") && source.text[edit.start] !== "(";
  const follows = requires.some(({ end }) => nextTokenAt(source, end) === edit.start);
  return isNewOpening && follows ? { ...edit, text: `;${edit.text}` } : edit;
}

/** A cast whose type takes more characters than this is too much to add unseen. */
const LONGEST_BULK_TYPE = 80;

function proposalFor(site: Site, plans: readonly Plan[], rivalry: Doubt | undefined): Proposal {
  const { analysis, workspace } = site;
  const doubts = [rivalry, ...plans.map(({ doubt }) => doubt)];
  const named = nameTargets(
    site,
    plans.map(({ offender, target }) => ({ type: target, offset: offender.expression.start })),
  );
  if (named === undefined) {
    const declarations = plans.flatMap(({ target }) => nominalsHeld(target).map(({ declaration }) => declaration));
    const unexported = declarations.filter(
      (each) => each.location.path !== analysis.path && workspace && exportEdit(workspace, each),
    );
    return { fix: undefined, doubt: gravestOf([...doubts, unexported.length > 0 ? "export" : undefined]), unexported };
  }
  const { names, requires } = named;
  if (names.some(({ length }) => length > LONGEST_BULK_TYPE)) doubts.push("long-type");
  const doubt = gravestOf([...doubts, requires.length > 0 ? "require" : undefined]);
  const listed = [...new Set(names)].join(" and ");
  const action =
    doubt === "reinterpretation"
      ? `Reinterpret as ${listed}`
      : `Add ${plans.length === 1 ? "cast" : "casts"} to ${listed}`;
  const added = requires.map(({ edit }) => edit);
  const casts = plans.flatMap(({ offender }, index) =>
    castEdits(analysis.source, offender.expression, names[index] ?? ""),
  );
  const edits = sortEdits([...added, ...casts.map((edit) => partedFrom(added, analysis, edit))]);
  return {
    fix: { title: titleWithRequires(action, named), preferred: doubt === undefined, edits },
    doubt,
    unexported: [],
  };
}

/** The ways to cast every offender of one alternative. */
function combinationsFor(site: Site, offenders: readonly Offender[]): Plan[][] {
  const choices = offenders.map((offender) => plansFor(site, offender));
  if (choices.some((plans) => plans.length === 0)) return [];
  const [only] = choices;
  return choices.length === 1 && only ? only.map((plan) => [plan]) : [choices.flatMap((plans) => plans.slice(0, 1))];
}

/** The preferred one first, if there is one. */
export function castProposals(site: Site, alternatives: readonly (readonly Offender[])[]): Proposal[] {
  const proposals: Proposal[] = [];
  /** Where one side of a comparison looks mixed up, casting the other side would hide that just as well. */
  let suspicion: Doubt | undefined;
  for (const combinations of alternatives.map((offenders) => combinationsFor(site, offenders))) {
    const doubts = combinations.map((plans) => gravestOf(plans.map(({ doubt }) => doubt)));
    // Where a plain value could be wrapped as either of two types, only its author knows which it is.
    const hasRival = doubts.filter((doubt) => doubt === undefined).length > 1 || proposals.some(isPreferred);
    const rivalry = suspicion ?? (hasRival ? "several-types" : undefined);
    for (const plans of combinations) proposals.push(proposalFor(site, plans, rivalry));
    if (doubts.length > 0 && doubts.every(suggestsMixUp)) suspicion = "mixed-operands";
  }
  return proposals.sort((left, right) => Number(isPreferred(right)) - Number(isPreferred(left)));
}

function isPreferred({ fix }: Proposal): boolean {
  return fix?.preferred === true;
}

export function castFixes(site: Site, alternatives: readonly (readonly Offender[])[]): Fix[] {
  return castProposals(site, alternatives).flatMap(({ fix }) => fix ?? []);
}
