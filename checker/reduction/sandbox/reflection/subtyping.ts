/** Asks the checker's subtyping relation about `type` values. */
import { unknownType } from "../../../types/create";
import type { Type } from "../../../types/model";
import { ASSIGNMENT } from "../../../types/relation/kinds";
import { Relation } from "../../../types/relation/relation";
import { LimitExceeded } from "../runtime/failures";
import type { Machine } from "../runtime/machine";
import type { Meter } from "../runtime/meter";
import { excludedCount, memberCount, TYPE_STEPS } from "./costs";
import { exportType } from "./exporter";
import type { TypeValue } from "./type-value";

const QUESTION_STEPS = 100;
const PAIR_STEPS = 8;
/** For each member of a union whose tag a table is held against. */
const TAG_STEPS = 2;

/**
 * What a question costs cannot be told from the outside of the checker's own types, which may hold wide ones at any
 * depth. So the estimate is paid at once, and whatever goes beyond it as it is done.
 */
class MeteredRelation extends Relation {
  constructor(
    private readonly meter: Meter,
    private prepaid: number,
  ) {
    super(ASSIGNMENT, { mostPairs: Infinity });
    meter.charge(prepaid);
  }

  override relate(sub: Type, sup: Type): boolean {
    const tags = sub.kind === "table" && sup.kind === "union" ? TAG_STEPS * sup.members.length : 0;
    const steps = sub === sup ? 1 : PAIR_STEPS + memberCount(sub) + excludedCount(sup) + tags;
    this.meter.charge(Math.max(steps - this.prepaid, 0));
    this.prepaid = Math.max(this.prepaid - steps, 0);
    return super.relate(sub, sup);
  }
}

/** The type, and a measure of its size. */
function weigh(machine: Machine, value: TypeValue): readonly [Type, number] {
  const before = machine.meter.stepsUsed;
  const type = exportType(machine, value);
  const built = Math.ceil((machine.meter.stepsUsed - before) / TYPE_STEPS);
  return [type, Math.max(built, type.kind === "union" || type.kind === "intersection" ? type.members.length : 1)];
}

/** Assignment lets `any` stand for every type. Here, as in Luau, it is only a subtype of `any` and `unknown`. */
export function isSubtypeOf(machine: Machine, sub: TypeValue, sup: TypeValue): boolean {
  const [[subtype, subSize], [supertype, supSize]] = [weigh(machine, sub), weigh(machine, sup)];
  const relation = new MeteredRelation(machine.meter, QUESTION_STEPS + subSize * supSize);
  const holds = relation.relate(subtype.kind === "any" ? unknownType : subtype, supertype);
  if (!holds && relation.isTooComplex) throw new LimitExceeded("compared types that are too complex");
  return holds;
}
