/** Follows a plain value back to the nominal types that it was taken from, and on to those that it becomes. */
import type { Expression } from "../../syntax/ast";
import { addTo, grouped } from "../../types/grouped";
import type { NominalType } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { remembered } from "../remembered";
import { findFlows, type Flow } from "./flows";
import { type Place, Places, typeIn } from "./places";
import { nominalsIn, type Source, sourcesOf, withOperands } from "./sources";
import { onlyFile, typedFilesOf } from "./typed-files";

interface FileFlows {
  readonly all: readonly Flow[];
  readonly into: ReadonlyMap<Place, readonly Flow[]>;
  readonly onward: ReadonlyMap<Place, readonly Place[]>;
  readonly targets: ReadonlyMap<Expression | undefined, readonly Flow[]>;
}

/** What is found at a place, and the places to look at next. */
interface Step {
  readonly found: readonly NominalType[];
  readonly next: readonly Place[];
}

function declaredNominals({ file, annotation }: Place): NominalType[] {
  return nominalsIn(annotation && typeIn(file, annotation));
}

/** Where a value of a nominal type came from does not matter: it is that type now. */
function stepBack(sources: readonly Source[]): Step {
  const all = withOperands(sources);
  return {
    found: all.flatMap(({ nominals }) => nominals),
    next: all.flatMap(({ isNominal, places }) => (isNominal ? [] : places)),
  };
}

/** Gathers what can be reached from a place. Many values share a place, so each answer is kept. */
function searching(stepFrom: (place: Place) => Step): (start: Place) => NominalType[] {
  const answers = new Map<Place, NominalType[]>();
  return (start) => {
    const found = new Set<NominalType>();
    const reached = new Set([start]);
    for (const place of reached) {
      const answer = answers.get(place);
      const step = answer ? { found: answer, next: [] } : stepFrom(place);
      for (const nominal of step.found) found.add(nominal);
      for (const next of step.next) reached.add(next);
    }
    answers.set(start, [...found]);
    return [...found];
  };
}

/** It sees the flows in its own file, and for a place in another file, those in that one. */
export class Tracer {
  readonly originsAt = searching((place) => {
    const found = declaredNominals(place);
    return found.length > 0 ? { found, next: [] } : stepBack(this.sourcesInto(place));
  });

  /** The nominal types that a plain value in this place is wrapped as, or is required to be. */
  readonly destinationsOf = searching((place) => {
    const found = declaredNominals(place);
    const next = found.length > 0 ? [] : this.flowsAround(place).flatMap(({ onward }) => onward.get(place) ?? []);
    return { found, next };
  });

  constructor(
    readonly places: Places,
    readonly file: Analysis,
    private readonly flowsIn: (file: Analysis) => FileFlows,
  ) {}

  sourcesOf(expression: Expression): Source[] {
    return sourcesOf(this.places, this.file, expression);
  }

  get flows(): readonly Flow[] {
    return this.flowsIn(this.file).all;
  }

  flowsInto(place: Place): Flow[] {
    return this.flowsAround(place).flatMap(({ into }) => into.get(place) ?? []);
  }

  sourcesInto(place: Place): Source[] {
    return this.flowsInto(place).flatMap(({ sources }) => sources);
  }

  /** The nominal types that a value has, or was unwrapped or computed from. */
  originsOf(sources: readonly Source[]): NominalType[] {
    const { found, next } = stepBack(sources);
    return [...found, ...next.flatMap(this.originsAt)];
  }

  /** The places that an expression is given to. */
  targetsOf(expression: Expression): Place[] {
    return (this.flowsIn(this.file).targets.get(expression) ?? []).map(({ to }) => to);
  }

  private flowsAround({ file }: Place): FileFlows[] {
    return (file === this.file ? [file] : [this.file, file]).map(this.flowsIn);
  }
}

function indexFlows(flows: readonly Flow[]): FileFlows {
  const onward = new Map<Place, Place[]>();
  for (const { sources, to } of flows) for (const place of stepBack(sources).next) addTo(onward, place, to);
  return { all: flows, into: grouped(flows, ({ to }) => to), onward, targets: grouped(flows, ({ value }) => value) };
}

function tracersOver(places: Places): (file: Analysis) => Tracer {
  const flowsIn = remembered((file: Analysis) => indexFlows(findFlows(places, file)));
  return remembered((file: Analysis) => new Tracer(places, file, flowsIn));
}

const shared = new WeakMap<object, { readonly places: Places; readonly tracerOf: (file: Analysis) => Tracer }>();
const alone = remembered((analysis: Analysis) => tracersOver(new Places(onlyFile(analysis)))(analysis));

/** Without a workspace it knows this analysis alone, and the types of expressions only if that has facts. */
export function tracerFor(analysis: Analysis, workspace: Workspace | undefined): Tracer {
  if (workspace === undefined) return alone(analysis);
  let known = shared.get(workspace.state);
  if (known === undefined) {
    const places = new Places(typedFilesOf(workspace));
    shared.set(workspace.state, (known = { places, tracerOf: tracersOver(places) }));
  }
  const file = known.places.files.at(analysis.path);
  return file?.source === analysis.source ? known.tracerOf(file) : alone(analysis);
}
