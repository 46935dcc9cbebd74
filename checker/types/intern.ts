import type { Argument, Interned, Type } from "./model";

let lastId = 0;

export function nextId(): number {
  return ++lastId;
}

/**
 * Gives the one type built from `parts` under `tag`. The entry is kept by the youngest part, so it is collected with
 * the module that made it, and no table of all types grows as the user edits.
 */
export function intern(tag: string, owner: Interned | undefined, parts: readonly Argument[], make: () => Type): Type {
  let key = owner === undefined ? tag : tag + owner.id;
  let host = owner;
  const add = (part: Interned & { kind: string }): void => {
    key += "," + part.id;
    if (host === undefined || (part.id > host.id && part.kind !== "singleton")) host = part;
  };
  for (const part of parts) {
    if (part.kind !== "pack") {
      add(part);
      continue;
    }
    key += "(";
    part.head.forEach(add);
    key += "|";
    if (part.tail !== undefined) add(part.tail);
    key += ")";
  }
  if (host === undefined) return make();
  const entries = (host.derived ??= new Map<string, Type>());
  let type = entries.get(key);
  if (type === undefined) entries.set(key, (type = make()));
  return type;
}
