/** Gives a project's values a nominal type: by rewriting annotations where that will do, and else by casts. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { nameOf } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";
import { isNominalError } from "../casts/errors-left";
import { exportEdit } from "../casts/export-type";
import type { Maker } from "../casts/makers";
import { casting, replacing, writeTypes, type Writing } from "../casts/write-types";
import { Draft } from "../draft";
import { MOST_ROUNDS } from "../fixes";
import type { FileEdits } from "../results";
import { AdoptionError, findAdoptedType } from "./adopted-type";
import type { OnFile } from "./graph";
import { type Leftover, leftoverOf } from "./leftovers";
import { mergeCasts } from "./merged-casts";
import { judgeFor } from "./remaining-casts";
import { type Survey, surveyOf } from "./survey";

export interface AdoptionRequest {
  /** The module that declares the type. */
  readonly path: string;
  readonly name: string;
  /** The files that may be changed. */
  readonly paths: readonly string[];
  /** Edits to make first, such as binding the type to one of the engine's ids. */
  readonly preparation?: readonly FileEdits[];
  readonly onFile?: OnFile;
}

export interface Counts {
  annotations: number;
  casts: number;
  requires: number;
}

export interface Adoption {
  readonly files: readonly FileEdits[];
  readonly counts: Readonly<Counts>;
  /** Their positions are in the edited texts. */
  readonly left: readonly Leftover[];
  /** Whether anything in the project has the type, from which it could spread. */
  readonly isUsed: boolean;
}

/** Applies what can be written, and gives how many of the writings that was. */
function write(workspace: Workspace, draft: Draft, writings: readonly Writing[], counts: Counts): number {
  const { files, count, requires } = writeTypes(workspace, writings);
  draft.apply(files);
  counts.requires += requires;
  return count;
}

function retypings({ retyped, slots }: Survey): Writing[] {
  return retyped.flatMap(({ place }) => (place ? replacing(place.file, place.span, slots.adopted.type) : []));
}

/** Every message about a nominal type points at its declaration. */
function concerns({ slots: { adopted } }: Survey, diagnostic: Diagnostic): boolean {
  const { cause, related } = diagnostic;
  const { path, start } = adopted.type.declaration.location;
  const offenders = cause?.kind === "operands" ? cause.alternatives.flat() : [];
  if (offenders.some(({ actual, required }) => adopted.isIn(actual) || adopted.isIn(required)))
    return diagnostic.severity === "error";
  return (
    isNominalError(diagnostic) && related.some(({ location }) => location.path === path && location.start === start)
  );
}

function judgeErrors(workspace: Workspace, survey: Survey): { casts: Maker[]; left: Leftover[] } {
  const [casts, left]: [Maker[], Leftover[]] = [[], []];
  for (const tracer of survey.tracers) {
    const judge = judgeFor(workspace, survey, tracer);
    for (const diagnostic of tracer.file.diagnostics.filter((each) => concerns(survey, each))) {
      const verdict = judge(diagnostic);
      if ("casts" in verdict) casts.push(...verdict.casts);
      left.push(
        leftoverOf(survey.slots.adopted, tracer.file, diagnostic, "reason" in verdict ? verdict.reason : "unnamed"),
      );
    }
  }
  return { casts: mergeCasts(survey.slots.adopted, casts), left };
}

/** The workspace ends up as it was. Throws an `AdoptionError` if the type cannot be adopted. */
export function adopt(workspace: Workspace, request: AdoptionRequest): Adoption {
  const { path, name, paths, preparation = [], onFile = (_, work) => work() } = request;
  const counts = { annotations: 0, casts: 0, requires: 0 };
  let ending: Pick<Adoption, "left" | "isUsed"> = { left: [], isUsed: false };
  const files = Draft.of(workspace, (draft) => {
    draft.apply([exportEdit(workspace, findAdoptedType(workspace, path, name).type.declaration) ?? []].flat());
    draft.apply(preparation);
    // With a broken binding or instance tree, the engine's values and whole modules would go unseen.
    const problem = workspace
      .configurationProblems()
      .find(({ diagnostic }) => diagnostic.code === "invalid-configuration" && diagnostic.severity === "error");
    if (problem) throw new AdoptionError(`first mend '${nameOf(problem.path)}'. ${problem.diagnostic.message}`);
    // What a round writes tells the checker more, so this goes on until a fresh look finds nothing to do.
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const survey = surveyOf(workspace, findAdoptedType(workspace, path, name), paths, onFile);
      const retyped = write(workspace, draft, retypings(survey), counts);
      counts.annotations += retyped;
      if (retyped > 0) continue;
      const { casts, left } = judgeErrors(workspace, survey);
      const cast = write(workspace, draft, casts.map(casting), counts);
      counts.casts += cast;
      if (cast > 0) continue;
      const isUsed = survey.slots.all.some(
        ({ standing, inflows }) => standing === "adopted" || inflows.some(({ kind }) => kind === "adopted"),
      );
      ending = { left, isUsed };
      return;
    }
    throw new AdoptionError("its edits do not come to an end");
  });
  return { files, counts, ...ending };
}
