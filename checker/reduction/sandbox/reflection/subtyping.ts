/** Asks the checker's subtyping relation about `type` values. */
import { unknownType } from "../../../types/create";
import type { Type } from "../../../types/model";
import { Relation } from "../../../types/relation/relation";
import { LimitExceeded } from "../runtime/failures";
import type { Machine } from "../runtime/machine";
import { exportType } from "./exporter";
import type { TypeValue } from "./type-value";

const QUESTION_STEPS = 100;

/** About as many members as are compared for each step that building the two types took. */
const STEPS_PER_MEMBER = 100;

/** The type, and a measure of its size. */
function weigh(machine: Machine, value: TypeValue): readonly [Type, number] {
  const before = machine.meter.stepsUsed;
  const type = exportType(machine, value);
  const built = Math.ceil((machine.meter.stepsUsed - before) / STEPS_PER_MEMBER);
  return [type, Math.max(built, type.kind === "union" || type.kind === "intersection" ? type.members.length : 1)];
}

/** Assignment lets `any` stand for every type. Here, as in Luau, it is only a subtype of `any` and `unknown`. */
export function isSubtypeOf(machine: Machine, sub: TypeValue, sup: TypeValue): boolean {
  const [[subtype, subSize], [supertype, supSize]] = [weigh(machine, sub), weigh(machine, sup)];
  machine.meter.charge(QUESTION_STEPS + subSize * supSize);
  const relation = new Relation();
  const holds = relation.relate(subtype.kind === "any" ? unknownType : subtype, supertype);
  if (!holds && relation.isTooComplex) throw new LimitExceeded("compared types that are too complex");
  return holds;
}
