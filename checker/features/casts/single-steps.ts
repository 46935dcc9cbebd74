/** The steps of adopting a type, one at a time: fixes that change a declaration where "add cast" would patch a use. */
import type { Diagnostic, Offender } from "../../inference/diagnostics/diagnostic";
import { withoutGroups } from "../../syntax/queries";
import { canCast } from "../../types/cast";
import { representationOf } from "../../types/create";
import type { NominalType, Type } from "../../types/model";
import { isOptional } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { optional, withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { labelOf } from "../flows/labels";
import { type Place, typeIn } from "../flows/places";
import { type Tracer, tracerFor } from "../flows/tracer";
import type { FileEdits, Fix } from "../results";
import { hasOtherAlias, suggestsMixUp } from "./doubts";
import { makersOf } from "./makers";
import { plansFor } from "./plans";
import { casting, replacing, type Writing, writeTypes } from "./write-types";

/** The nominal type on one side of a mismatch whose other side is its representation. */
function nominalAcross({ actual, required }: Offender): NominalType | undefined {
  const [given, wanted] = [withoutNil(actual), withoutNil(required)];
  if (wanted.kind === "nominal" && isSubtype(given, representationOf(wanted))) return wanted;
  return given.kind === "nominal" && isSubtype(representationOf(given), wanted) ? given : undefined;
}

class Steps {
  constructor(
    private readonly workspace: Workspace,
    private readonly tracer: Tracer,
    private readonly offender: Offender,
    private readonly nominal: NominalType,
  ) {}

  /** For a value of the type, the annotation that it is given to. For a plain one, the annotation that it is read under. */
  retypings(isWrap: boolean): Fix[] {
    const { tracer, nominal } = this;
    const { expression } = this.offender;
    const [place, other] = isWrap ? tracer.places.of(tracer.file, expression) : tracer.targetsOf(expression);
    const role = place && labelOf(place).role;
    if (!place || other || !this.isRewritable(place) || role === "cast" || role === "type") return [];
    return this.fix((name) => `Change ${role} to ${name}`, [replacing(place.file, place.span, nominal)]);
  }

  retargeting(): Fix[] {
    const { file } = this.tracer;
    const { expression, required } = this.offender;
    const cast = withoutGroups(expression);
    const inside = cast.kind === "Cast" ? typeIn(file, cast.operand) : undefined;
    const target: Type = isOptional(this.offender.actual) ? optional(withoutNil(required)) : withoutNil(required);
    if (cast.kind !== "Cast" || inside === undefined || !canCast(inside, target)) return [];
    return this.fix((name) => `Change cast to ${name}`, [replacing(file, cast.annotation, target)]);
  }

  castingAtDeclaration(): Fix[] {
    const { expression } = this.offender;
    const isPassed = (place: Place): boolean => labelOf(place).role !== "parameter";
    const makers = makersOf(this.tracer, expression, this.nominal, isPassed) ?? [];
    const isAtUse = makers.some(
      (maker) =>
        maker.file === this.tracer.file &&
        expression.start <= maker.expression.start &&
        maker.expression.end <= expression.end,
    );
    return makers.length === 0 || isAtUse ? [] : this.fix(() => "Cast where it is declared", makers.map(casting));
  }

  private isRewritable(place: Place): boolean {
    const { tracer, nominal } = this;
    const type = place.annotation && typeIn(place.file, place.annotation);
    const inner = representationOf(nominal);
    return (
      type !== undefined &&
      type.kind !== "any" &&
      isSubtype(type, inner) &&
      isSubtype(inner, type) &&
      !hasOtherAlias(tracer, place, [nominal])
    );
  }

  private fix(title: (name: string) => string, writings: readonly Writing[]): Fix[] {
    const { workspace, tracer, nominal } = this;
    const isOurs = writings.every(({ file }) => file === tracer.file || workspace.isReported(file.path));
    const { files, count } = writeTypes(workspace, isOurs ? writings : []);
    if (count < writings.length) return [];
    const isHere = ({ path }: FileEdits): boolean => path === tracer.file.path;
    const edits = files.find(isHere)?.edits ?? [];
    return [
      {
        title: title(nominal.declaration.name),
        preferred: false,
        edits,
        elsewhere: files.filter((file) => !isHere(file)),
      },
    ];
  }
}

/** None is offered where the mismatch looks like a mix-up, or where no cast could be. */
export function singleStepFixes(workspace: Workspace, analysis: Analysis, { cause, code }: Diagnostic): Fix[] {
  const [offender, second] = (code === "nominal-mismatch" && cause?.kind === "operands" && cause.alternatives[0]) || [];
  const nominal = offender && !second && nominalAcross(offender);
  if (cause?.kind !== "operands" || !offender || !nominal) return [];
  const plans = plansFor({ analysis, scope: cause.scope, workspace }, offender);
  if (plans.length === 0 || plans.some(({ doubt }) => suggestsMixUp(doubt) || doubt === "narrowing")) return [];
  const steps = new Steps(workspace, tracerFor(analysis, workspace), offender, nominal);
  if (withoutNil(offender.actual) === nominal) return steps.retypings(false);
  return [...steps.retargeting(), ...steps.retypings(true), ...steps.castingAtDeclaration()];
}
