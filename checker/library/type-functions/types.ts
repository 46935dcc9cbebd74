export const TYPES = `
--- The built-in types, and the functions that make other types.
declare types: {
  --- The type that is never checked.
  any: type,
  --- The type of every value, which must be narrowed before use.
  unknown: type,
  --- The type of no value.
  never: type,
  --- The type of true and false.
  boolean: type,
  --- The type of floating-point numbers.
  number: type,
  --- The type of 64-bit integers.
  integer: type,
  --- The type of strings.
  string: type,
  --- The type of coroutines.
  thread: type,
  --- The type of buffers.
  buffer: type,
  --- The type of exactly this string or boolean, or of nil.
  singleton: (value: (string | boolean)?) -> type,
  --- The type joined with nil.
  optional: (inner: type) -> type,
  --- A type parameter, or a pack of them, to declare in a function type.
  generic: (name: string, isPack: boolean?) -> type,
  --- Every value that is not of the type, which may not be a table or function type.
  negationof: (inner: type) -> type,
  --- The union of the types: never when there are none.
  unionof: (...type) -> type,
  --- The intersection of the types: unknown when there are none.
  intersectionof: (...type) -> type,
  --- A table type, whose properties are keyed by string singletons.
  newtable: (
    properties: ({ [type]: type } | { [type]: { read: type?, write: type? } })?,
    indexer: { index: type, readresult: type, writeresult: type }?,
    metatable: type?
  ) -> type,
  --- A function type. A tail is a generic pack, or the type of any further values.
  newfunction: (
    parameters: { head: { type }?, tail: type? }?,
    returns: { head: { type }?, tail: type? }?,
    generics: { type }?
  ) -> type,
  --- A deep copy, which can be changed without touching the original.
  copy: (original: type) -> type,
}`;

export const TYPELIB = `
--- The draft API's way to make types.
declare typelib: {
  --- An empty "table" or "function" type, or the primitive type of this name.
  new: (name: string) -> type,
}`;
