/** The globals that belong to no library table. */
export const BASE_GLOBALS: Readonly<Record<string, string>> = {
  _G: `
--- A table that every script shares.
declare _G: any`,

  _VERSION: `
--- The name of the language, "Luau".
declare _VERSION: string`,

  assert: `
--- Raises an error with the message if the value is false or nil, and otherwise returns the value.
@[intrinsic "assert"]
declare function assert<T>(value: T, message: string?): T`,

  error: `
--- Raises an error. The level picks the caller whose position is put before a string message.
declare function error<T>(message: T, level: number?): never`,

  gcinfo: `
--- The size of the heap, in kilobytes.
declare function gcinfo(): number`,

  getfenv: `
--- The table of globals that a function or a stack level uses. Calling it turns off some optimisations.
declare function getfenv(target: any): { [string]: any }`,

  getmetatable: `
--- The value's metatable, or that table's __metatable field if it has one.
@[intrinsic "getmetatable"]
declare function getmetatable<T>(value: T): any`,

  ipairs: `
--- Iterates over a list from index 1 up to the first nil.
declare function ipairs<V>(list: { V }): (({ V }, number) -> (number?, V), { V }, number)`,

  loadstring: `
--- Compiles source text to a function, or returns nil and the compiler's message.
declare function loadstring<A...>(source: string, chunkName: string?): (((A...) -> any)?, string?)`,

  newproxy: `
--- Makes an empty userdata, with a new metatable if asked.
declare function newproxy(withMetatable: boolean?): any`,

  next: `
--- The entry that follows a key, the first entry for nil, or nil after the last.
declare function next<K, V>(source: { [K]: V }, key: K?): (K?, V)`,

  pairs: `
--- Iterates over every key and value of a table.
declare function pairs<K, V>(source: { [K]: V }): (({ [K]: V }, K?) -> (K?, V), { [K]: V }, nil)`,

  pcall: `
--- Calls a function and returns true and its results, or false and the error that it raised.
@[intrinsic "pcall"]
declare function pcall<A..., R...>(callback: (A...) -> R..., ...: A...): (boolean, R...)`,

  print: `
--- Writes its arguments to the output as one line.
declare function print<T...>(...: T...)`,

  rawequal: `
--- Compares two values without calling __eq.
declare function rawequal<A, B>(left: A, right: B): boolean`,

  rawget: `
--- Reads a key without consulting __index.
@[intrinsic "rawget"]
declare function rawget<K, V>(source: { [K]: V }, key: K): V?`,

  rawlen: `
--- The length of a table or string, without calling __len.
declare function rawlen<K, V>(value: { [K]: V } | string): number`,

  rawset: `
--- Writes a key without consulting __newindex, and returns the table.
declare function rawset<K, V>(target: { [K]: V }, key: K, value: V): { [K]: V }`,

  require: `
--- Runs a module the first time that it is asked for, and returns its result.
@[intrinsic "require"]
declare function require(module: any): any`,

  select: `
--- The arguments from an index onward, or their count when the index is "#".
@[intrinsic "select"]
declare function select<A...>(index: string | number, ...: A...): ...any`,

  setfenv: `
--- Replaces the table of globals that a function or a stack level uses.
declare function setfenv<A..., R...>(target: number | ((A...) -> R...), globals: { [string]: any }): ((A...) -> R...)?`,

  setmetatable: `
--- Gives a table a metatable, or removes it with nil, and returns the table.
@[intrinsic "setmetatable"]
declare function setmetatable<T, MT>(target: T, metatable: MT): T`,

  tonumber: `
--- Reads a value as a number, or returns nil if it is not one.
declare function tonumber<T>(value: T, base: number?): number?`,

  tostring: `
--- Turns a value into text, by its __tostring if it has one.
declare function tostring<T>(value: T): string`,

  type: `
--- The name of the value's basic type, such as "number" or "table".
@[intrinsic "type"]
declare function type<T>(value: T): string`,

  typeof: `
--- Like type, but gives the host's own name for a userdata.
@[intrinsic "typeof"]
declare function typeof<T>(value: T): string`,

  unpack: `
--- Returns the items of a list as separate values.
declare function unpack<V>(list: { V }, first: number?, last: number?): ...V`,

  xpcall: `
--- Like pcall, but passes an error to the handler before the stack unwinds.
@[intrinsic "xpcall"]
declare function xpcall<E, A..., R..., H...>(callback: (A...) -> R..., handler: (E) -> H..., ...: A...): (boolean, R...)`,
};
