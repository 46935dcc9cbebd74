/** Whether a literal keeps its own type or takes that of its primitive. */
import * as make from "./create";
import { representativesOf } from "./large-unions";
import type { IntersectionType, Pack, Type } from "./model";
import { baseOf } from "./query";
import { isFresh, mapUnion } from "./union";

/** Whether the context asks for a literal type of this primitive. */
export function wantsLiteral(expected: Type, primitive: Type): boolean {
  const base = baseOf(expected);
  if (base.kind === "union" || base.kind === "intersection")
    return representativesOf(base).some((member) => wantsLiteral(member, primitive));
  if (base.kind === "computed") return wantsLiteral(base.computation.bound(base.args), primitive);
  return base.kind === "singleton" && make.primitiveOf(base) === primitive;
}

/** The type under which a value is stored where `wanted` is expected. */
export function storedAs(type: Type, wanted: Type | undefined): Type {
  return mapUnion(type, (member) =>
    wanted && member.kind === "singleton" && wantsLiteral(wanted, make.primitiveOf(member))
      ? settle(member)
      : widen(member),
  );
}

/** The type under which the value of a literal is stored. */
export function widen(type: Type): Type {
  if (type.kind === "singleton") return type.isFresh ? make.primitiveOf(type) : type;
  if (type.kind === "intersection") return withoutNarrowing(type);
  return type.kind === "union" && type.members.some(canWiden) ? mapUnion(type, widen) : type;
}

function canWiden(type: Type): boolean {
  return isFresh(type) || (type.kind === "intersection" && withoutNarrowing(type) !== type);
}

/** A nominal value that a test has narrowed is stored as the nominal type that it was declared with. */
export function withoutNarrowing(type: IntersectionType): Type {
  const nominal = type.members.findLast(({ kind }) => kind === "nominal");
  const isFromTest = (part: Type): boolean =>
    part.kind === "nominal" ||
    part.kind === "singleton" ||
    part.kind === "primitive" ||
    (part.kind === "table" && part.state === "shape");
  return nominal !== undefined && type.members.every(isFromTest) ? nominal : type;
}

/** Makes a literal's type one that no longer widens. */
export function settle(type: Type): Type {
  if (type.kind === "singleton") return type.isFresh ? make.singleton(type.value) : type;
  return type.kind === "union" && type.members.some(isFresh) ? mapUnion(type, settle) : type;
}

export function widenPack(values: Pack): Pack {
  return make.pack(values.head.map(widen), values.tail);
}
