/**
 * What an argument for an unannotated parameter must be. A demand has a firm part, which is checked in full, and a
 * presumed part, which is held against an argument only where that is a mix-up.
 */
import { concatenableType } from "../../reduction/operators";
import * as make from "../../types/create";
import { ANY, apparentType, presume } from "../../types/dynamic";
import { newIdentity } from "../../types/intern";
import { intersection } from "../../types/intersection";
import { classOfInstance } from "../../types/lookup";
import type { Inference, InferenceVariable, InferredCall, Pack, Substitution, Type, Use } from "../../types/model";
import { alternativesOf, hasNominal, isOptional, mayCarryNominal, partsOf, typesIn } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { isPureSubtype } from "../../types/relation/subtype";
import { substitute, substitutePack } from "../../types/substitute";
import { mapUnion, optional, union, withoutNil } from "../../types/union";
import { variablesOf } from "../../types/variables";
import { conflictingUses, distinctUses, MOST_COMPARED_USES } from "./conflicts";

/** Of what the functions that a parameter is passed to require of it, this many parts are kept. */
const MOST_REQUIREMENTS = 200;
/** Of what they only presume, this many are. */
const MOST_PRESUMED_USES = 16;

/** The narrowest of the types, where one is, so that a signature does not repeat itself. */
function meet(types: readonly Type[]): Type {
  const parts = [...new Set(types.flatMap(partsOf))];
  if (parts.length > MOST_COMPARED_USES) return intersection(parts.slice(0, MOST_REQUIREMENTS));
  const kept: Type[] = [];
  for (const type of types) {
    if (kept.some((other) => isPureSubtype(other, type) && variablesOf(type).length === 0)) continue;
    const wider = kept.findIndex((other) => isPureSubtype(type, other) && variablesOf(other).length === 0);
    if (wider >= 0) kept[wider] = type;
    else kept.push(type);
  }
  return intersection(kept);
}

export function requiredByUses(inference: Inference, convert: (type: Type) => Type): Type {
  if (inference.uses.length === 0) return make.unknownType;
  const uses = distinctUses(inference);
  const required = uses.filter((use) => use.required.kind !== "unknown").map((use) => convert(use.required));
  if (conflictingUses(inference) !== undefined) return union(required);
  const isNumeric = required.includes(concatenableType) && uses.some(({ role }) => role === "arithmetic");
  return meet(isNumeric ? [make.numberType, ...required] : required);
}

function asDemand(type: Type): Type {
  return presume(apparentType(type), ANY.demand);
}

/** Whether a presumed demand could ever find a mix-up, or decide a generic. */
function isTelling(type: Type): boolean {
  const apparent = apparentType(type);
  return (
    mayCarryNominal(apparent) &&
    !alternativesOf(apparent).every(({ kind }) => kind === "extern" || kind === "primitive")
  );
}

export class Demands {
  private readonly known = new Map<InferenceVariable, Type>();

  constructor(
    private readonly variables: readonly InferenceVariable[],
    private readonly asGiven: Substitution,
  ) {}

  of(variable: InferenceVariable): Type {
    const known = this.known.get(variable);
    const given = this.asGiven.get(variable);
    if (known !== undefined || given === ANY.tooDeep) return known ?? ANY.tooDeep;
    this.known.set(variable, ANY.recursive);
    const { inference } = variable;
    const firm = this.firmPart(inference);
    const generic = given?.kind === "variable" && given.inference === inference ? [given] : [];
    const presumed = this.presumedParts(inference).map(asDemand);
    const isOpen = firm.kind === "unknown";
    const whole =
      isOpen && generic.length === 0 && presumed.length > 1
        ? asDemand(intersection(presumed))
        : intersection([...generic, firm, ...presumed]);
    const mayBeAbsent = inference.isOptional || inference.alternatives.length > 0 || (isOpen && inference.isPresumed);
    const demand = mayBeAbsent && whole.kind !== "any" ? optional(whole) : whole;
    this.known.set(variable, demand);
    return demand;
  }

  /** For a value that is `any` in the body. */
  presumedOf(variable: InferenceVariable): Type {
    const demand = this.of(variable);
    return isTelling(demand) ? asDemand(withoutNil(demand)) : ANY.parameter;
  }

  /** The values of `...` that go somewhere of their own are listed, and the rest share the tail. */
  ofVarargs(varargs: InferenceVariable): Pack {
    const { fields } = varargs.inference;
    const places = [...fields].filter(([, field]) => isTelling(this.of(field))).map(([place]) => Number(place));
    const tail = intersection(this.presumedUses(varargs.inference).map(asDemand));
    const length = Math.max(-1, ...(isTelling(tail) ? [...fields.keys()].map(Number) : places)) + 1;
    const head = Array.from({ length }, (_, place) => {
      const field = fields.get(String(place));
      return field === undefined ? ANY.parameter : this.presumedOf(field);
    });
    return make.pack(head, isTelling(tail) ? asDemand(tail) : ANY.parameter);
  }

  private firmPart(inference: Inference): Type {
    const required = requiredByUses(inference, (type) => this.withDemands(type));
    const isBare = inference.fields.size === 0 && inference.element === undefined;
    const parts = [
      required,
      inference.hasMembers && (!isBare || required.kind === "unknown")
        ? this.shapeOf(inference, true)
        : make.unknownType,
      ...inference.calls.filter(({ isPresumed }) => !isPresumed).map((call) => this.callOf(call)),
      ...this.testedWalls(inference),
    ];
    const met = intersection(parts);
    // The code evidently copes with several types, so what it did before a test of the type binds only if that agrees.
    const isContradicted = inference.alternatives.some((tested) => !overlaps(tested, met, 0));
    return met.kind === "never" || isContradicted ? make.unknownType : met;
  }

  /** A value that passes a test for `number` and goes on as a nominal type over it must be of that type. */
  private testedWalls({ uses }: Inference): Type[] {
    const isWall = ({ required }: Use): boolean =>
      hasNominal(required) && alternativesOf(required).some(({ kind }) => kind === "negation");
    const walls = new Set(uses.filter(isWall).map(({ required }) => required));
    return walls.size === 0 ? [] : [union([...walls])];
  }

  private presumedParts(inference: Inference): Type[] {
    const shape = inference.hasMembers ? make.unknownType : this.shapeOf(inference, false);
    const calls = inference.calls.filter(
      ({ isPresumed, args, result }) => isPresumed && (typesIn(args).some(isTelling) || isTelling(this.of(result))),
    );
    return [
      ...this.presumedUses(inference),
      shape,
      ...calls.slice(0, MOST_PRESUMED_USES).map((call) => this.callOf(call)),
    ].filter(isTelling);
  }

  /** A value must suit each use that every call comes to, and at least one of those in branches. */
  private presumedUses({ uses }: Inference): Type[] {
    const typesOf = (isUnconditional: boolean): Type[] => {
      const chosen = uses.filter(
        (use) => use.isPresumed && use.isUnconditional === isUnconditional && isTelling(use.required),
      );
      const types = [...new Set(chosen.map(({ required }) => required))].slice(0, MOST_PRESUMED_USES);
      return types
        .map((type) =>
          mapUnion(apparentType(this.withDemands(type)), (member) =>
            member.kind === "negation" ? make.neverType : member,
          ),
        )
        .filter(isTelling);
    };
    return uses.length === 0 ? [] : [...typesOf(true), union(typesOf(false))].filter(isTelling);
  }

  private withDemands(type: Type): Type {
    const own = variablesOf(type).filter(
      (each): each is InferenceVariable => each.kind === "variable" && each.inference.siblings === this.variables,
    );
    return own.length === 0 ? type : substitute(type, new Map(own.map((variable) => [variable, this.of(variable)])));
  }

  private writtenTo({ inference }: InferenceVariable): Type | undefined {
    const values = inference.written.map((type) => substitute(apparentType(type), this.asGiven)).filter(isTelling);
    return values.length === 0 ? undefined : asDemand(union(values.slice(0, MOST_PRESUMED_USES)));
  }

  /** A shape that is only presumed lists just the fields that say something. */
  private shapeOf({ fields, element, keys, self }: Inference, isFirm: boolean): Type {
    const content = make.members();
    for (const [name, field] of fields) {
      const isRead = isFirm && field.inference.firstRead !== undefined;
      const [type, write] = [isRead ? this.of(field) : this.presumedOf(field), this.writtenTo(field)];
      if (!isRead && !isTelling(type) && write === undefined) continue;
      const slot = make.property(type, write);
      // A subclass may add a field of `self` that the module never assigns.
      slot.demand =
        !isRead || self !== undefined || field.inference.isOptional || isOptional(type) ? "optional" : "required";
      content.properties.set(name, slot);
    }
    if (element !== undefined) {
      const [read, write] = [isFirm ? this.of(element) : this.presumedOf(element), this.writtenTo(element)];
      const key = keys.length === 0 ? make.unknownType : asDemand(substitute(union(keys), this.asGiven));
      if (isFirm || isTelling(read) || write !== undefined || keys.length > 0) content.indexer = { key, read, write };
    }
    if (!isFirm && content.properties.size === 0 && content.indexer === undefined) return make.unknownType;
    const shape = make.tableType(content, "shape");
    const name = self?.kind === "metatable" ? classOfInstance(self)?.name : undefined;
    if (name !== undefined && content.properties.size === 0)
      shape.alias = { declaration: newIdentity(), name, args: [], location: undefined };
    return shape;
  }

  private callOf({ args, result }: InferredCall): Type {
    const demand = this.of(result);
    const returns = make.pack(
      demand.kind === "unknown" ? [] : [demand.kind === "variable" ? optional(demand) : demand],
      ANY.extraValues,
    );
    const type = make.functionType(make.signature(substitutePack(args, this.asGiven), returns));
    type.intrinsic = "called";
    return type;
  }
}
