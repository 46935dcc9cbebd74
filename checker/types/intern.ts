import type { Argument, GenericPackType, Interned, Type } from "./model";

let lastId = 0;

export function nextId(): number {
  return ++lastId;
}

/** An identity for something that types are built from, but that is not a type. */
export function newIdentity(): Interned {
  return { id: nextId(), derived: undefined };
}

/** One step of the path to an interned type. Paths of small integers are much cheaper than keys built as strings. */
export interface InternNode {
  type: Type | undefined;
  next: Map<number | string, InternNode> | undefined;
}

/** A longer list is one step with a string key, since each step costs a map. */
const MOST_STEPS = 8;

function step(node: InternNode, key: number | string): InternNode {
  const next = (node.next ??= new Map<number | string, InternNode>());
  let found = next.get(key);
  if (found === undefined) next.set(key, (found = { type: undefined, next: undefined }));
  return found;
}

/** A literal type is kept for good once it has been written, so it counts as older than any module. */
function birthOf(host: Interned | Type): number {
  return "isFresh" in host && !host.isFresh ? 0 : host.id;
}

function younger(host: Interned | undefined, part: Argument | GenericPackType): Interned | undefined {
  if (part.kind !== "pack") return host === undefined || birthOf(part) > birthOf(host) ? part : host;
  const youngest = part.head.reduce(younger, part.guard ? younger(host, part.guard.type) : host);
  return part.tail === undefined ? youngest : younger(youngest, part.tail);
}

function follow(node: InternNode, part: Argument): InternNode {
  if (part.kind !== "pack") return step(node, part.id);
  const { guard } = part;
  const start = step(node, guard === undefined ? "(" : `(${guard.form} ${guard.index} ${guard.type.id}`);
  return step(part.head.reduce(follow, start), -1 - (part.tail?.id ?? 0));
}

/**
 * Gives the one type built from `parts` under `tag`. The entry is kept by the youngest part, so it is collected with
 * the module that made it, and no table of all types grows as the user edits.
 */
export function intern(tag: string, owner: Interned | undefined, parts: readonly Argument[], make: () => Type): Type {
  const host = parts.reduce(younger, owner);
  if (host === undefined) return make();
  const start = step((host.derived ??= { type: undefined, next: undefined }), tag);
  const owned = owner === undefined ? start : step(start, owner.id);
  const isLong = parts.length > MOST_STEPS && parts.every((part) => part.kind !== "pack");
  const node = isLong ? step(owned, parts.map(({ id }) => id).join()) : parts.reduce(follow, owned);
  return (node.type ??= make());
}
