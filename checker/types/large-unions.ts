/** Questions about a union's members that take no longer for thousands of literals than for a few. */
import type { IntersectionType, SingletonType, Type, UnionType } from "./model";

/** Up to this many members are searched sooner than they are indexed. */
const FEW = 16;

/** Works something out once for each union. */
function remembered<Found>(find: (members: readonly Type[]) => Found): (union: UnionType) => Found {
  const known = new WeakMap<UnionType, Found>();
  return (union) => {
    const found = known.get(union) ?? find(union.members);
    known.set(union, found);
    return found;
  };
}

const memberSet = remembered((members) => new Set(members));
const nonLiterals = remembered((members) => members.filter(({ kind }) => kind !== "singleton"));

const literalsByValue = remembered((members) => {
  const literals = new Map<SingletonType["value"], Type>();
  for (const member of members) if (member.kind === "singleton") literals.set(member.value, member);
  return literals;
});

const representatives = remembered((members) => {
  const bySort = new Map<string, Type>();
  for (const member of members) if (member.kind === "singleton") bySort.set(typeof member.value, member);
  return [...members.filter(({ kind }) => kind !== "singleton"), ...bySort.values()];
});

export function isLargeUnion(type: Type): boolean {
  return type.kind === "union" && type.members.length > FEW;
}

export function hasMember(union: UnionType, type: Type): boolean {
  return union.members.length > FEW ? memberSet(union).has(type) : union.members.includes(type);
}

/** The members, for a question that all literals of one primitive answer alike. */
export function representativesOf(type: UnionType | IntersectionType): readonly Type[] {
  return type.kind === "union" && type.members.length > FEW ? representatives(type) : type.members;
}

/** The members that could have a value in common with `other`, and perhaps more. */
export function membersFor(union: UnionType, other: Type): readonly Type[] {
  if (other.kind !== "singleton" || union.members.length <= FEW) return union.members;
  const equal = literalsByValue(union).get(other.value);
  return equal === undefined ? nonLiterals(union) : [equal, ...nonLiterals(union)];
}
