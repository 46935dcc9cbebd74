/** Questions about a union's members that take no longer for thousands of literals than for a few. */
import type { IntersectionType, SingletonType, Type, UnionType } from "./model";

/** Up to this many members are searched sooner than they are indexed. */
const FEW = 16;

interface Index {
  readonly members: ReadonlySet<Type>;
  readonly byValue: ReadonlyMap<SingletonType["value"], SingletonType>;
  /** The members that are not literals. */
  readonly others: readonly Type[];
  readonly samples: readonly Type[];
}

const indexes = new WeakMap<UnionType, Index>();

function indexOf(union: UnionType): Index {
  let index = indexes.get(union);
  if (index === undefined) {
    const byValue = new Map<SingletonType["value"], SingletonType>();
    const bySort = new Map<string, Type>();
    const others: Type[] = [];
    for (const member of union.members) {
      if (member.kind !== "singleton") others.push(member);
      else {
        byValue.set(member.value, member);
        bySort.set(typeof member.value, member);
      }
    }
    index = { members: new Set(union.members), byValue, others, samples: [...others, ...bySort.values()] };
    indexes.set(union, index);
  }
  return index;
}

export function isLargeUnion(type: Type): boolean {
  return type.kind === "union" && type.members.length > FEW;
}

export function hasMember(union: UnionType, type: Type): boolean {
  return union.members.length > FEW ? indexOf(union).members.has(type) : union.members.includes(type);
}

/** The members, for a question that all literals of one primitive answer alike. */
export function samplesOf(type: UnionType | IntersectionType): readonly Type[] {
  return type.kind === "union" && type.members.length > FEW ? indexOf(type).samples : type.members;
}

/** The members that could have a value in common with `other`, and perhaps more. */
export function membersFor(union: UnionType, other: Type): readonly Type[] {
  if (other.kind !== "singleton" || union.members.length <= FEW) return union.members;
  const { byValue, others } = indexOf(union);
  const equal = byValue.get(other.value);
  return equal === undefined ? others : [equal, ...others];
}
