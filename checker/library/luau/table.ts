export const TABLE = `
--- Operations on tables, most of them on lists.
declare table: {
  --- Removes every entry, and keeps the memory for reuse.
  clear: (target: {}) -> (),
  --- A shallow copy that has the same metatable and is not frozen.
  clone: @[intrinsic "table.clone"] <T>(source: T) -> T,
  --- Joins a list of strings and numbers into one string.
  concat: <V>(list: { V }, separator: string?, first: number?, last: number?) -> string,
  --- Makes a list with room for so many items, filled with the value if there is one.
  create: <V>(count: number, value: V?) -> { V },
  --- The index of the first item that equals the value, or nil.
  find: <V>(list: { V }, value: V, start: number?) -> number?,
  --- Calls a function on each key and value. Use a for loop instead.
  foreach: @deprecated <K, V>(source: { [K]: V }, visit: (K, V) -> ()) -> (),
  --- Calls a function on each index and item. Use a for loop instead.
  foreachi: @deprecated <V>(list: { V }, visit: (number, V) -> ()) -> (),
  --- Makes a table read-only, though not the tables inside it, and returns it.
  freeze: @[intrinsic "table.freeze"] <T>(target: T) -> T,
  --- The length of a list. Use the # operator instead.
  getn: @deprecated <V>(list: { V }) -> number,
  --- Adds an item at the end, or at an index, moving later items up.
  insert: (@[intrinsic "table.insert"] <V>(list: { V }, value: V) -> ())
    & (<V>(list: { V }, index: number, value: V) -> ()),
  --- Whether a table is read-only.
  isfrozen: (source: {}) -> boolean,
  --- The greatest positive number among the keys, or 0.
  maxn: <V>(list: { V }) -> number,
  --- Copies a range of items to an index of the target, by default the same list, and returns the target.
  move: <V>(source: { V }, first: number, last: number, targetIndex: number, target: { V }?) -> { V },
  --- Puts the arguments in a list, with their count in the field n.
  pack: @[intrinsic "table.pack"] <V>(...V) -> { n: number, [number]: V },
  --- Takes out and returns an item, by default the last, moving later items down.
  remove: <V>(list: { V }, index: number?) -> V?,
  --- Sorts a list in place, by < unless a comparison is given. Equal items may change order.
  sort: <V>(list: { V }, comesBefore: ((V, V) -> boolean)?) -> (),
  --- Returns the items of a list as separate values.
  unpack: <V>(list: { V }, first: number?, last: number?) -> ...V,
}`;
