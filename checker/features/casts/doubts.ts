/** Why a legal cast is left to a person: it may hide the very mistake that nominal types exist to catch. */
import type { Offender } from "../../inference/diagnostics/diagnostic";
import type { Expression, Node } from "../../syntax/ast";
import { nameOfEntry, withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { findIndexer, findNamed } from "../../types/lookup";
import type { NominalType, Type } from "../../types/model";
import { baseOf } from "../../types/query";
import { withoutNil } from "../../types/union";
import { type Part, type Place, typeIn } from "../flows/places";
import {
  calledInLibrary,
  COMPARISONS,
  nominalsIn,
  operandsOf,
  readFrom,
  type Source,
  withOperands,
} from "../flows/sources";
import type { Tracer } from "../flows/tracer";
import { areRelated, mixUpAmong } from "./reinterpretations";

/** The gravest first. */
const DOUBTS = [
  "reinterpretation",
  "another-origin",
  "mixed-operands",
  "swapped-arguments",
  "another-alias",
  "narrowing",
  "several-types",
  "shared-table",
  "long-type",
  "rewrite",
  "export",
  "require",
] as const;

export type Doubt = (typeof DOUBTS)[number];

export function gravestOf(doubts: readonly (Doubt | undefined)[]): Doubt | undefined {
  return DOUBTS.find((doubt) => doubts.includes(doubt));
}

/** Whether the doubt is that the code is wrong, rather than that the cast is awkward. */
export function suggestsMixUp(doubt: Doubt | undefined): boolean {
  return doubt !== undefined && DOUBTS.indexOf(doubt) <= DOUBTS.indexOf("another-alias");
}

/** Whether a place is annotated with a named alias that the nominal types are not declared over. */
export function hasOtherAlias(
  { places }: Pick<Tracer, "places">,
  place: Place,
  nominals: readonly NominalType[],
): boolean {
  const aliased = places.aliased(place);
  if (aliased === undefined || (place.annotation && nominalsIn(typeIn(place.file, place.annotation)).length > 0))
    return false;
  const own = new Set(nominals.flatMap(({ declaration }) => places.rightHandSide(declaration.location) ?? []));
  for (const layer of own) own.add(places.aliased(layer) ?? layer);
  return !own.has(aliased);
}

/** The annotations that a value was last under, looking through unannotated locals, fields and results. */
function annotatedSources(tracer: Tracer, sources: readonly Source[]): Place[] {
  const placesOf = (each: readonly Source[]): Place[] => withOperands(each).flatMap(({ places }) => places);
  const reached = new Set(placesOf(sources));
  for (const place of reached)
    if (place.annotation === undefined) for (const next of placesOf(tracer.sourcesInto(place))) reached.add(next);
  return [...reached].filter(({ annotation }) => annotation !== undefined);
}

function doubtOfSources(tracer: Tracer, sources: readonly Source[], wanted: readonly NominalType[]): Doubt | undefined {
  if (wanted.length === 0) return undefined;
  if (mixUpAmong(tracer.originsOf(sources), wanted)) return "another-origin";
  const isAliased = annotatedSources(tracer, sources).some((place) => hasOtherAlias(tracer, place, wanted));
  return isAliased ? "another-alias" : undefined;
}

/** A cast of a table wraps its entries too. */
function doubtOfContent(tracer: Tracer, expression: Expression, target: Type): Doubt | undefined {
  const inside = baseOf(withoutNil(target));
  const indexer = findIndexer(inside);
  const node = withoutGroups(expression);
  const entries = (node.kind === "Table" ? node.entries : []).map((entry) => {
    const name = nameOfEntry(entry);
    const wanted = (name === undefined ? undefined : findNamed(inside, name)?.read) ?? indexer?.read;
    return wanted && doubtOfWrap(tracer, entry.value, wanted);
  });
  const ofPart = (part: Part, wanted: Type | undefined): Doubt | undefined => {
    const places = wanted ? tracer.places.within(tracer.file, node, part) : [];
    const source = readFrom(tracer.file, expression, places);
    return doubtOfSources(tracer, [source], nominalsIn(wanted));
  };
  return gravestOf([...entries, ofPart("key", indexer?.key), ofPart("item", indexer?.read)]);
}

export function doubtOfWrap(tracer: Tracer, expression: Expression, target: Type): Doubt | undefined {
  return (
    doubtOfSources(tracer, tracer.sourcesOf(expression), nominalsIn(target)) ??
    doubtOfContent(tracer, expression, target)
  );
}

/** All that is calculated or compared with the first of `ancestors`' children. A joined string relates only neighbours. */
function fellowOperands(expression: Expression, ancestors: readonly Node[]): readonly Expression[] {
  let fellows: readonly Expression[] = [];
  let inner: Node = expression;
  for (const node of ancestors.toReversed()) {
    if (node.kind === "CompoundAssignment") return node.operator === ".." ? fellows : [node.target, node.value];
    if (node.kind === "Binary" && COMPARISONS.has(node.operator)) return [node.left, node.right];
    if (node.kind === "Binary" && node.operator === "..") {
      const sides = [node.left, node.right];
      return sides.every((side) => operandsOf(withoutGroups(side)).length === 0) ? sides : fellows;
    }
    const isMath = node.kind === "Call" && calledInLibrary(node, "math") !== undefined;
    const operands: readonly Expression[] =
      node.kind === "Binary" || node.kind === "Unary" || isMath ? operandsOf(node) : [];
    if (operands.some((operand) => operand === inner)) fellows = operands;
    else if (node.kind !== "Group" && node.kind !== "Cast") break;
    inner = node;
  }
  return fellows;
}

function doubtOfUnwrap(
  tracer: Tracer,
  { expression, actual }: Offender,
  ancestors: readonly Node[],
): Doubt | undefined {
  const own = nominalsIn(actual);
  const fellows = fellowOperands(expression, ancestors).flatMap((fellow) => tracer.sourcesOf(fellow));
  if (mixUpAmong(tracer.originsOf(fellows), own)) return "mixed-operands";
  const targets = tracer.targetsOf(expression);
  if (mixUpAmong(targets.flatMap(tracer.destinationsOf), own)) return "another-origin";
  return targets.some((place) => hasOtherAlias(tracer, place, own)) ? "another-alias" : undefined;
}

/** Whether one argument of a call lacks the nominal type that another has, and has no use for. */
function hasSwappedArguments({ file }: Tracer, expression: Expression, parent: Node | undefined): boolean {
  if (parent?.kind !== "Call" || !parent.args.includes(expression)) return false;
  const sides = parent.args.map((argument) => {
    const wanted = file.module.facts?.expected.get(argument);
    const given = typeIn(file, argument);
    const isAlike =
      wanted !== undefined && given !== undefined && baseOf(withoutNil(wanted)).kind === baseOf(withoutNil(given)).kind;
    return { argument, has: isAlike ? nominalsIn(given) : [], wants: isAlike ? nominalsIn(wanted) : [] };
  });
  const lacking = sides.filter(({ has, wants }) => has.length === 0 && wants.length > 0);
  const spare = sides.filter(({ has, wants }) => has.length > 0 && (wants.length === 0 || mixUpAmong(has, wants)));
  return lacking.some((one) =>
    spare.some(
      (other) =>
        (one.argument === expression || other.argument === expression) &&
        other.has.some((given) => one.wants.some((wanted) => areRelated(given, wanted))),
    ),
  );
}

/** What speaks against a cast that, by its types alone, only wraps or unwraps. */
export function doubtOfCast(tracer: Tracer, offender: Offender, target: Type): Doubt | undefined {
  const { expression, actual } = offender;
  const ancestors = ancestorsOf(tracer.file.source.body, expression);
  const isUnwrap = nominalsIn(actual).length > 0 && nominalsIn(target).length === 0;
  return gravestOf([
    isUnwrap ? doubtOfUnwrap(tracer, offender, ancestors) : doubtOfWrap(tracer, expression, target),
    hasSwappedArguments(tracer, expression, ancestors.at(-1)) ? "swapped-arguments" : undefined,
  ]);
}
