/** For each error that retyping leaves: the casts that mend it, or why it is left to a person. */
import type { Diagnostic, Offender } from "../../inference/diagnostics/diagnostic";
import { withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { hasNominal } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Workspace } from "../../workspace/workspace";
import { type Doubt, doubtOfWrap, suggestsMixUp } from "../casts/doubts";
import { type Maker, makersOf } from "../casts/makers";
import { nominalsHeld, type Plan, plansFor } from "../casts/plans";
import { plainAddend } from "../casts/quantity-sums";
import { mixUpInCast } from "../casts/reinterpretations";
import { lastNameOf } from "../flows/labels";
import { type Place, typeIn } from "../flows/places";
import { operandsOf } from "../flows/sources";
import { type Tracer, tracerFor } from "../flows/tracer";
import { scopeAt } from "../scopes";
import { Inflows, isLiteral } from "./inflows";
import type { Survey } from "./survey";

export type Reason =
  Doubt | "no-cast" | "counter" | "other-value" | "plain-place" | "shared-place" | "sealed" | "unnamed";

export type Verdict = { readonly casts: readonly Maker[] } | { readonly reason: Reason };

class Judge {
  private readonly inflows: Inflows;

  constructor(
    private readonly workspace: Workspace,
    private readonly survey: Survey,
    private readonly tracer: Tracer,
  ) {
    this.inflows = new Inflows(survey.slots);
  }

  verdictOn(diagnostic: Diagnostic): Verdict {
    const { workspace, tracer } = this;
    const { cause, start } = diagnostic;
    const addend = plainAddend(tracer.file, diagnostic);
    const offenders = addend ? [addend] : cause?.kind === "operands" ? cause.alternatives[0] : undefined;
    const scope = scopeAt(tracer.file, start);
    if (offenders === undefined || scope === undefined) {
      const isUpdate = tracer.flows.some(({ update }) => update?.start === start);
      return { reason: isUpdate && !this.survey.slots.adopted.isQuantity ? "counter" : "no-cast" };
    }
    const site = { analysis: tracer.file, scope, workspace };
    const casts: Maker[] = [];
    for (const offender of offenders) {
      const plans = plansFor(site, offender);
      const verdict = this.verdictOnOffender(offender, plans.find(({ doubt }) => doubt === undefined) ?? plans[0]);
      if ("reason" in verdict) return verdict;
      casts.push(...verdict.casts);
    }
    if (casts.length === 0) return { reason: "no-cast" };
    return casts.every(({ file, target }) => this.survey.canWrite(file, target)) ? { casts } : { reason: "unnamed" };
  }

  private verdictOnOffender(offender: Offender, plan: Plan | undefined): Verdict {
    const { adopted } = this.survey.slots;
    const { actual, required } = offender;
    if (mixUpInCast(actual, required) || plan?.doubt === "reinterpretation") return { reason: "reinterpretation" };
    if (plan?.doubt !== undefined && suggestsMixUp(plan.doubt)) return { reason: plan.doubt };
    const isWrap = nominalsHeld(plan?.target ?? required).some((each) => adopted.is(each));
    const verdict = plan === undefined ? undefined : isWrap ? this.wrap(plan) : this.unwrap(plan);
    return verdict ?? { reason: isWrap && !adopted.canBeMadeIn(this.tracer.file.path) ? "sealed" : "no-cast" };
  }

  private unwrap({ offender: { expression, actual }, target, doubt }: Plan): Verdict {
    const { tracer, survey } = this;
    const { slots, tainted } = survey;
    if (doubt !== undefined) return { reason: doubt };
    if (!slots.adopted.isIn(actual)) return { reason: "reinterpretation" };
    const targets = tracer.targetsOf(expression);
    const isContested = slots
      .of(targets)
      .some((slot) => tainted.has(slot) && (slot.label?.role === "key" || slot.naming === "foreign"));
    const comesBack =
      slots.of(targets).some((slot) => tainted.has(slot)) &&
      targets.flatMap(tracer.destinationsOf).some((each) => slots.adopted.is(each));
    return isContested || comesBack
      ? { reason: "shared-place" }
      : { casts: [{ file: tracer.file, expression, target }] };
  }

  private wrap({ offender: { expression }, target, doubt }: Plan): Verdict {
    const { tracer, survey } = this;
    const { slots } = survey;
    const bare = withoutNil(target);
    const isPassed = (place: Place): boolean => this.isOnlyForTheType(place);
    if (doubt !== undefined) return { reason: doubt };
    const made = makersOf(tracer, expression, bare, isPassed);
    const casts = made?.length ? made : [{ file: tracer.file, expression, target }];
    if (!casts.every(({ file }) => slots.adopted.canBeMadeIn(file.path))) return { reason: "sealed" };
    const reason = casts.map((maker) => this.objectionTo(maker)).find((each) => each !== undefined);
    return reason === undefined ? { casts } : { reason };
  }

  /** A cast where the value is made would call for casts back, wherever it is used as a plain one. */
  private isOnlyForTheType(place: Place): boolean {
    const { slots, tainted } = this.survey;
    return slots.of([place]).every((slot) => {
      const isPlain = slot.isDispatched || (slot.isUsedPlainly && !slots.adopted.isQuantity);
      const isHelper = slot.label?.role === "parameter" && slot.naming !== "same" && slot.naming !== "akin";
      const goesElsewhere = slot.outflows.some(({ standing }) => standing === "open" || standing === "closed");
      return (
        !isPlain &&
        !isHelper &&
        !goesElsewhere &&
        !tainted.has(slot) &&
        this.survey.canWrite(place.file, slots.adopted.type)
      );
    });
  }

  /** Why a value is not evidently one of the type. */
  private objectionTo({ file, expression, target }: Maker): Reason | undefined {
    const { slots, tainted } = this.survey;
    const tracer = tracerFor(file, this.workspace);
    const node = withoutGroups(expression);
    if (isLiteral(node)) return undefined;
    const doubt = doubtOfWrap(tracer, node, target);
    if (doubt !== undefined || !hasNominal(target)) return doubt;
    const inflows = this.inflows.ofExpression(file, node);
    if (inflows.some((each) => each.kind === "foreign" || (each.kind === "slot" && tainted.has(each.from))))
      return "other-value";
    // Where the type is bound, the engine gives it wherever it is right. `game.CreatorId` may be a group's.
    const isEngineProperty = node.kind === "Member" && typeIn(file, node.object)?.kind === "extern";
    if (isEngineProperty && slots.adopted.roles.length > 0) return "other-value";
    const isAlike = (name: string): boolean => ["same", "akin"].includes(slots.namingOf(name));
    const isDerived = node.kind === "Call" && node.args.some((each) => this.isAdopted(tracer, each));
    if (isAlike(lastNameOf(node)) || isDerived || operandsOf(node).length > 0 || node.kind === "Table")
      return undefined;
    const read = inflows.flatMap((each) => (each.kind === "slot" ? each.from : []));
    if (read.some(({ standing, isDispatched }) => standing !== "inferred" || isDispatched)) return "plain-place";
    // `kick(os.time())` is no more an id than it was before, but `local id = os.time()` says that it is one.
    const parent = ancestorsOf(file.source.body, expression).at(-1)?.kind;
    return read.length === 0 && (parent === "Call" || parent === "Index" || parent === "Binary")
      ? "other-value"
      : undefined;
  }

  private isAdopted(tracer: Tracer, expression: Maker["expression"]): boolean {
    return tracer.originsOf(tracer.sourcesOf(expression)).some((each) => this.survey.slots.adopted.is(each));
  }
}

export function judgeFor(workspace: Workspace, survey: Survey, tracer: Tracer): (diagnostic: Diagnostic) => Verdict {
  const judge = new Judge(workspace, survey, tracer);
  return (diagnostic) => judge.verdictOn(diagnostic);
}
